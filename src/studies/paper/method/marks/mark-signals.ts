import { clamp, extent, median } from '#core/statistics';
import { boxMean, interpolate, runsWhere, wholeNumbers } from '../geometry/series';
import {
  columnOf,
  strongest,
  type FoundLine,
  type FoundLines,
  type LineBand,
} from '../lines/lines';
import { INK_FLOOR } from '../lines/strips';
import type { MarkKind } from '../sheet/layout';

/**
 * A pen steps aside and leaves a gap in its line. A light beam, which is wider than its marks are
 * long, leaves a speck beside a line that hardly breaks. A pen may also lift, or shake to both
 * sides. The offset is towards greater `v`.
 */
export type MarkShape = Readonly<{ kind: MarkKind; offsetPx: number }>;

type Ends = Pick<FoundLine, 'firstU' | 'lastU'>;

/** A line is broken where it has less than this share of its usual ink. */
const BROKEN = 0.55;
/** Below this, a step's signal is far from changing its sign. */
const PLAIN = -0.4;

/** At each pixel of a line: above 0 where it looks like a mark of that shape, by up to about 1. */
export function markSignal(
  band: LineBand,
  line: FoundLine,
  found: FoundLines,
  { kind, offsetPx }: MarkShape,
): Float32Array {
  const signals = { step: stepSignal, speck: speckSignal, gap: gapSignal, burst: burstSignal };
  return signals[kind](band, line, found, offsetPx);
}

function alongLine({ firstU, lastU }: Ends, valueAt: (u: number) => number): Float32Array {
  const values = new Float32Array(Math.floor(lastU - firstU + 1));
  for (let at = 0; at < values.length; at++) values[at] = valueAt(firstU + at);
  return values;
}

/** Ink at the marks' height less ink on the baseline, which changes sign at an edge. */
function stepSignal(
  band: LineBand,
  line: FoundLine,
  found: FoundLines,
  offsetPx: number,
): Float32Array {
  const column = columnOf(Math.min(1 + 1.5 * found.spreadPx, 0.3 * Math.abs(offsetPx)));
  const leadAt = (at: number): number =>
    strongest(band.read(line.firstU + at, offsetPx, column)) -
    strongest(band.read(line.firstU + at, 0, column));
  // No mark is narrower than the pen, so a plain line need only be looked at once in that width.
  const stride = Math.max(1, Math.floor(found.strokeWidthPx));
  const signal = new Float32Array(Math.floor(line.lastU - line.firstU + 1));
  let last = 0;
  for (let first = -stride; first < signal.length; first += stride) {
    const next = leadAt(first + stride);
    const isPlain = Math.max(last, next) < PLAIN;
    for (let at = Math.max(0, first + 1); at < first + stride; at++)
      signal[at] = isPlain ? next : leadAt(at);
    signal[first + stride] = last = next;
  }
  return signal;
}

/** The ink that a line lacks. It is summed across, since a fast stroke is faint but long. */
function gapSignal(band: LineBand, line: FoundLine, found: FoundLines): Float32Array {
  const column = columnOf(Math.min(0.3 * found.spacingPx, quietReachPx(found)));
  const masses = alongLine(line, (u) => {
    band.read(u, 0, column);
    let mass = 0;
    for (let row = 0; row < column.length; row++) mass += Math.max(0, column[row] - INK_FLOOR);
    return mass;
  });
  const reachPx = Math.ceil(Math.max(128, masses.length / 30));
  const places = wholeNumbers(0, masses.length / reachPx).map((at) => at * reachPx);
  const usual = places.map((at) =>
    median(masses.subarray(Math.max(0, at - reachPx), at + reachPx)),
  );
  return masses.map((mass, at) =>
    clamp(1 - mass / (BROKEN * interpolate(places, usual, at) + 1e-6), -1, 1),
  );
}

/** How far from its baseline the ink of a quiet line reaches. */
export function quietReachPx({ strokeWidthPx, spreadPx }: FoundLines): number {
  return 1 + strokeWidthPx / 2 + 2 * spreadPx;
}

function burstSignal(band: LineBand, line: FoundLine, found: FoundLines): Float32Array {
  return overHalfHeight(burstRows(band, line, found), 1 + found.strokeWidthPx / 3);
}

/** How far ink reaches on both sides of the line at once, or within a swing of each other. */
export function burstRows(band: LineBand, line: Ends, found: FoundLines): Float32Array {
  const column = columnOf(0.2 * found.spacingPx);
  const [above, below] = [-1, 1].map((side) => {
    const reaches = alongLine(line, (u) => {
      band.read(u, (side * column.length) / 2, column);
      let rows = 0;
      // A shaking pen is fast, so faint ink counts in full.
      for (let row = 0; row < column.length; row++)
        rows += clamp(column[row] / INK_FLOOR - 0.6, 0, 1);
      return rows;
    });
    return boxMean(reaches, Math.ceil(found.strokeWidthPx / 2));
  });
  return above.map((rows, at) => Math.min(rows, below[at]));
}

/** Ink at the marks' height above the line as it wanders. */
function speckSignal(
  band: LineBand,
  line: FoundLine,
  found: FoundLines,
  offsetPx: number,
): Float32Array {
  const column = columnOf(0.3 * found.strokeWidthPx);
  const inks = wanderOf(band, line, found).map((wanderPx, at) =>
    strongest(band.read(line.firstU + at, wanderPx + offsetPx, column)),
  );
  return overHalfHeight(inks, 0.25);
}

/** 0 halfway up the usual peak of those that rise by `leastRise`, and 1 at its top. */
function overHalfHeight(inks: Float32Array, leastRise: number): Float32Array {
  const floor = median(inks);
  const peaks = runsWhere(inks.length, (at) => inks[at] > floor + leastRise).map(
    ({ first, end }) => extent(inks.subarray(first, end))[1],
  );
  const rise = peaks.length > 0 ? median(peaks) - floor : Infinity;
  return inks.map((ink) => Math.min(1, (2 * (ink - floor)) / rise - 1));
}

/** How far the line lies from its baseline at each pixel, ignoring what lasts as briefly as a speck. */
export function wanderOf(
  band: LineBand,
  { firstU, lastU }: FoundLine,
  found: FoundLines,
): Float32Array {
  const column = columnOf(0.3 * found.spacingPx);
  const stepPx = Math.ceil(found.strokeWidthPx / 2);
  const centres = new Float32Array(Math.ceil((lastU - firstU + 1) / stepPx));
  for (let at = 0; at < centres.length; at++) {
    const most = strongest(band.read(firstU + at * stepPx, 0, column));
    let [mass, moment] = [1e-9, 0];
    for (let row = 0; row < column.length; row++) {
      const weight = Math.max(0, column[row] - most / 2);
      mass += weight;
      moment += weight * (row - (column.length >> 1));
    }
    centres[at] = moment / mass;
  }
  const steady = centres.map((_, at) => median(centres.subarray(Math.max(0, at - 4), at + 5)));
  return Float32Array.from(
    { length: lastU - firstU + 1 },
    (_, at) => steady[Math.floor(at / stepPx)],
  );
}
