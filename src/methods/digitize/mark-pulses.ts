import { extent, mean, median } from '#core/statistics';
import type { Ink } from './ink';
import { columnOf, LineBand, strongest, type FoundLine, type FoundLines } from './lines';
import { bestOf, boxMean, runsWhere, wholeNumbers } from './series';

/** A stretch where the pen has left its baseline for the height of the time marks. */
export type Pulse = Readonly<{ firstU: number; lastU: number; strength: number }>;

/**
 * A pen steps aside and leaves a gap in its line. A light beam, which is wider than its marks are
 * long, leaves a speck beside a line that hardly breaks. The offset is towards greater `v`.
 */
export type MarkShape = Readonly<{
  kind: 'step' | 'speck';
  offsetPx: number;
  /** Briefer pulses are taken for swings of the ground. */
  leastLengthPx?: number;
}>;

/** `lengthPx` is that of a minute mark. */
export type MarkPulses = Readonly<{ lengthPx: number; byLine: Pulse[][] }>;

/** Everything on the lines that looks like a mark of that shape. */
export function findMarkPulses(ink: Ink, found: FoundLines, shape: MarkShape): MarkPulses | null {
  const { leastLengthPx = 0 } = shape;
  const bands = found.lines.map((line) => new LineBand(ink, found, line.restV));
  const signalOf = shape.kind === 'step' ? stepSignal : speckSignal;
  const signals = found.lines.map((line, at) => signalOf(bands[at], line, found, shape.offsetPx));
  const pulsesWith = (radius: number): Pulse[][] =>
    signals.map((signal, at) => pulsesOf(boxMean(signal, radius), found.lines[at], radius));
  const lengthPx = usualLengthPx(
    pulsesWith(Math.floor(leastLengthPx / 8))
      .flat()
      .filter(({ firstU, lastU }) => lastU - firstU > leastLengthPx),
  );
  if (lengthPx === null) return null;
  const byLine = pulsesWith(Math.floor(lengthPx / 8)).map((pulses, line) =>
    pulses
      .filter(({ firstU, lastU }) => lastU - firstU > 0.55 * lengthPx)
      .map((pulse) => {
        const hasRisers = shape.kind === 'step' && lengthPx > 3 * found.strokeWidthPx;
        if (!hasRisers) return pulse;
        const [firstU, lastU] = [pulse.firstU, pulse.lastU].map((u) =>
          riserNear(bands[line], u, shape.offsetPx, found.strokeWidthPx, lengthPx),
        );
        return lastU - firstU > 0.55 * lengthPx ? { ...pulse, firstU, lastU } : pulse;
      }),
  );
  return { lengthPx, byLine };
}

/**
 * The share of a line's marks whose edges are joined to it by upright strokes. Where marks stand in
 * columns, only this tells a line's own from its neighbour's.
 */
export function shareWithRisers(
  ink: Ink,
  found: FoundLines,
  marks: readonly Pulse[][],
  { offsetPx }: MarkShape,
): number {
  const column = columnOf(0.15 * Math.abs(offsetPx));
  const joined = found.lines.flatMap(({ restV }, line) => {
    const band = new LineBand(ink, found, restV);
    const isUpright = (u: number): boolean => Math.min(...band.read(u, offsetPx / 2, column)) > 0.3;
    return marks[line].map(({ firstU, lastU }) => Number(isUpright(firstU) && isUpright(lastU)));
  });
  return joined.length > 0 ? mean(joined) : 0;
}

/** Ink at the marks' height less ink on the baseline, which changes sign at an edge. */
function stepSignal(
  band: LineBand,
  line: FoundLine,
  found: FoundLines,
  offsetPx: number,
): Float32Array {
  const column = columnOf(Math.min(1 + 1.5 * found.spreadPx, 0.3 * Math.abs(offsetPx)));
  const signal = new Float32Array(Math.floor(line.lastU - line.firstU + 1));
  for (let at = 0; at < signal.length; at++) {
    const u = line.firstU + at;
    signal[at] = strongest(band.read(u, offsetPx, column)) - strongest(band.read(u, 0, column));
  }
  return signal;
}

/** Ink at the marks' height above the line as it wanders, less half of what a speck has. */
function speckSignal(
  band: LineBand,
  line: FoundLine,
  found: FoundLines,
  offsetPx: number,
): Float32Array {
  const column = columnOf(0.3 * found.strokeWidthPx);
  const signal = wanderOf(band, line, found).map((wanderPx, at) =>
    strongest(band.read(line.firstU + at, wanderPx + offsetPx, column)),
  );
  const floor = median(signal);
  const peaks = runsWhere(signal.length, (at) => signal[at] > floor + 0.25).map(
    ({ first, end }) => extent(signal.subarray(first, end))[1],
  );
  const half = peaks.length > 0 ? (floor + median(peaks)) / 2 : Infinity;
  return signal.map((value) => 2 * (value - half));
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

function pulsesOf(signal: Float32Array, { firstU }: FoundLine, radius: number): Pulse[] {
  const crossing = (at: number): number => firstU + at - signal[at] / (signal[at] - signal[at - 1]);
  return runsWhere(signal.length, (at) => signal[at] > 0, radius)
    .filter(({ first, end }) => first > 0 && end < signal.length)
    .filter(({ first, end }) => extent(signal.subarray(first, end))[1] > 0.2)
    .map(({ first, end }) => ({
      firstU: crossing(first),
      lastU: crossing(end),
      strength: mean(signal.subarray(first, end)),
    }));
}

/**
 * The centre of the upright stroke at a mark's edge, which is sharper than the edge; `u` if none
 * shows. It is as tall as the mark is high, wherever the ground has left the pen.
 */
function riserNear(
  band: LineBand,
  u: number,
  offsetPx: number,
  strokeWidthPx: number,
  lengthPx: number,
): number {
  const column = columnOf(Math.abs(offsetPx));
  const radius = Math.floor(0.4 * Math.abs(offsetPx));
  const flank = Math.ceil(strokeWidthPx);
  const reach = flank + Math.ceil(Math.max(flank, 0.3 * lengthPx));
  const profile = wholeNumbers(-reach, reach).map((step) => {
    const means = boxMean(band.read(u + step, offsetPx / 2, column), radius);
    return strongest(means.subarray(radius, means.length - radius));
  });
  const riseAt = (at: number): number =>
    profile[at] - Math.max(profile[at - flank], profile[at + flank]);
  const peak = bestOf(wholeNumbers(flank, profile.length - 1 - flank), riseAt);
  if (riseAt(peak) < 0.2) return u;
  const level = profile[peak] - 0.7 * riseAt(peak);
  const steps = wholeNumbers(-flank, flank);
  const weights = steps.map((step) => Math.max(0, profile[peak + step] - level));
  return u + peak - reach + mean(weights.map((weight, at) => weight * steps[at])) / mean(weights);
}

/** The length that the most ink agrees on. Long pulses count for less than their length. */
function usualLengthPx(pulses: readonly Pulse[]): number | null {
  if (pulses.length === 0) return null;
  const lengths = pulses.map(({ firstU, lastU }) => lastU - firstU);
  const isNear = (length: number, trial: number): boolean =>
    Math.abs(length - trial) < 1 + 0.15 * trial;
  const trials = [...new Set(lengths.map(Math.round))];
  const best = bestOf(trials, (trial) =>
    lengths.reduce(
      (total, length, at) =>
        total + (isNear(length, trial) ? length ** 0.8 * pulses[at].strength ** 2 : 0),
      0,
    ),
  );
  return median(lengths.filter((length) => isNear(length, best)));
}
