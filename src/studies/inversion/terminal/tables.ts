import { solvedParts } from '#core/solved-model';
import { fixed, type Table } from '#terminal/report';
import type { InversionResult } from '../method/result';
import { partsTable } from '../tables';

export function modelTable(result: Pick<InversionResult, 'model'>): Table {
  const speed = (kmS: number, rays: number): string => (rays > 0 ? kmS.toFixed(3) : 'unknown');
  return {
    columns: partsTable(result).columns,
    rows: solvedParts(result.model).map((layer, index) => [
      'topKm' in layer ? fixed(layer.topKm, 2) : layer.name || index,
      speed(layer.vpKmS, layer.pRays),
      speed(layer.vsKmS, layer.sRays),
      fixed(layer.vpErrorKmS, 3),
      fixed(layer.vsErrorKmS, 3),
      fixed(layer.vpResolution, 2),
      fixed(layer.vsResolution, 2),
      layer.pRays,
      layer.sRays,
      fixed(layer.vpPosteriorErrorKmS ?? null, 3),
      fixed(layer.vsPosteriorErrorKmS ?? null, 3),
    ]),
  };
}

export function summaryTable(
  result: Pick<InversionResult, 'ending' | 'rmsSByIteration' | 'unweightedRmsS' | 'damping'>,
  eventCount: number,
): Table {
  const { ending, rmsSByIteration, unweightedRmsS, damping } = result;
  return {
    columns: [
      'ending',
      'iterations',
      'events',
      'start_rms_s',
      'rms_s',
      'unweighted_rms_s',
      'damping',
    ],
    rows: [
      [
        ending,
        rmsSByIteration.length - 1,
        eventCount,
        ...[rmsSByIteration[0], rmsSByIteration.at(-1), unweightedRmsS].map((s) => fixed(s, 4)),
        damping.toPrecision(3),
      ],
    ],
  };
}
