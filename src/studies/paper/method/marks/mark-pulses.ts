import { extent, mean, median, sum } from '#core/statistics';
import { bestOf, boxMean, runsWhere, wholeNumbers } from '../geometry/series';
import type { InkField } from '../lines/ink';
import { columnOf, LineBand, strongest, type FoundLine, type FoundLines } from '../lines/lines';
import { burstRows, markSignal, type MarkShape } from './mark-signals';

/** Ticks, swings of the ground and marks may each have a length of their own. */
const MOST_LENGTHS = 4;
/** Lengths are tried in steps of this factor, up to a share of the line. */
const [RUNG, LEAST_MARKS_A_LINE] = [1.3, 16];
/** In stroke widths at each end. The tip's own width narrows a gap and widens a burst. */
const WIDENING = { gap: 0.1, burst: -0.12 };

/** A stretch of a line that looks like a time mark. */
export type Pulse = Readonly<{ firstU: number; lastU: number; strength: number }>;

/** Everything on the lines that looks like a mark of one shape. */
export class MarkPulses {
  private readonly bands: LineBand[];
  private readonly signals: Float32Array[];
  private readonly byRadius: Pulse[][][] = [];

  constructor(
    ink: InkField,
    private readonly found: FoundLines,
    private readonly shape: MarkShape,
  ) {
    this.bands = found.lines.map((line) => new LineBand(ink, found, line.restV));
    this.signals = found.lines.map((line, at) => markSignal(this.bands[at], line, found, shape));
  }

  /** The lengths that many pulses share, from the most inked. */
  likelyLengthsPx(): number[] {
    const longestPx = Math.max(...this.signals.map((signal) => signal.length)) / LEAST_MARKS_A_LINE;
    const rungs = wholeNumbers(1, Math.log(longestPx) / Math.log(RUNG)).map((rung) => {
      const trialPx = RUNG ** rung;
      const near = this.smoothed(trialPx).map((pulses) =>
        pulses.filter(
          (pulse) => Math.abs(Math.log(lengthOf(pulse) / trialPx)) < 0.8 * Math.log(RUNG),
        ),
      );
      // Marks are on every line, and an earthquake's swings on few.
      const inks = near.map((pulses) =>
        sum(pulses.map((pulse) => lengthOf(pulse) * pulse.strength ** 2)),
      );
      return { near: near.flat(), weight: sum(inks.map(Math.sqrt)) };
    });
    return rungs
      .filter(({ weight }, at) =>
        [-1, 1].every((side) => weight >= (rungs[at + side]?.weight ?? 0)),
      )
      .filter(({ near }) => near.length >= 3)
      .sort((one, other) => other.weight - one.weight)
      .slice(0, MOST_LENGTHS)
      .map(({ near }) => median(near.map(lengthOf)));
  }

  /** On each line, those that are about so long, or longer. */
  ofLength(lengthPx: number): Pulse[][] {
    return this.smoothed(lengthPx).map((pulses) =>
      pulses.filter((pulse) => lengthOf(pulse) > 0.55 * lengthPx),
    );
  }

  /** With its edges where the pen left its line and came back to it. */
  sharpened(pulse: Pulse, line: number, lengthPx: number): Pulse {
    const [{ kind, offsetPx }, { strokeWidthPx }] = [this.shape, this.found];
    if (kind === 'gap' || kind === 'burst') {
      const byPx = WIDENING[kind] * strokeWidthPx;
      const edged = kind === 'burst' ? atOwnHalfHeight(pulse, this.bands[line], this.found) : pulse;
      return { ...edged, firstU: edged.firstU - byPx, lastU: edged.lastU + byPx };
    }
    if (kind !== 'step' || lengthPx <= 3 * strokeWidthPx) return pulse;
    const [firstU, lastU] = [pulse.firstU, pulse.lastU].map((u) =>
      riserNear(this.bands[line], u, offsetPx, strokeWidthPx, lengthPx),
    );
    return lastU - firstU > 0.55 * lengthPx ? { ...pulse, firstU, lastU } : pulse;
  }

  private smoothed(lengthPx: number): Pulse[][] {
    const radius = Math.floor(lengthPx / 8);
    return (this.byRadius[radius] ??= this.signals.map((signal, at) =>
      pulsesOf(boxMean(signal, radius), this.found.lines[at], radius),
    ));
  }
}

export function centreOf({ firstU, lastU }: Pulse): number {
  return (firstU + lastU) / 2;
}

export function lengthOf({ firstU, lastU }: Pulse): number {
  return lastU - firstU;
}

/**
 * The share of a line's marks whose edges are joined to it by upright strokes. Where marks stand in
 * columns, only this tells a line's own from its neighbour's.
 */
export function shareWithRisers(
  ink: InkField,
  found: FoundLines,
  marks: readonly Pulse[][],
  { offsetPx }: MarkShape,
): number {
  const column = columnOf(0.15 * Math.abs(offsetPx));
  const joined = found.lines.flatMap(({ restV }, line) => {
    const band = new LineBand(ink, found, restV);
    const isUpright = (u: number): boolean => Math.min(...band.read(u, offsetPx / 2, column)) > 0.3;
    const isFilled = (mark: Pulse): boolean =>
      [-0.15, 0, 0.15].some((part) => isUpright(centreOf(mark) + part * lengthOf(mark)));
    // A burst has upright strokes too, but is not hollow between them.
    return marks[line].map((mark) =>
      Number(isUpright(mark.firstU) && isUpright(mark.lastU) && !isFilled(mark)),
    );
  });
  return joined.length > 0 ? mean(joined) : 0;
}

function pulsesOf(
  signal: Float32Array,
  { firstU }: Pick<FoundLine, 'firstU'>,
  radius: number,
): Pulse[] {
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

/** An earthquake's strokes lower the usual peak of the lines that they cross, which widens their bursts. */
function atOwnHalfHeight(pulse: Pulse, band: LineBand, found: FoundLines): Pulse {
  const asidePx = Math.ceil(3 * found.strokeWidthPx);
  const firstU = pulse.firstU - asidePx;
  const rows = burstRows(band, { firstU, lastU: pulse.lastU + asidePx }, found);
  const half = (extent(rows)[0] + median(rows.subarray(asidePx, -asidePx))) / 2;
  const own = pulsesOf(
    rows.map((count) => count - half),
    { firstU },
    asidePx / 3,
  );
  if (own.length === 0) return pulse;
  const longest = bestOf(own, lengthOf);
  return lengthOf(longest) > 0.55 * lengthOf(pulse)
    ? { ...longest, strength: pulse.strength }
    : pulse;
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
