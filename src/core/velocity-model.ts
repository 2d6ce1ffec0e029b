import { z } from 'zod';
import { blockModelSchema, checkBlockModel, meanLayers, type BlockModel } from './block-model';
import { checkLayers, layerSchema } from './layers';

/** Seconds added to the times computed in one model, on top of the station's own delays. */
export const stationCorrectionSchema = z.object({
  station: z.string(),
  pS: z.number(),
  sS: z.number(),
});
export type StationCorrection = z.infer<typeof stationCorrectionSchema>;

export const velocityModelSchema = z.object({
  /** Beside `blocks` they are only its mean at each depth, for what can show nothing but layers. */
  layers: z.array(layerSchema),
  /** If present, these decide every travel time. */
  blocks: blockModelSchema.optional(),
  corrections: z.array(stationCorrectionSchema).optional(),
  /** Depths are those of a round Earth, and times allow for it by earth flattening. */
  isSpherical: z.boolean().optional(),
});
export type VelocityModel = z.infer<typeof velocityModelSchema>;

export type Speeds = Readonly<{ vpKmS: number; vsKmS: number }>;

export function modelOfBlocks(blocks: BlockModel): VelocityModel {
  checkBlockModel(blocks);
  return { layers: meanLayers(blocks), blocks };
}

/** A model's parts of uniform velocity: its regions, or else its layers. */
export function regionsOf({ layers, blocks }: VelocityModel): readonly Speeds[] {
  return blocks?.regions ?? layers;
}

/** The same shapes with other velocities. */
export function withSpeeds(model: VelocityModel, speeds: readonly Speeds[]): VelocityModel {
  const replaced = <Part extends Speeds>(part: Part, index: number): Part => ({
    ...part,
    vpKmS: speeds[index].vpKmS,
    vsKmS: speeds[index].vsKmS,
  });
  if (!model.blocks) return { ...model, layers: model.layers.map(replaced) };
  const blocks = { ...model.blocks, regions: model.blocks.regions.map(replaced) };
  return { ...model, layers: meanLayers(blocks), blocks };
}

export function checkModel({ layers, blocks }: VelocityModel): void {
  if (blocks) checkBlockModel(blocks);
  else checkLayers(layers);
}
