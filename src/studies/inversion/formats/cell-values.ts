import type { BlockModel, Region } from '#core/block-model';
import type { RegionEstimates } from '#core/solved-model';

/** A model that was drawn, or one that a run solved for. */
export type WrittenBlocks = Omit<BlockModel, 'regions'> & {
  regions: (Region & Partial<RegionEstimates>)[];
};
type Getter = (region: WrittenBlocks['regions'][number]) => number | null | undefined;

const vp: Getter = ({ vpKmS, pRays, fixed }) => (pRays === 0 && !fixed ? null : vpKmS);
const vs: Getter = ({ vsKmS, sRays, fixed }) => (sRays === 0 && !fixed ? null : vsKmS);

const GETTERS: Record<string, Getter> = {
  vp_km_s: vp,
  vs_km_s: vs,
  vp_vs: (region) => (vp(region) && vs(region) ? region.vpKmS / region.vsKmS : null),
  fixed: ({ fixed }) => Number(fixed),
  vp_error_km_s: ({ vpErrorKmS }) => vpErrorKmS,
  vs_error_km_s: ({ vsErrorKmS }) => vsErrorKmS,
  vp_resolution: ({ vpResolution }) => vpResolution,
  vs_resolution: ({ vsResolution }) => vsResolution,
  p_rays: ({ pRays }) => pRays,
  s_rays: ({ sRays }) => sRays,
  vp_posterior_error_km_s: ({ vpPosteriorErrorKmS }) => vpPosteriorErrorKmS,
  vs_posterior_error_km_s: ({ vsPosteriorErrorKmS }) => vsPosteriorErrorKmS,
};

/** Each quantity that the model has, cell by cell. A velocity that no ray has touched is null. */
export function cellValues({
  regions,
  cells,
}: WrittenBlocks): [name: string, values: (number | null)[]][] {
  return Object.entries(GETTERS)
    .filter(([, get]) => get(regions[0]) !== undefined)
    .map(([name, get]) => [name, cells.map((region) => get(regions[region]) ?? null)]);
}
