import { checkLayers, layerProblem, MAX_LAYERS, type Layer } from '#core/layers';
import { attempt, InputError } from '#core/problem';
import { text } from '#core/text';
import { optional, required } from '../column';
import { numberCell, UNITS } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import type { ReadOptions } from '../../text/options';
import { problems } from './messages';

/** Wide, so that `layerProblem` explains most faults; it still shows that 5,500 km/s is 5.5. */
const speedCell = numberCell({ min: -999, max: 999, units: UNITS.kmS });

/** In rock faster than this, a greater Vp/Vs is most likely the ratio itself, typed under Vs. */
const [ROCK_KM_S, MOST_VP_VS] = [5, 2.5];

export const layersTable = {
  title: text('Layers', 'Capas'),
  implied: ['layer', 'wave'],
  columns: {
    topKm: required(numberCell({ min: -20, max: 999, units: UNITS.km }), [
      'top_km',
      'top',
      'top depth',
      'depth to top',
      'layer top',
      'techo',
      'tope',
      'cima',
      'depth',
      'profundidad',
      'prof',
      'z',
      'upper depth',
      'límite superior',
    ]),
    vpVs: optional(numberCell({ min: 1, max: 10 }), ['vp_vs', 'vp/vs ratio', 'relación vp/vs']),
    vpKmS: required(speedCell, [
      'vp_km_s',
      'vp',
      'p velocity',
      'velocity p',
      'velocidad p',
      'velocity',
      'velocidad',
      'p',
    ]),
    vsKmS: optional(speedCell, ['vs_km_s', 'vs', 's velocity', 'velocity s', 'velocidad s', 's']),
  },
};

export async function readLayers(source: TableSource, options: ReadOptions = {}): Promise<Layer[]> {
  // A model with a layer left out is another model.
  const { file, rows } = await readTable(source, layersTable, { ...options, skipBadRows: false });
  const layers: Layer[] = [];
  for (const { line, topKm, vpKmS, vsKmS, vpVs = options.vpVs } of rows.slice(0, MAX_LAYERS + 1)) {
    if (vsKmS === undefined && vpVs === undefined)
      throw new InputError(problems.noVs, { file, line });
    layers.push({ topKm, vpKmS, vsKmS: vsKmS ?? vpKmS / vpVs! });
    if (vsKmS && vpKmS > ROCK_KM_S && vsKmS < MOST_VP_VS && vpKmS / vsKmS > MOST_VP_VS)
      options.warn?.({ ...problems.ratioAsVs(vsKmS), place: { file, line } });
    if (topKm === layers.at(-2)?.topKm)
      options.warn?.({ ...problems.repeatedTop(topKm), place: { file, line } });
    const found = layerProblem(layers, layers.length - 1);
    if (found) throw new InputError(found, { file, line });
  }
  const { problem } = attempt(() => checkLayers(layers));
  if (problem) throw new InputError(problem, { file });
  return layers;
}

export function writeLayers(layers: readonly Layer[]): string {
  return writeTable(layers, {
    top_km: ({ topKm }) => topKm,
    vp_km_s: ({ vpKmS }) => vpKmS,
    vs_km_s: ({ vsKmS }) => vsKmS,
  });
}
