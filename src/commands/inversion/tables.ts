import { roundTo } from '#core/statistics';
import type { InversionResult } from '#methods/inversion/result';

export type ResultTable = Readonly<{ columns: string[]; rows: (string | number | null)[][] }>;

function rounded(value: number | null): number | null {
  return value === null ? null : roundTo(value, 4);
}

/** It reads back as a table of layers, so a layer without rays keeps a velocity. */
export function layersTable({ model }: Pick<InversionResult, 'model'>): ResultTable {
  return {
    columns: [
      'top_km',
      'vp_km_s',
      'vs_km_s',
      'vp_error_km_s',
      'vs_error_km_s',
      'vp_resolution',
      'vs_resolution',
      'p_rays',
      's_rays',
    ],
    rows: model.layers.map((layer) => [
      layer.topKm,
      ...[layer.vpKmS, layer.vsKmS, layer.vpErrorKmS, layer.vsErrorKmS].map(rounded),
      ...[layer.vpResolution, layer.vsResolution].map(rounded),
      layer.pRays,
      layer.sRays,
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
