import { text } from '#core/text';
import type { Block } from '#figures/report/document';
import type { NamedModel } from '../collections';
import { common, figures, joined, table, words } from './blocks';

export const TOP = text('Top', 'Techo');

export function layersBlocks({ name, layers, corrections = [] }: NamedModel): Block[] {
  return [
    ...table(joined([text('Velocity model', 'Modelo de velocidades'), `${name}.`], ': '), layers, [
      figures(TOP, 'km', 2, (layer) => layer.topKm),
      figures('Vp', 'km/s', 3, (layer) => layer.vpKmS),
      figures('Vs', 'km/s', 3, (layer) => layer.vsKmS),
      figures('Vp/Vs', '', 3, (layer) => layer.vpKmS / layer.vsKmS),
    ]),
    ...table(text('Its station corrections.', 'Sus correcciones de estación.'), corrections, [
      words(common.station, (one) => one.station),
      figures('P', 's', 3, (one) => one.pS),
      figures('S', 's', 3, (one) => one.sS),
    ]),
  ];
}
