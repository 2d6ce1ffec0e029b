import { groupBy } from '#core/lists';
import { mean, quantile, rootMeanSquare, sampleDeviation } from '#core/statistics';
import { isPoorlyBound, sourceSize, type SourceSize } from './parameters';
import type { Constants } from './settings';

type AtStation = Pick<SourceSize, 'momentNm' | 'cornerHz'> &
  Readonly<{
    station: string;
    cornerErrorHz?: number | null;
    cornerRangeHz?: readonly [number, number] | null;
    isCornerAtEdge?: boolean;
    /** What a spectrum that was fitted with others gave by itself. */
    alone?: Readonly<{ cornerHz: number }> | null;
  }>;

export type EventSource = SourceSize &
  Readonly<{
    stationCount: number;
    /** Sample deviations among the stations: of Mw, and as a factor of the corners that they give alone. */
    mwDeviation: number | null;
    cornerFactor: number | null;
    /** Stations beyond 1.5 interquartile ranges in moment or corner. They stay in the means. */
    outliers: string[];
    // Means that were stored by version 0.1 lack these.
    /** One standard error, with the trade-off against t*. */
    cornerErrorHz?: number | null;
    isCornerPoorlyBound?: boolean;
  }>;

const LEAST_FOR_OUTLIERS = 4;
/** Among stations that agree closely, a difference this small is not worth a mark. */
const LEAST_REACH_DECADES = 0.1;

/**
 * Means of the logarithms. A station counts once, however many sensors or components it has.
 * `jointLogError` is that of log10 of the corner, where the spectra were fitted together.
 */
export function eventSource(
  estimates: readonly AtStation[],
  constants: Constants,
  jointLogError: number | null = null,
): EventSource | null {
  if (estimates.length === 0) return null;
  const stations = [...groupBy(estimates, ({ station }) => station)];
  const logsOf = (value: (estimate: AtStation) => number): number[] =>
    stations.map(([, own]) => mean(own.map((estimate) => Math.log10(value(estimate)))));
  const moments = logsOf(({ momentNm }) => momentNm);
  const loneCorners = logsOf((one) => (one.alone ?? one).cornerHz);
  const cornerHz = 10 ** mean(logsOf((one) => one.cornerHz));
  const [momentSpread, cornerSpread] = [moments, loneCorners].map(sampleDeviation);
  const logError = jointLogError ?? errorOfMean(estimates, cornerSpread, stations.length);
  const rangeHz =
    estimates.length === 1
      ? estimates[0].cornerRangeHz
      : logError !== null && ([10 ** (-2 * logError), 10 ** (2 * logError)] as const);
  const isMostlyAtEdge = mean(estimates.map((one) => Number(!!one.isCornerAtEdge))) > 0.5;
  return {
    ...sourceSize(10 ** mean(moments), cornerHz, constants),
    cornerErrorHz: logError === null ? null : cornerHz * Math.LN10 * logError,
    isCornerPoorlyBound: isMostlyAtEdge || (!!rangeHz && isPoorlyBound(rangeHz)),
    stationCount: stations.length,
    mwDeviation: momentSpread === null ? null : (2 / 3) * momentSpread,
    cornerFactor: cornerSpread === null ? null : 10 ** cornerSpread,
    outliers: stations
      .filter((_, index) => isOutlier(moments, index) || isOutlier(loneCorners, index))
      .map(([station]) => station),
  };
}

/** Of log10 of the corner: from the fits' own errors or the stations' spread, whichever gives more. */
function errorOfMean(
  estimates: readonly AtStation[],
  spread: number | null,
  stationCount: number,
): number | null {
  const own = estimates.flatMap(({ cornerHz, cornerErrorHz }) =>
    cornerErrorHz ? [cornerErrorHz / cornerHz / Math.LN10] : [],
  );
  const each = Math.max(own.length > 0 ? rootMeanSquare(own) : 0, spread ?? 0);
  return each > 0 ? each / Math.sqrt(stationCount) : null;
}

function isOutlier(values: readonly number[], index: number): boolean {
  if (values.length < LEAST_FOR_OUTLIERS) return false;
  const [lower, upper] = [quantile(values, 0.25), quantile(values, 0.75)];
  const reach = Math.max(LEAST_REACH_DECADES, 1.5 * (upper - lower));
  return values[index] < lower - reach || values[index] > upper + reach;
}
