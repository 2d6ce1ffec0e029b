import { roundTo } from '#core/statistics';
import { staleCountOf, type ReviewedStation } from './method/review';
import { AVERAGED, type CountedStation, type StationMeans } from './method/station-means';
import { crustRow, refusalsOf, type CrustRow } from './method/summary';

type Cell = string | number | null;

const COLUMNS: Record<
  string,
  [get: (row: CrustRow) => number | null | undefined, decimals: number]
> = {
  moho_readings: [(row) => row.mohoReadings, 0],
  moho_km: [(row) => row.mohoKm, 2],
  moho_error_km: [(row) => row.mohoErrorKm, 2],
  moho_low_km: [(row) => row.mohoRangeKm?.[0], 2],
  moho_high_km: [(row) => row.mohoRangeKm?.[1], 2],
  moho_rms_s: [(row) => row.mohoRmsS, 3],
  conrad_readings: [(row) => row.conradReadings, 0],
  conrad_km: [(row) => row.conradKm, 2],
  conrad_error_km: [(row) => row.conradErrorKm, 2],
  conrad_rms_s: [(row) => row.conradRmsS, 3],
  qs_equal: [(row) => row.qsEqual, 0],
  qs_double: [(row) => row.qsDouble, 0],
};

export function crustTable(stations: readonly CrustRow[]): { columns: string[]; rows: Cell[][] } {
  return {
    columns: ['station', ...Object.keys(COLUMNS)],
    rows: stations.map((row) => [
      row.station,
      ...Object.values(COLUMNS).map(([get, decimals]) => {
        const value = get(row) ?? null;
        return value === null ? null : roundTo(value, decimals);
      }),
    ]),
  };
}

const MEAN_NAMES = {
  mohoKm: 'moho_km',
  conradKm: 'conrad_km',
  qsEqual: 'qs_equal',
  qsDouble: 'qs_double',
};

export function meansTable(means: StationMeans): ReturnType<typeof crustTable> {
  return {
    columns: ['quantity', 'stations', 'mean', 'deviation'],
    rows: AVERAGED.flatMap((name) => {
      if (!means[name]) return [];
      const { count, mean, deviation } = means[name];
      return [[MEAN_NAMES[name], count, roundTo(mean, 1), deviation && roundTo(deviation, 1)]];
    }),
  };
}

/** With all else that the window says of each station, after those columns. */
export function fullCrustTable(
  stations: readonly ReviewedStation[],
  counted: readonly CountedStation[] = [],
): ReturnType<typeof crustTable> {
  const { columns, rows } = crustTable(stations.map(crustRow));
  const ranges = [
    'conrad_low_km',
    'conrad_high_km',
    'qs_equal_low',
    'qs_equal_high',
    'qs_double_low',
    'qs_double_high',
  ];
  return {
    columns: [
      ...columns,
      ...ranges,
      'remarks',
      'stale_readings',
      'qs_held_moho_km',
      'qs_held_conrad_km',
      'in_means',
    ],
    rows: stations.map((one, index) => [
      ...rows[index],
      ...[one.conrad?.estimate.value?.rangeKm, one.qsEqual.value?.range, one.qsDouble.value?.range]
        .flatMap((range) => range ?? [null, null])
        .map((end) => (end === null ? null : roundTo(end, 2))),
      refusalsOf(one)
        .map(({ text }) => text.en)
        .join(' ') || null,
      staleCountOf(one),
      one.held?.mohoKm ?? null,
      one.held?.conradKm ?? null,
      counted[index]?.isLeftOut ? 'no' : 'yes',
    ]),
  };
}
