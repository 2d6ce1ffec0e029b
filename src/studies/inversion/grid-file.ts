import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { InputError, type Problem } from '#core/problem';
import { readAnyModel } from '#formats/any-file';
import { readTrust } from '#formats/models/model-json';
import { withoutGaps } from '#formats/table/kinds/common';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import { gridSchema } from './block-models';
import { problems } from './messages';
import { withTopFixed } from './method/blocks/edits';
import { groupedByVelocity } from './method/blocks/grouping';
import { alongStrike, blocksFrom } from './method/blocks/resample';

/** Blocks, strips or megablocks from a model's file. With no change asked for, the model as it is. */
export const gridFile = defineCommand({
  summary: "Make blocks, strips or megablocks from a model's file",
  input: z.object({
    model: z.string(),
    choices: readChoicesSchema.default({}),
    grid: gridSchema.partial(),
    isStrips: z.boolean().default(false),
    groupCount: z.number().int().min(1).optional(),
    isTopFixed: z.boolean().default(false),
  }),
  async run({ model: token, choices, grid: changes, isStrips, groupCount, isTopFixed }, { inbox }) {
    const warnings: Problem[] = [];
    const source = await loadSource(inbox.get(token));
    const model = await readAnyModel(source, { ...choices, warn: (found) => warnings.push(found) });
    const given = withoutGaps(changes);
    const grid = gridSchema.safeParse({ azimuthDeg: 0, ...model.blocks, ...given }).data;
    if (!grid) throw new InputError(problems.needsBlocks);
    const trust = model.blocks && readTrust(source);
    const isKept = model.blocks && Object.keys(given).length === 0 && !isStrips;
    let blocks = isKept
      ? model.blocks!
      : blocksFrom(model, isStrips ? alongStrike(grid) : grid, trust);
    if (isTopFixed) blocks = withTopFixed(blocks);
    if (groupCount) blocks = groupedByVelocity(blocks, groupCount, isKept ? trust : undefined);
    return { blocks, warnings };
  },
});
