import { groupBy } from '#core/lists';
import { mean, quantile, sampleDeviation } from '#core/statistics';
import { sourceSize, type SourceSize } from './parameters';
import type { Constants } from './settings';

type AtStation = Pick<SourceSize, 'momentNm' | 'cornerHz'> & Readonly<{ station: string }>;

export type EventSource = SourceSize &
  Readonly<{
    stationCount: number;
    /** Sample deviations among the stations: of Mw, and of the corner as a factor. */
    mwDeviation: number | null;
    cornerFactor: number | null;
    /** Stations beyond 1.5 interquartile ranges in moment or corner. They stay in the means. */
    outliers: string[];
  }>;

const LEAST_FOR_OUTLIERS = 4;
/** Among stations that agree closely, a difference this small is not worth a mark. */
const LEAST_REACH_DECADES = 0.1;

/** Means of the logarithms. A station counts once, however many sensors or components it has. */
export function eventSource(
  estimates: readonly AtStation[],
  constants: Constants,
): EventSource | null {
  if (estimates.length === 0) return null;
  const stations = [...groupBy(estimates, ({ station }) => station)];
  const [moments, corners] = (['momentNm', 'cornerHz'] as const).map((field) =>
    stations.map(([, own]) => mean(own.map((estimate) => Math.log10(estimate[field])))),
  );
  const [momentSpread, cornerSpread] = [moments, corners].map(sampleDeviation);
  return {
    ...sourceSize(10 ** mean(moments), 10 ** mean(corners), constants),
    stationCount: stations.length,
    mwDeviation: momentSpread === null ? null : (2 / 3) * momentSpread,
    cornerFactor: cornerSpread === null ? null : 10 ** cornerSpread,
    outliers: stations
      .filter((_, index) => isOutlier(moments, index) || isOutlier(corners, index))
      .map(([station]) => station),
  };
}

function isOutlier(values: readonly number[], index: number): boolean {
  if (values.length < LEAST_FOR_OUTLIERS) return false;
  const [lower, upper] = [quantile(values, 0.25), quantile(values, 0.75)];
  const reach = Math.max(LEAST_REACH_DECADES, 1.5 * (upper - lower));
  return values[index] < lower - reach || values[index] > upper + reach;
}
