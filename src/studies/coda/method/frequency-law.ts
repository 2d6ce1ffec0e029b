import { problems } from '#campaign/coda-decay/method/messages';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { mean, median, sampleDeviation, sum } from '#core/statistics';
import type { CodaMeasurement } from './measure';

export type Measured = Pick<CodaMeasurement, 'frequencyHz' | 'q' | 'qError' | 'quality'> &
  Readonly<{ isPaper?: boolean }>;

export type BandMean = Readonly<{
  frequencyHz: number;
  count: number;
  /** The inverse of the mean of 1/Q, which is what a slope measures. */
  q: number;
  /** The plain mean and sample deviation of Q. */
  meanQ: number;
  deviation: number | null;
  /** The share of the band's fits that are of quality A or B. */
  soundShare: number;
  /** In the law: the inverse variance of ln Q, lowered as more of the band's fits are left out. */
  weight: number;
}>;

/** Q = Q0 fⁿ. Errors are one standard error. */
export type FrequencyLaw = Readonly<{
  q0: number;
  q0Error: number;
  exponent: number;
  exponentError: number;
}>;

/** Of Q. No single fit is better, and a flawless band must not silence the others. */
const LEAST_ERROR = 0.02;

/**
 * Of the fits of quality A and B, by rising frequency. Where the decay is slight only the steeper
 * fits reach B, so a band that loses many to C gives too low a Q, and counts for less.
 */
export function bandMeans(measurements: readonly Measured[]): BandMean[] {
  const sound = measurements.filter(({ quality }) => quality !== 'C');
  const tried = groupBy(measurements, ({ frequencyHz }) => frequencyHz);
  return [...groupBy(sound, ({ frequencyHz }) => frequencyHz)]
    .sort(([one], [other]) => one - other)
    .map(([frequencyHz, own]) => {
      const values = own.map(({ q }) => q);
      const q = 1 / mean(values.map((value) => 1 / value));
      const deviation = sampleDeviation(values);
      const share = Math.max(LEAST_ERROR, median(own.map((fit) => fit.qError / fit.q)));
      const soundShare = own.length / tried.get(frequencyHz)!.length;
      return {
        frequencyHz,
        count: own.length,
        q,
        meanQ: mean(values),
        deviation,
        soundShare,
        weight: own.length * (soundShare ** 2 / share) ** 2,
      };
    });
}

/** A warning for the bands whose means rest on under half their fits. */
export function selectionNotes(bands: readonly BandMean[]): Problem[] {
  const thin = bands.filter(({ soundShare }) => soundShare < 0.5);
  return thin.length > 0 ? [problems.mostlyPoor(thin.map(({ frequencyHz }) => frequencyHz))] : [];
}

/** A weighted line through log Q against log f. Null for one band. */
export function frequencyLaw(bands: readonly BandMean[]): FrequencyLaw | null {
  if (bands.length < 2) return null;
  const total = sum(bands.map(({ weight }) => weight));
  const average = (of: (x: number, y: number) => number): number =>
    sum(
      bands.map(({ frequencyHz, q, weight }) => weight * of(Math.log(frequencyHz), Math.log(q))),
    ) / total;
  const [meanX, meanY] = [average((x) => x), average((_, y) => y)];
  const spread = average((x) => (x - meanX) ** 2);
  const exponent = average((x, y) => (x - meanX) * (y - meanY)) / spread;
  const q0 = Math.exp(meanY - exponent * meanX);
  // The bands' own errors, or their scatter about the line where that is larger.
  const misfit = average((x, y) => (y - meanY - exponent * (x - meanX)) ** 2);
  const variance = Math.max(1 / total, bands.length > 2 ? misfit / (bands.length - 2) : 0);
  const exponentError = Math.sqrt(variance / spread);
  return {
    q0,
    q0Error: q0 * exponentError * Math.sqrt(average((x) => x * x)),
    exponent,
    exponentError,
  };
}
