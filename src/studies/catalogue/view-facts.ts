import { common, joined } from '#campaign/report/blocks';
import { terms } from '#core/terms';
import { text } from '#core/text';
import { formatNumber, formatTime } from '#figures/figures';
import type { Words } from '#figures/report/document';
import type { Zone } from './method/filter';
import type { View } from './method/view';

const SCALES: Record<string, string> = { ml: 'ML', mw: 'Mw', md: 'Md' };

function between(
  low: number | undefined,
  high: number | undefined,
  write: (end: number) => string,
): string | undefined {
  const ends = [low !== undefined && `≥ ${write(low)}`, high !== undefined && `≤ ${write(high)}`];
  return ends.filter(Boolean).join(', ') || undefined;
}

/** Each choice of the user's that a chapter's figures rest on. */
export function viewFacts({ filter, completeness, scaleId }: View, zone?: Zone): [Words, Words][] {
  const { worstQuality, types, polygon } = filter;
  const noType = text('no type', 'sin tipo');
  const found: [Words, Words | undefined][] = [
    [text('Chosen zone', 'Zona elegida'), zone?.name],
    [
      text('Time (UTC)', 'Hora (UTC)'),
      between(filter.fromUs, filter.toUs, (us) => formatTime(us, 0)),
    ],
    [common.depth, between(filter.minDepthKm, filter.maxDepthKm, (km) => `${km} km`)],
    [terms.magnitude, between(filter.minMagnitude, filter.maxMagnitude, String)],
    [text('Worst quality', 'Peor calidad'), worstQuality],
    [text('Types', 'Tipos'), types && joined(types.map((type) => type ?? noType))],
    [
      text('Area', 'Área'),
      polygon && text(`${polygon.length} corners`, `${polygon.length} vértices`),
    ],
    [
      text('Scale of magnitude', 'Escala de magnitud'),
      scaleId === 'magnitude' ? undefined : (SCALES[scaleId] ?? scaleId),
    ],
    [
      'Mc',
      completeness === null
        ? text('estimated', 'estimada')
        : joined([formatNumber(completeness, 2), text('as typed', 'escrita a mano')]),
    ],
  ];
  return found.flatMap(([label, value]): [Words, Words][] => (value ? [[label, value]] : []));
}
