import type { Position } from '#core/geodesy';
import { solvedParts } from '#core/solved-model';
import { roundTo } from '#core/statistics';
import type { WrittenBlocks } from './formats/cell-values';
import { gridAround } from './method/blocks/new-grid';
import type { InversionResult } from './method/result';

/** How thick the half-space is drawn. */
const LAST_LAYER_KM = 5;

export type ResultTable = Readonly<{ columns: string[]; rows: (string | number | null)[][] }>;

function rounded(value: number | null = null): number | null {
  return value === null ? null : roundTo(value, 4);
}

const ESTIMATE_COLUMNS = [
  'vp_km_s',
  'vs_km_s',
  'vp_error_km_s',
  'vs_error_km_s',
  'vp_resolution',
  'vs_resolution',
  'p_rays',
  's_rays',
  'vp_posterior_error_km_s',
  'vs_posterior_error_km_s',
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
      ...[part.vpPosteriorErrorKmS, part.vsPosteriorErrorKmS].map(rounded),
    ]),
  };
}

export function correctionsTable({
  corrections,
}: Pick<InversionResult, 'corrections'>): ResultTable {
  return {
    columns: [
      'station',
      'p_s',
      's_s',
      'p_error_s',
      's_error_s',
      'p_rays',
      's_rays',
      'p_posterior_error_s',
      's_posterior_error_s',
    ],
    rows: corrections.map(({ station, pS, sS, pErrorS, sErrorS, pRays, sRays, ...whole }) => [
      station,
      ...[pS, sS, pErrorS, sErrorS].map(rounded),
      pRays,
      sRays,
      ...[whole.pPosteriorErrorS, whole.sPosteriorErrorS].map(rounded),
    ]),
  };
}

/** A result as cells. Layers become one column of them, as wide as the events lie. */
export function cellsOfResult({
  model,
  events,
}: Pick<InversionResult, 'model'> & { events: readonly { origin: Position }[] }): WrittenBlocks {
  if (!('layers' in model)) return model;
  const origins = events.map(({ origin }) => origin);
  const topsKm = model.layers.map(({ topKm }) => topKm);
  const { xKm, yKm, zKm, ...frame } = gridAround(origins, origins, topsKm);
  const ends = (edges: number[]): number[] => [edges[0], edges[edges.length - 1]];
  return {
    ...frame,
    xKm: ends(xKm),
    yKm: ends(yKm),
    zKm: [...topsKm, Math.max(zKm[zKm.length - 1], topsKm[topsKm.length - 1] + LAST_LAYER_KM)],
    regions: model.layers.map((layer, at) => ({ ...layer, name: String(at + 1), fixed: false })),
    cells: [...topsKm.keys()],
  };
}
