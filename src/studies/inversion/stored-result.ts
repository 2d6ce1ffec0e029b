import type { RegionEstimates } from '#core/solved-model';
import type { Campaign } from '#store/campaign';
import { inversionResults } from './collections';
import type { InversionResult } from './method/result';

/** A run's result. One that was stored without posterior errors gets them from its resolution. */
export function storedResult(campaign: Campaign, id: string): InversionResult & { id: string } {
  const result = campaign.get(inversionResults, id);
  const { model, damping, pickErrorS, varianceInflation = 1 } = result;
  // Such runs damped each velocity by itself, so that P = (1 − R) / θ².
  const posterior = (noiseKmS: number | null, resolution: number): number | null =>
    noiseKmS === null || pickErrorS === null || damping === 0
      ? noiseKmS
      : Math.max(
          noiseKmS,
          pickErrorS * Math.sqrt((varianceInflation * (1 - resolution)) / damping),
        );
  const whole = <Part extends RegionEstimates>(part: Part): Part =>
    part.vpPosteriorErrorKmS !== undefined
      ? part
      : {
          ...part,
          vpPosteriorErrorKmS: posterior(part.vpErrorKmS, part.vpResolution),
          vsPosteriorErrorKmS: posterior(part.vsErrorKmS, part.vsResolution),
        };
  return {
    ...result,
    model:
      'layers' in model
        ? { layers: model.layers.map(whole) }
        : { ...model, regions: model.regions.map(whole) },
  };
}
