import type { BlockModel, Region } from './block-model';
import type { Layer } from './layers';

/**
 * How well a region is known. Where no ray crosses it or its velocity is fixed, the error is null
 * and the resolution 0, and the velocity beside them is not an estimate.
 */
export type RegionEstimates = Readonly<{
  /** The part of the error that noise causes. It falls to 0 with the resolution. */
  vpErrorKmS: number | null;
  vsErrorKmS: number | null;
  /** The whole error, which is the one to show. Tests that an earlier version stored lack it. */
  vpPosteriorErrorKmS?: number | null;
  vsPosteriorErrorKmS?: number | null;
  vpResolution: number;
  vsResolution: number;
  pRays: number;
  sRays: number;
}>;
export type SolvedLayer = Layer & RegionEstimates;
export type SolvedRegion = Region & RegionEstimates;
export type SolvedBlocks = Omit<BlockModel, 'regions'> & { regions: SolvedRegion[] };
export type SolvedModel = { layers: SolvedLayer[] } | SolvedBlocks;

export function solvedParts(model: SolvedModel): (SolvedLayer | SolvedRegion)[] {
  return 'layers' in model ? model.layers : model.regions;
}

/** How much each region should count when it is averaged with others: next to nothing without rays. */
export function trustIn(
  parts: readonly Readonly<{ vpResolution: number; vsResolution: number; fixed?: boolean }>[],
): number[] {
  return parts.map((part) =>
    part.fixed ? 1 : 0.001 + (part.vpResolution + part.vsResolution) / 2,
  );
}
