import { placeOf } from '#core/block-cells';
import type { InversionSettings } from '#core/inversion-settings';
import { MAX_SPEED_KM_S } from '#core/layers';
import type { Random } from '#core/random';
import { sum } from '#core/statistics';
import { regionsOf, withSpeeds, type Speeds, type VelocityModel } from '#core/velocity-model';

type Held = Pick<InversionSettings, 'fixedVp' | 'fixedVs'>;

/** Each region's velocities times a factor of its own, but for those that are held. */
function scaled(
  model: VelocityModel,
  held: Held,
  factorsOf: (region: number) => [vp: number, vs: number],
): VelocityModel {
  const speeds = regionsOf(model).map(({ vpKmS, vsKmS }, region): Speeds => {
    const [p, s] = model.blocks?.regions[region].fixed ? [1, 1] : factorsOf(region);
    const vp = held.fixedVp.includes(region) ? vpKmS : Math.min(MAX_SPEED_KM_S, vpKmS * p);
    const vs = held.fixedVs.includes(region) ? vsKmS : vsKmS * s;
    return vs < vp ? { vpKmS: vp, vsKmS: vs } : { vpKmS, vsKmS };
  });
  return withSpeeds(model, speeds);
}

/** Fast and slow by turns, in squares of `size` cells or layers. A region goes by its first cell. */
export function checkerboard(
  model: VelocityModel,
  held: Held,
  share: number,
  size: number,
): VelocityModel {
  const { blocks } = model;
  return scaled(model, held, (region) => {
    const place = blocks ? placeOf(blocks, Math.max(0, blocks.cells.indexOf(region))) : [region];
    const factor = 1 + (sum(place.map((at) => Math.floor(at / size))) % 2 === 0 ? share : -share);
    return [factor, factor];
  });
}

/** Layers shifted and tilted at random by up to `share`, each with a little scatter of its own. */
export function shaken(
  model: VelocityModel,
  held: Held,
  share: number,
  random: Random,
): VelocityModel {
  const [top, bottom] = [random.uniform(-share, share), random.uniform(-share, share)];
  const ratio = 1 + random.uniform(-share, share) / 4;
  const last = Math.max(1, regionsOf(model).length - 1);
  return scaled(model, held, (region) => {
    const factor = 1 + top + ((bottom - top) * region) / last + random.uniform(-share, share) / 4;
    return [factor, factor * ratio];
  });
}
