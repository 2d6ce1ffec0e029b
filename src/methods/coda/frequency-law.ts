import { groupBy } from '#core/lists';
import { fitLine, mean, sampleDeviation } from '#core/statistics';
import type { CodaMeasurement } from './measure';

type Measured = Pick<CodaMeasurement, 'frequencyHz' | 'q' | 'quality'>;

export type BandMean = Readonly<{
  frequencyHz: number;
  count: number;
  /** The inverse of the mean of 1/Q, which is what a slope measures. */
  q: number;
  /** The plain mean and sample deviation of Q. */
  meanQ: number;
  deviation: number | null;
}>;

/** Q = Q0 fⁿ. Errors are one standard error, from the scatter of three bands or more. */
export type FrequencyLaw = Readonly<{
  q0: number;
  q0Error: number | null;
  exponent: number;
  exponentError: number | null;
}>;

/** Of the fits of quality A and B, by rising frequency. */
export function bandMeans(measurements: readonly Measured[]): BandMean[] {
  const sound = measurements.filter(({ quality }) => quality !== 'C');
  return [...groupBy(sound, ({ frequencyHz }) => frequencyHz)]
    .sort(([one], [other]) => one - other)
    .map(([frequencyHz, own]) => {
      const values = own.map(({ q }) => q);
      const q = 1 / mean(values.map((value) => 1 / value));
      const deviation = sampleDeviation(values);
      return { frequencyHz, count: own.length, q, meanQ: mean(values), deviation };
    });
}

/** A line through log Q against log f, each band weighted by its count. Null for one band. */
export function frequencyLaw(bands: readonly BandMean[]): FrequencyLaw | null {
  if (bands.length < 2) return null;
  const repeated = bands.flatMap((band) => Array<BandMean>(band.count).fill(band));
  const x = repeated.map(({ frequencyHz }) => Math.log(frequencyHz));
  const line = fitLine(
    x,
    repeated.map(({ q }) => Math.log(q)),
  );
  if (!line) return null;
  const law = { q0: Math.exp(line.intercept), exponent: line.slope };
  if (bands.length < 3 || line.slopeError === null)
    return { ...law, q0Error: null, exponentError: null };
  // The freedom is that of the bands, not of their repeats.
  const exponentError = line.slopeError * Math.sqrt((x.length - 2) / (bands.length - 2));
  const q0Error = law.q0 * exponentError * Math.sqrt(mean(x.map((value) => value * value)));
  return { ...law, q0Error, exponentError };
}
