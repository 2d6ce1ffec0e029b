import { z } from 'zod';
import { attempt, InputError, type Problem } from '#core/problem';
import { trustIn } from '#core/solved-model';
import { checkModel, modelOfBlocks, type VelocityModel } from '#core/velocity-model';
import { latitudeCell, longitudeCell } from '../table/angle-cells';
import { numberCell, UNITS } from '../table/number-cells';
import { flagCell, nameCell } from '../table/word-cells';
import { decodeText } from '../text/decode';
import { readJson } from '../text/json';
import { field, record } from '../text/json-fields';
import type { Source } from '../text/source';

const number = z.union([z.number(), field(numberCell({ min: -9999, max: 9999 }))]);
/** Wide, so that the model's own check explains most faults; it still shows that 5,500 is 5.5. */
const speed = field(numberCell({ min: -999, max: 999, units: UNITS.kmS }));
/** A result has null for a wave that a station never read. */
const delay = number.nullable().transform((delayS) => delayS ?? 0);
const flag = field(flagCell).optional();

const beside = {
  corrections: z.array(record({ station: field(nameCell), pS: delay, sS: delay })).optional(),
  isSpherical: flag,
};
const layeredSchema = record({
  layers: z.array(record({ topKm: number, vpKmS: speed, vsKmS: speed })),
});
const blocksSchema = record({
  origin: record({ latitude: field(latitudeCell), longitude: field(longitudeCell) }),
  azimuthDeg: number,
  xKm: z.array(number),
  yKm: z.array(number),
  zKm: z.array(number),
  regions: z.array(
    record({
      name: z.preprocess((name) => String(name ?? '').trim(), z.string()),
      vpKmS: speed,
      vsKmS: speed,
      fixed: flag.transform((isFixed) => isFixed ?? false),
    }),
  ),
  cells: z.array(number),
});

export function isModelJson(head: string): boolean {
  const knownKey = /["'“](azimuth_?deg|[xyz]_?km|top_?km|vp_?km_?s)["'”]\s*:/i;
  return /^\s*(\{|\/[/*]|```)/.test(head) && knownKey.test(head);
}

/** A block model, `{ layers }`, or a result of `sootline invert` with its corrections. */
export function readModelJson(source: Source, warn?: (found: Problem) => void): VelocityModel {
  const content = decodeText(source, warn);
  const has = (key: string): boolean =>
    new RegExp(`["'“](${key})["'”]\\s*:\\s*[[{]`, 'i').test(content);
  const shape = has('layers|capas') && !has('cells|celdas') ? layeredSchema : blocksSchema;
  const found = has('model')
    ? readJson(source, record({ ...beside, model: shape }))
    : { model: readJson(source, shape), ...readJson(source, record(beside)) };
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
