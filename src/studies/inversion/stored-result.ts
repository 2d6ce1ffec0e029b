import { solvedParts, type RegionEstimates } from '#core/solved-model';
import type { Campaign } from '#store/campaign';
import { inversionResults } from './collections';
import type { InversionResult } from './method/result';
import { withWholeErrors } from './method/whole-error';

/** A run's result. One that was stored without posterior errors gets them from its resolution. */
export function storedResult(campaign: Campaign, id: string): InversionResult & { id: string } {
  const result = campaign.get(inversionResults, id);
  const { model, damping, pickErrorS, varianceInflation = 1 } = result;
  if (solvedParts(model).every((part) => part.vpPosteriorErrorKmS !== undefined)) return result;
  // Such runs damped each velocity by itself, so that P = (1 − R) / θ².
  const posterior = (noiseKmS: number | null, resolution: number): number | null =>
    noiseKmS === null || pickErrorS === null || damping === 0
      ? noiseKmS
      : Math.max(
          noiseKmS,
          pickErrorS * Math.sqrt((varianceInflation * (1 - resolution)) / damping),
        );
  const filled = <Part extends RegionEstimates>(part: Part): Part => ({
    ...part,
    vpPosteriorErrorKmS: posterior(part.vpErrorKmS, part.vpResolution),
    vsPosteriorErrorKmS: posterior(part.vsErrorKmS, part.vsResolution),
  });
  const linear =
    'layers' in model
      ? { layers: model.layers.map(filled) }
      : { ...model, regions: model.regions.map(filled) };
  const origins = result.events.map(({ origin }) => origin);
  return { ...result, model: withWholeErrors(linear, origins, varianceInflation) };
}
