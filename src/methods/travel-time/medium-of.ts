import type { VelocityModel } from '#core/velocity-model';
import { LayeredMedium } from './layered-medium';
import type { Medium } from './medium';

/** Throws `InputError` for a model that is not sound. */
export function mediumOf(model: VelocityModel): Medium {
  return new LayeredMedium(model.layers);
}
