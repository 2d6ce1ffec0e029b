import type { SeismicEvent } from '#core/event';
import type { Caveat, Hypocentre, Origin } from '#core/origin';
import { optional, type Row } from '../column';
import { numberCell, UNITS } from '../number-cells';
import type { Getters } from '../table-writer';
import { choiceCell, nameCell, refineCell } from '../word-cells';

const errorKmCell = numberCell({ min: 0, units: UNITS.km });
const errorSCell = numberCell({ min: 0, units: UNITS.s });
const covarianceCell = numberCell();
const parseCaveat = choiceCell<Caveat>({
  'depth-held': '',
  'epicentre-held': '',
  'time-held': '',
  'time-unreliable': '',
  'depth-unresolved': '',
  'second-minimum': '',
  'at-ground': '',
  'few-readings': '',
  'not-converged': '',
}).parser({});

/** The columns of an events table that say how well each origin is known. */
export const originQualityColumns = {
  rmsS: optional(errorSCell, ['rms_s', 'rms']),
  erhKm: optional(errorKmCell, ['erh_km', 'erh']),
  erzKm: optional(errorKmCell, ['erz_km', 'erz']),
  timeErrorS: optional(errorSCell, ['time_error_s']),
  gapDeg: optional(numberCell({ min: 0, max: 360, units: UNITS.deg }), ['gap_deg', 'gap']),
  // Not "dmin" alone, which some catalogues give in degrees.
  nearestKm: optional(errorKmCell, ['nearest_km', 'dmin_km']),
  phases: optional(numberCell({ min: 0 }), ['phases', 'fases']),
  quality: optional(choiceCell({ A: 'A1', B: 'B1', C: 'C1', D: 'D1' }), ['quality', 'calidad']),
  durationMagnitude: optional(numberCell(), ['duration_magnitude']),
  caveats: optional(
    refineCell(nameCell, (words) => words.split(/ +/).map(parseCaveat)),
    ['caveats'],
  ),
  errorFreedom: optional(numberCell({ min: 0 }), ['error_freedom']),
  ee: optional(covarianceCell, ['cov_ee_km2']),
  en: optional(covarianceCell, ['cov_en_km2']),
  ed: optional(covarianceCell, ['cov_ed_km2']),
  nn: optional(covarianceCell, ['cov_nn_km2']),
  nd: optional(covarianceCell, ['cov_nd_km2']),
  dd: optional(covarianceCell, ['cov_dd_km2']),
};

export function originQualityOf(
  row: Row<typeof originQualityColumns>,
): Omit<Origin, keyof Hypocentre> {
  const { ee, en, ed, nn, nd, dd } = row;
  const covariance = [
    [ee, en, ed],
    [en, nn, nd],
    [ed, nd, dd],
  ];
  return {
    rmsS: row.rmsS ?? null,
    erhKm: row.erhKm ?? null,
    erzKm: row.erzKm ?? null,
    timeErrorS: row.timeErrorS ?? null,
    covarianceKm2: [ee, en, ed, nn, nd, dd].some((term) => term === undefined)
      ? null
      : (covariance as number[][]),
    ...(row.errorFreedom === undefined ? {} : { errorFreedom: row.errorFreedom }),
    gapDeg: row.gapDeg ?? null,
    nearestKm: row.nearestKm ?? null,
    phases: row.phases ?? null,
    quality: row.quality ?? null,
    durationMagnitude: row.durationMagnitude ?? null,
    caveats: row.caveats ?? [],
  };
}

export const originQualityGetters: Getters<SeismicEvent> = {
  duration_magnitude: ({ origin }) => origin?.durationMagnitude,
  rms_s: ({ origin }) => origin?.rmsS,
  erh_km: ({ origin }) => origin?.erhKm,
  erz_km: ({ origin }) => origin?.erzKm,
  time_error_s: ({ origin }) => origin?.timeErrorS,
  gap_deg: ({ origin }) => origin?.gapDeg,
  nearest_km: ({ origin }) => origin?.nearestKm,
  phases: ({ origin }) => origin?.phases,
  quality: ({ origin }) => origin?.quality,
  caveats: ({ origin }) => origin?.caveats.join(' ') || null,
  error_freedom: ({ origin }) => origin?.errorFreedom,
  cov_ee_km2: ({ origin }) => origin?.covarianceKm2?.[0][0],
  cov_en_km2: ({ origin }) => origin?.covarianceKm2?.[0][1],
  cov_ed_km2: ({ origin }) => origin?.covarianceKm2?.[0][2],
  cov_nn_km2: ({ origin }) => origin?.covarianceKm2?.[1][1],
  cov_nd_km2: ({ origin }) => origin?.covarianceKm2?.[1][2],
  cov_dd_km2: ({ origin }) => origin?.covarianceKm2?.[2][2],
};
