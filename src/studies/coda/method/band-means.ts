import { problems } from '#campaign/coda-decay/method/messages';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { mean, median, rootMeanSquare, sampleDeviation } from '#core/statistics';
import type { CodaMeasurement, RecordCoda } from './measure';
import type { Averaging } from './settings';

export type Measured = Pick<CodaMeasurement, 'frequencyHz' | 'q' | 'qError' | 'quality'> &
  Readonly<{ isPaper?: boolean }>;

type Slope = Readonly<{ frequencyHz: number; inverseQ: number; inverseQError: number }>;

/** A fit with a Q, or the slope of a flat one. */
export type BandDecay = Measured | Slope;

export type BandMean = Readonly<{
  frequencyHz: number;
  count: number;
  /** The inverse of the mean of 1/Q, which is what a slope measures. */
  q: number;
  /** One standard error. Absent from a mean of A and B, whose bias may be far greater. */
  qError?: number;
  /** The plain mean and sample deviation of Q: of the fits of quality A and B, if there are any. */
  meanQ: number;
  deviation: number | null;
  /** The share of the band's fits that are of quality A or B. */
  soundShare: number;
  /** The inverse variance of ln Q, lowered as more of the band's fits are left out. */
  weight: number;
}>;

/** Of Q. No single fit is better, and a flawless band must not silence the others. */
const LEAST_ERROR = 0.02;

export function hasQ(decay: BandDecay): decay is Measured {
  return 'q' in decay;
}

/** All that one record gives to the means of one window. */
export function decaysOf({ measurements, refusals }: RecordCoda, windowS: number): BandDecay[] {
  return [
    ...measurements.filter((each) => each.windowS === windowS),
    ...refusals.flatMap(({ frequencyHz: hz, flat, ...each }) =>
      flat && hz && each.windowS === windowS
        ? { frequencyHz: hz, inverseQ: flat.fOverQ / hz, inverseQError: flat.fOverQError / hz }
        : [],
    ),
  ];
}

/**
 * By rising frequency, without the bands that give no Q. A slope scatters evenly about the true one,
 * so the mean of all is unbiased. Only the steeper ones reach B, so A and B alone give too low a Q.
 */
export function bandMeans(decays: readonly BandDecay[], averaging: Averaging = 'ab'): BandMean[] {
  return [...groupBy(decays, ({ frequencyHz }) => frequencyHz)]
    .sort(([one], [other]) => one - other)
    .flatMap(([frequencyHz, own]) => {
      const fits = own.filter(hasQ);
      const good = fits.filter(({ quality }) => quality !== 'C');
      const soundShare = good.length / own.length;
      const found = averaging === 'all' ? meanOfAll(own) : meanOfGood(good, soundShare);
      const values = (good.length > 0 ? good : fits).map(({ q }) => q);
      const plain = { meanQ: mean(values), deviation: sampleDeviation(values) };
      return found ? { frequencyHz, ...found, ...plain, soundShare } : [];
    });
}

type Estimate = Pick<BandMean, 'count' | 'q' | 'qError' | 'weight'>;

function meanOfAll(decays: readonly BandDecay[]): Estimate | null {
  const slopes = decays.map((decay) =>
    hasQ(decay) ? { inverseQ: 1 / decay.q, inverseQError: decay.qError / decay.q ** 2 } : decay,
  );
  const values = slopes.map(({ inverseQ }) => inverseQ);
  const inverseQ = mean(values);
  if (!(inverseQ > 0)) return null;
  const scatter = Math.max(
    sampleDeviation(values) ?? 0,
    rootMeanSquare(slopes.map(({ inverseQError }) => inverseQError)),
    LEAST_ERROR * inverseQ,
  );
  const share = scatter / Math.sqrt(values.length) / inverseQ;
  return { count: values.length, q: 1 / inverseQ, qError: share / inverseQ, weight: share ** -2 };
}

/** A band that loses many fits to C is the most biased, and counts for less. */
function meanOfGood(good: readonly Measured[], soundShare: number): Estimate | null {
  if (good.length === 0) return null;
  const share = Math.max(LEAST_ERROR, median(good.map(({ q, qError }) => qError / q)));
  return {
    count: good.length,
    q: 1 / mean(good.map(({ q }) => 1 / q)),
    weight: good.length * (soundShare ** 2 / share) ** 2,
  };
}

/** A warning for the bands whose means of A and B rest on under half their fits. */
export function selectionNotes(bands: readonly BandMean[]): Problem[] {
  const thin = bands.filter(({ soundShare, qError }) => qError === undefined && soundShare < 0.5);
  return thin.length > 0 ? [problems.mostlyPoor(thin.map(({ frequencyHz }) => frequencyHz))] : [];
}
