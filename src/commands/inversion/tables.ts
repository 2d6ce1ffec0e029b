import { roundTo } from '#core/statistics';
import { solvedParts, type InversionResult } from '#methods/inversion/result';

export type ResultTable = Readonly<{ columns: string[]; rows: (string | number | null)[][] }>;

function rounded(value: number | null): number | null {
  return value === null ? null : roundTo(value, 4);
}

export const ESTIMATE_COLUMNS = [
  'vp_km_s',
  'vs_km_s',
  'vp_error_km_s',
  'vs_error_km_s',
  'vp_resolution',
  'vs_resolution',
  'p_rays',
  's_rays',
];

/** A row a layer or region. Layers read back as a model, so one without rays keeps a velocity. */
export function partsTable({ model }: Pick<InversionResult, 'model'>): ResultTable {
  return {
    columns: ['layers' in model ? 'top_km' : 'region', ...ESTIMATE_COLUMNS],
    rows: solvedParts(model).map((part, index) => [
      'topKm' in part ? part.topKm : part.name || String(index),
      ...[part.vpKmS, part.vsKmS, part.vpErrorKmS, part.vsErrorKmS].map(rounded),
      ...[part.vpResolution, part.vsResolution].map(rounded),
      part.pRays,
      part.sRays,
    ]),
  };
}

export function correctionsTable({
  corrections,
}: Pick<InversionResult, 'corrections'>): ResultTable {
  return {
    columns: ['station', 'p_s', 's_s', 'p_error_s', 's_error_s', 'p_rays', 's_rays'],
    rows: corrections.map(({ station, pS, sS, pErrorS, sErrorS, pRays, sRays }) => [
      station,
      ...[pS, sS, pErrorS, sErrorS].map(rounded),
      pRays,
      sRays,
    ]),
  };
}
