import type { Wave } from '#campaign/travel-time/method/medium';
import type { RegionEstimates, SolvedLayer } from '#core/solved-model';
import type { Speeds } from '#core/velocity-model';

/** One wave's share of a solved layer. */
export type Velocity = Readonly<{
  kmS: number;
  /** The posterior error. */
  errorKmS: number | null;
  resolution: number;
  rays: number;
}>;

export const SPEED_NAMES = { P: 'Vp', S: 'Vs' } as const;

export function speedKmS(layer: Speeds, wave: Wave): number {
  return wave === 'P' ? layer.vpKmS : layer.vsKmS;
}

export function velocityOf(layer: Speeds & RegionEstimates, wave: Wave): Velocity {
  const kmS = speedKmS(layer, wave);
  return wave === 'P'
    ? {
        kmS,
        errorKmS: layer.vpPosteriorErrorKmS ?? null,
        resolution: layer.vpResolution,
        rays: layer.pRays,
      }
    : {
        kmS,
        errorKmS: layer.vsPosteriorErrorKmS ?? null,
        resolution: layer.vsResolution,
        rays: layer.sRays,
      };
}

/** Where a picture ends: a little below what the rays reach, so that they fill it. */
export function bottomKm(layers: readonly SolvedLayer[]): number {
  const deepest = layers.map(({ pRays, sRays }) => pRays + sRays > 0).lastIndexOf(true);
  const { topKm } = layers[deepest + 1] ?? layers[layers.length - 1];
  return Math.ceil(topKm + (0.2 * (topKm - layers[0].topKm) || 10));
}

/** The indices of the layers that rays cross, in unbroken stretches. */
export function knownStretches(layers: readonly SolvedLayer[], wave: Wave): number[][] {
  const stretches: number[][] = [[]];
  layers.forEach((layer, index) => {
    if (velocityOf(layer, wave).rays > 0) stretches[stretches.length - 1].push(index);
    else stretches.push([]);
  });
  return stretches.filter((stretch) => stretch.length > 0);
}
