import { text } from '#core/text';
import type { Block } from '#figures/report/document';
import type { NamedModel } from '../collections';
import { figures, joined, table } from './blocks';

export const TOP = text('Top', 'Techo');

export function layersBlocks({ name, layers }: NamedModel): Block[] {
  return table(joined([text('Velocity model', 'Modelo de velocidad'), `${name}.`], ': '), layers, [
    figures(TOP, 'km', 2, (layer) => layer.topKm),
    figures('Vp', 'km/s', 3, (layer) => layer.vpKmS),
    figures('Vs', 'km/s', 3, (layer) => layer.vsKmS),
    figures('Vp/Vs', '', 3, (layer) => layer.vpKmS / layer.vsKmS),
  ]);
}
