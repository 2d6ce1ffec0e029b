import jStat from 'jstat';
import { sum } from '#core/statistics';
import { binsUpToLimit, cumulativeCounts, type MagnitudeBins } from './magnitude-bins';
import { geometricMoments, MOST_RATIO } from './truncated-law';

/** The chance of detection, so many standard deviations above the half-way magnitude. */
const DETECTION_CURVES = [
  (z: number): number => jStat.normal.cdf(z, 0, 1),
  (z: number): number => 1 / (1 + Math.exp((-z * Math.PI) / Math.sqrt(3))),
];
/** In magnitude units: from a sharp cut to a very gradual limit. */
const LIMIT_WIDTHS = [0.02, 0.05, 0.08, 0.11, 0.14, 0.17, 0.2, 0.24, 0.28, 0.33, 0.4, 0.5, 0.6];
const HALF_WAY_STEP = 0.025;
/** The lowest magnitudes are the likeliest to be mistakes, and the fit does not need them. */
const IGNORED_SHARE = 0.02;
/** Magnitudes this far below all others are codes for "unknown", such as 0 or −9. */
const GAP = 0.5;
/** A detection limit has two more parameters than none, and must earn them. */
const LEAST_LOG_LIKELIHOOD_GAIN = 3;
/** Missed events may bias b by this share of its standard error, or by `HARMLESS_BIAS` of b. */
const BIAS_PER_ERROR = 0.4;
const HARMLESS_BIAS = 0.005;

/** Bin k is expected to hold a share of the events in proportion to `detected[k] * ratio ** k`. */
type Model = Readonly<{ detected: readonly number[]; ratio: number; logLikelihood: number }>;

/**
 * The bin of the completeness magnitude.
 *
 * The counts are fitted by maximum likelihood with the Gutenberg-Richter law times a detection
 * curve, after Ogata and Katsura (1993). Mc is then the lowest magnitude above which the events
 * that this curve misses hardly bias b. The peak of the histogram, often taken for Mc, lies where
 * a gradual limit still misses a third of the events.
 */
export function completenessBin(bins: MagnitudeBins): number {
  const { counts, step } = bins;
  const first = firstFittedBin(counts, step);
  const fitted = counts.slice(first);
  const size = binsUpToLimit(bins) - first;
  const { detected, ratio } = bestModel(fitted, step, size);
  const whole = geometricMoments(ratio);
  const bin = cumulativeCounts(fitted).findIndex((total, from) => {
    const { mean } = moments(detected.slice(from), ratio, size - from);
    const complete = geometricMoments(ratio, size - from);
    // The shorter the range, the more a shift of its mean moves b.
    const leverage = whole.variance / complete.variance;
    const bias = (leverage * (mean - complete.mean)) / (whole.mean + 0.5);
    return bias <= Math.max(HARMLESS_BIAS, BIAS_PER_ERROR * Math.sqrt(leverage / total));
  });
  return first + (bin < 0 ? fitted.length - 1 : bin);
}

function firstFittedBin(counts: readonly number[], step: number): number {
  const filled = counts.flatMap((count, bin) => (count > 0 ? bin : []));
  const runs: number[][] = [];
  for (const [index, bin] of filled.entries()) {
    if (index === 0 || (bin - filled[index - 1] - 1) * step >= GAP) runs.push([]);
    runs[runs.length - 1].push(bin);
  }
  const [main] = runs.sort((one, other) => other.length - one.length);
  const totals = cumulativeCounts(counts);
  const least = (1 - IGNORED_SHARE) * totals[main[0]];
  return main.filter((bin) => totals[bin] >= least).at(-1)!;
}

function bestModel(counts: readonly number[], step: number, size: number): Model {
  const meanBin = sum(counts.map((count, bin) => count * bin)) / sum(counts);
  const complete = fitRatio(counts, meanBin, [1], size);
  let best = complete;
  for (const curve of DETECTION_CURVES) {
    for (const width of LIMIT_WIDTHS) {
      // Magnitudes count from the first bin here.
      for (let halfWay = -width; halfWay <= meanBin * step + width; halfWay += HALF_WAY_STEP) {
        const reach = Math.max(1, Math.ceil((halfWay + 4 * width) / step));
        const detected = Array.from({ length: Math.min(reach, size) }, (_, bin) =>
          Math.max(1e-12, curve((bin * step - halfWay) / width)),
        );
        const model = fitRatio(counts, meanBin, detected, size);
        if (model.logLikelihood > best.logLikelihood) best = model;
      }
    }
  }
  return best.logLikelihood - complete.logLikelihood > LEAST_LOG_LIKELIHOOD_GAIN ? best : complete;
}

/** The likeliest ratio makes the model's mean the data's. Newton's method, on its logarithm. */
function fitRatio(
  counts: readonly number[],
  meanBin: number,
  detected: readonly number[],
  size: number,
): Model {
  let logRatio = Math.log(Math.max(meanBin, 0.01) / (1 + meanBin));
  for (let pass = 0; pass < 30; pass++) {
    const { mean, variance } = moments(detected, Math.exp(logRatio), size);
    const change = Math.max(-1, (meanBin - mean) / variance);
    logRatio = Math.min(logRatio + change, logRatio / 2, Math.log(MOST_RATIO));
    if (Math.abs(change) < 1e-6) break;
  }
  const ratio = Math.exp(logRatio);
  let logLikelihood =
    sum(counts) * (meanBin * logRatio - Math.log(moments(detected, ratio, size).total));
  detected.forEach((share, bin) => (logLikelihood += (counts[bin] ?? 0) * Math.log(share)));
  return { detected, ratio, logLikelihood };
}

/** Of the bin number. Past the end of `detected` every event is seen, up to `size` bins, and the sums are geometric. */
function moments(
  detected: readonly number[],
  ratio: number,
  size: number,
): { total: number; mean: number; variance: number } {
  let [total, first, second, power] = [0, 0, 0, 1];
  for (let bin = 0; bin < detected.length; bin++, power *= ratio) {
    const weight = detected[bin] * power;
    total += weight;
    first += weight * bin;
    second += weight * bin * bin;
  }
  const left = size - detected.length;
  const tail = (power * (1 - ratio ** left)) / (1 - ratio);
  const rest = geometricMoments(ratio, Math.max(1, left));
  const tailMean = detected.length + rest.mean;
  total += tail;
  const mean = (first + tail * tailMean) / total;
  const meanSquare = (second + tail * (tailMean ** 2 + rest.variance)) / total;
  return { total, mean, variance: meanSquare - mean ** 2 };
}
