import type { Origin } from '#core/origin';
import { solvedParts, type SolvedModel } from '#core/solved-model';
import { withinBlockVariances } from './block-error';
import { interfaceInflation, shareAtInterfaces } from './interface-error';

/** Adds to the posterior errors what linear equations in a fixed set of regions cannot show. */
export function withWholeErrors(
  model: SolvedModel,
  origins: readonly Origin[],
  varianceInflation: number,
): SolvedModel {
  const inflation = interfaceInflation(shareAtInterfaces(model, origins), origins.length);
  // Both say that readings tell less than their number suggests, so only the greater counts.
  const excess = Math.max(0, inflation / varianceInflation - 1);
  const [vp, vs] = (['vp', 'vs'] as const).map((speed) => {
    const withinBlocks = 'layers' in model ? [] : withinBlockVariances(model, speed);
    return solvedParts(model).map((part, at) => {
      const linearKmS = part[`${speed}PosteriorErrorKmS`];
      const added = excess * (part[`${speed}ErrorKmS`] ?? 0) ** 2 + (withinBlocks[at] ?? 0);
      return linearKmS && Math.sqrt(linearKmS ** 2 + added);
    });
  });
  const whole = <Part>(part: Part, at: number): Part => ({
    ...part,
    vpPosteriorErrorKmS: vp[at],
    vsPosteriorErrorKmS: vs[at],
  });
  return 'layers' in model
    ? { layers: model.layers.map(whole) }
    : { ...model, regions: model.regions.map(whole) };
}
