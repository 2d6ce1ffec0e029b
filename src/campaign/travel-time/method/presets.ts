import type { Layer } from '#core/layers';
import { roundTo } from '#core/statistics';

export type PresetModel = Readonly<{ name: string; credit: string; layers: Layer[] }>;

function layersOf(vpVs: number, topsKm: number[], vpsKmS: number[]): Layer[] {
  return topsKm.map((topKm, index) => ({
    topKm,
    vpKmS: vpsKmS[index],
    vsKmS: roundTo(vpsKmS[index] / vpVs, 3),
  }));
}

/** Published P models; each has one Vp/Vs. */
export const PRESET_MODELS = {
  elChichon: {
    name: 'El Chichón',
    credit: 'Díaz Flores (1991), UNAM',
    layers: layersOf(Math.sqrt(3), [0, 2, 5, 20, 25, 35], [3.5, 4.7, 5.8, 6.6, 7.5, 8.1]),
  },
  michoacan: {
    name: 'Michoacán 1985',
    credit: 'Nava Jiménez (1989), UABC',
    layers: layersOf(1.78, [0, 5, 10, 15, 20, 25, 30], [5.8, 5.9, 6, 6.1, 6.2, 6.8, 8]),
  },
  guerrero: {
    name: 'Guerrero',
    credit: 'Vázquez Contreras (1994), UNAM, after Pardo, and Suárez and others (1992)',
    layers: layersOf(1.75, [0, 10.14, 18.36, 23.42, 34], [5, 6.5, 7.1, 7.4, 8]),
  },
} satisfies Record<string, PresetModel>;
