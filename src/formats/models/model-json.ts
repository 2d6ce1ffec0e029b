import { z } from 'zod';
import { blockModelSchema } from '#core/block-model';
import { layerSchema } from '#core/layers';
import { attempt, InputError, type Problem } from '#core/problem';
import { checkModel, modelOfBlocks, type VelocityModel } from '#core/velocity-model';
import { trustIn } from '#methods/inversion/result';
import { decodeText } from '../text/decode';
import { readJson } from '../text/json';
import type { Source } from '../text/source';

/** A result has null for a wave that a station never read. */
const delaySchema = z
  .number()
  .nullable()
  .transform((delayS) => delayS ?? 0);
const besideSchema = z.object({
  corrections: z
    .array(z.object({ station: z.string(), pS: delaySchema, sS: delaySchema }))
    .optional(),
  isSpherical: z.boolean().optional(),
});
const layeredSchema = z.object({ layers: z.array(layerSchema) });

export function isModelJson(head: string): boolean {
  return /^\s*(\{|\/[/*]|```)/.test(head) && /"(azimuthDeg|[xyz]Km|topKm|vpKmS)"\s*:/.test(head);
}

/** A block model, `{ layers }`, or a result of `sootline invert` with its corrections. */
export function readModelJson(source: Source, warn?: (found: Problem) => void): VelocityModel {
  const content = decodeText(source, warn);
  const has = (field: string): boolean => new RegExp(`"${field}"\\s*:\\s*[[{]`).test(content);
  const shape = has('layers') && !has('cells') ? layeredSchema : blockModelSchema;
  const found = has('model')
    ? readJson(source, besideSchema.extend({ model: shape }))
    : { model: readJson(source, shape), ...readJson(source, besideSchema) };
  const { value, problem } = attempt(() => {
    const model = 'layers' in found.model ? found.model : modelOfBlocks(found.model);
    checkModel(model);
    return model;
  });
  if (problem) throw new InputError(problem, { file: source.name });
  return {
    ...value,
    ...(found.corrections?.length ? { corrections: found.corrections } : {}),
    ...(found.isSpherical ? { isSpherical: true } : {}),
  };
}

export function writeModelJson({
  layers,
  blocks,
  corrections,
  isSpherical,
}: VelocityModel): string {
  return `${JSON.stringify({ ...(blocks ?? { layers }), corrections, isSpherical })}\n`;
}

const resolutionSchema = z.object({
  vpResolution: z.number(),
  vsResolution: z.number(),
  fixed: z.boolean().optional(),
});
const resolvedSchema = z.object({
  model: z.object({ regions: z.array(resolutionSchema) }).optional(),
});

/** How far each region of a block result can be believed; undefined for a plain model. */
export function readTrust(source: Source): number[] | undefined {
  const regions = attempt(() => readJson(source, resolvedSchema)).value?.model?.regions;
  return regions && trustIn(regions);
}
