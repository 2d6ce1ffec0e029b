import { problems } from '#campaign/coda-decay/method/messages';
import type { Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { bandMeans, selectionNotes, type BandDecay, type BandMean } from './band-means';
import type { Averaging } from './settings';

export { bandMeans, selectionNotes };

/** Q = Q0 fⁿ. Errors are one standard error. */
export type FrequencyLaw = Readonly<{
  q0: number;
  q0Error: number;
  exponent: number;
  exponentError: number;
}>;

export type BandStudy = Readonly<{ bands: BandMean[]; law: FrequencyLaw | null; notes: Problem[] }>;

type Point = Readonly<{ x: number; y: number; weight: number }>;

const MOST_STEPS = 50;
const SETTLED = 1e-9;

/** The means of the bands, the law through them, and what to beware of. */
export function studyBands(decays: readonly BandDecay[], averaging: Averaging): BandStudy {
  const bands = bandMeans(decays, averaging);
  const lostHz = [...new Set(decays.map(({ frequencyHz }) => frequencyHz))]
    .filter((hz) => !bands.some(({ frequencyHz }) => frequencyHz === hz))
    .sort((one, other) => one - other);
  const lost = averaging === 'all' && lostHz.length > 0 ? [problems.noMeanDecay(lostHz)] : [];
  return { bands, law: frequencyLaw(bands), notes: [...selectionNotes(bands), ...lost] };
}

/**
 * A weighted line through log Q against log f; null for one band. Means that have errors are then
 * fitted in 1/Q by Gauss-Newton steps, since a band that came out steep by chance also looks the
 * more precise in log Q.
 */
export function frequencyLaw(bands: readonly BandMean[]): FrequencyLaw | null {
  if (bands.length < 2) return null;
  const first = lineThrough(
    bands.map(({ frequencyHz, q, weight }) => ({
      x: Math.log(frequencyHz),
      y: Math.log(q),
      weight,
    })),
  );
  if (bands.some(({ qError }) => qError === undefined)) return first;
  let law = first;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { q0, exponent } = law;
    law = lineThrough(
      bands.map(({ frequencyHz, q, weight }) => {
        const ratio = (q0 * frequencyHz ** exponent) / q;
        const y = Math.log(ratio * q) + 1 - ratio;
        return { x: Math.log(frequencyHz), y, weight: weight / ratio ** 2 };
      }),
    );
    if (Math.abs(law.exponent - exponent) + Math.abs(law.q0 / q0 - 1) < SETTLED) return law;
  }
  // Bands so far from any power law leave the line, whose errors show the misfit.
  return first;
}

function lineThrough(points: readonly Point[]): FrequencyLaw {
  const total = sum(points.map(({ weight }) => weight));
  const average = (of: (x: number, y: number) => number): number =>
    sum(points.map(({ x, y, weight }) => weight * of(x, y))) / total;
  const [meanX, meanY] = [average((x) => x), average((_, y) => y)];
  const spread = average((x) => (x - meanX) ** 2);
  const exponent = average((x, y) => (x - meanX) * (y - meanY)) / spread;
  const q0 = Math.exp(meanY - exponent * meanX);
  // The bands' own errors, or their scatter about the line where that is larger.
  const misfit = average((x, y) => (y - meanY - exponent * (x - meanX)) ** 2);
  const variance = Math.max(1 / total, points.length > 2 ? misfit / (points.length - 2) : 0);
  const exponentError = Math.sqrt(variance / spread);
  return {
    q0,
    q0Error: q0 * exponentError * Math.sqrt(average((x) => x * x)),
    exponent,
    exponentError,
  };
}
