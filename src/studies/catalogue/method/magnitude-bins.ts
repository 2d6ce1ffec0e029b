import { roundTo } from '#core/statistics';

/** `counts[k]` events have the magnitude `lowest + k * step`, to the nearest step. */
export type MagnitudeBins = Readonly<{
  lowest: number;
  step: number;
  counts: number[];
  /** The last bin that an upper limit on magnitude leaves whole. */
  limit?: number;
}>;

const USUAL_STEP = 0.1;
/** Old catalogues give magnitudes by halves, quarters or fifths. */
const COARSE_STEPS = [1, 0.5, 0.25, 0.2];

/** Finer magnitudes are rounded to tenths, which is right too where precisions are mixed. */
export function binMagnitudes(magnitudes: readonly number[], maxMagnitude?: number): MagnitudeBins {
  const divides = (step: number): boolean =>
    magnitudes.every((value) => Math.abs(value / step - Math.round(value / step)) < 1e-6);
  const step = COARSE_STEPS.find(divides) ?? USUAL_STEP;
  // The nudge sends every half upward, whichever way binary fractions have rounded it.
  const binOf = (magnitude: number): number => Math.round(magnitude / step + 1e-9);
  let [first, last] = [Infinity, -Infinity];
  for (const magnitude of magnitudes) {
    first = Math.min(first, binOf(magnitude));
    last = Math.max(last, binOf(magnitude));
  }
  if (magnitudes.length === 0) return { lowest: 0, step: USUAL_STEP, counts: [] };
  const counts = new Array<number>(last - first + 1).fill(0);
  for (const magnitude of magnitudes) counts[binOf(magnitude) - first]++;
  const bins = { lowest: roundTo(first * step, 6), step, counts };
  // A limit that these pass was set on another scale.
  if (maxMagnitude === undefined || magnitudes.some((value) => value > maxMagnitude)) return bins;
  // Of finer magnitudes the limit cuts a bin in two, and half a bin would pass for a steep fall.
  const top = Math.floor(maxMagnitude / step - (divides(step) ? 0 : 0.5) + 1e-6);
  return { ...bins, counts: counts.slice(0, top - first + 1), limit: roundTo(top * step, 6) };
}

/** How many bins could hold events. */
export function binsUpToLimit({ lowest, step, limit = Infinity }: MagnitudeBins): number {
  return Math.round((limit - lowest) / step) + 1;
}

export function magnitudeOfBin({ lowest, step }: MagnitudeBins, bin: number): number {
  return roundTo(lowest + bin * step, 6);
}

/** For each bin, the events in it and above it. */
export function cumulativeCounts(counts: readonly number[]): number[] {
  const totals = [...counts];
  for (let bin = totals.length - 2; bin >= 0; bin--) totals[bin] += totals[bin + 1];
  return totals;
}
