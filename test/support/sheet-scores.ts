import { codaOfEnvelope, type EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { fitCoda } from '#campaign/coda-decay/method/fit';
import { distancePx, type Pixel } from '#core/pixel';
import { extent, mean, median, quantile } from '#core/statistics';
import { secondsBetween, type TimeUs } from '#core/time';
import { distanceToSegment } from './trace-doubt';

type Mark = Pixel & { timeUs: TimeUs };
export type Samples = Readonly<{
  startUs: TimeUs;
  samplingRateHz: number;
  deflectionMm: ArrayLike<number>;
}>;

/** The share of the true marks that were found, with their time, within `tolerancePx`. */
export function shareOfMarks(found: readonly Mark[], truth: readonly Mark[], tolerancePx = 4) {
  const byTime = new Map(found.map((mark) => [mark.timeUs, mark]));
  const isFound = (mark: Mark): boolean =>
    byTime.has(mark.timeUs) && distancePx(byTime.get(mark.timeUs)!, mark) <= tolerancePx;
  return truth.filter(isFound).length / truth.length;
}

function correlationOf(one: number[], other: number[]): number {
  const [a, b] = [one, other].map((values) => {
    const level = mean(values);
    return values.map((value) => value - level);
  });
  const product = (x: number[], y: number[]): number => mean(x.map((value, at) => value * y[at]));
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

/** The correlation is without any shift; `lagS` is the shift that would make it greatest. */
export function scoreTrace(found: Samples, truth: Samples) {
  const foundMm = Array.from(found.deflectionMm);
  const truthAfter = (lagS: number): number[] =>
    foundMm.map((_, at) => {
      const elapsedS = secondsBetween(truth.startUs, found.startUs) + at / found.samplingRateHz;
      const place = (elapsedS - lagS) * truth.samplingRateHz;
      const [before = 0, after = before] = [0, 1].map(
        (step) => truth.deflectionMm[Math.floor(place) + step],
      );
      return before + (after - before) * (place - Math.floor(place));
    });
  const lags = Array.from({ length: 41 }, (_, step) => (step - 20) * 0.005);
  const fits = lags.map((lagS) => correlationOf(foundMm, truthAfter(lagS)));
  const range = (values: number[]): number => extent(values)[1] - extent(values)[0];
  return {
    correlation: fits[20],
    lagS: lags[fits.indexOf(Math.max(...fits))],
    peakToPeakError: range(foundMm) / range(truthAfter(0)) - 1,
  };
}

/** Relative errors of the peak-to-peak amplitude, and of Sato's Q/f over 20 s. */
export function scoreEnvelope(
  found: readonly EnvelopeRow[],
  truth: readonly EnvelopeRow[],
  { originUs, sUs }: Readonly<{ originUs: TimeUs; sUs: TimeUs }>,
) {
  const height = ({ upperMm, lowerMm }: EnvelopeRow): number => upperMm - lowerMm;
  const errors = truth.map((row, at) => Math.abs(height(found[at]) / height(row) - 1));
  const [foundQ, trueQ] = [found, truth].map(
    (rows) =>
      fitCoda(codaOfEnvelope(rows, originUs, sUs), { method: 'sato', windowS: 20, startFactor: 2 })
        .estimate.qOverF,
  );
  return {
    medianError: median(errors),
    worstError: Math.max(...errors),
    qError: foundQ / trueQ - 1,
  };
}

/** By the distance from each reference point to the traced polyline. */
export function scoreLine(found: readonly Pixel[], reference: readonly Pixel[]) {
  const distances = reference.map((point) =>
    found
      .slice(1)
      .reduce(
        (least, to, at) => Math.min(least, distanceToSegment(point, found[at], to)),
        Infinity,
      ),
  );
  const range = (points: readonly Pixel[]): number => {
    const [top, bottom] = extent(points.map(({ y }) => y));
    return bottom - top;
  };
  return {
    medianPx: median(distances),
    mostPx: quantile(distances, 0.95),
    peakToPeakError: range(found) / range(reference) - 1,
  };
}
