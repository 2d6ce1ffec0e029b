import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { loadLocationFiles, locationTablesSchema } from '#campaign/location/from-files';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { InputError, type Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { readAnyModel } from '#formats/any-file';
import { readTrust } from '#formats/models/model-json';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import { InlinePool } from '#jobs/pool';
import { gridSchema } from './block-models';
import { problems } from './messages';
import { withTopFixed } from './method/blocks/edits';
import { groupedByVelocity } from './method/blocks/grouping';
import { alongStrike, blocksFrom } from './method/blocks/resample';
import { loadVelestRun } from './velest-run';
import { invertWatched } from './watched';

/** In layers, fewer take less time on one thread than others need to start and warm up. */
const FEW_READINGS = 50_000;

/** Inverts the events of tables, or runs a VELEST control file, with no campaign. */
export const invertFiles = defineCommand({
  summary: 'Invert the events of tables or of a VELEST control file, without importing them',
  input: z.object({
    files: z.union([
      z.object({ control: z.string(), choices: readChoicesSchema.prefault({}) }),
      locationTablesSchema,
    ]),
    /** Each that is given replaces the control file's own, or the default. */
    changes: z.custom<z.input<typeof inversionSettingsSchema>>(),
    /** Whether a small job may stay on this thread. */
    mayStayInline: z.boolean().default(false),
  }),
  async run({ files, changes, mayStayInline }, context) {
    const { stations, model, events, warnings, ...own } = await ('control' in files
      ? loadVelestRun(context.inbox, files.control, files.choices)
      : loadLocationFiles(context.inbox, files));
    const settings = inversionSettingsSchema.parse({
      ...('control' in files ? own.settings : { flattenEarth: model.isSpherical }),
      ...givenOnly(changes),
    });
    const isSmall =
      !model.blocks && sum(events.map(({ readings }) => readings.length)) < FEW_READINGS;
    const { signal, report } = context;
    const pool = mayStayInline && isSmall ? new InlinePool() : context.pool;
    const result = await invertWatched(
      { pool, signal, report },
      { stations, model, events, settings },
    );
    const given = new Map(events.map((event) => [event.id, event]));
    return {
      ...result,
      stations,
      settings,
      events: result.events.map(({ eventId, origin }) => ({ ...given.get(eventId)!, origin })),
      dropped: result.dropped.map(({ eventId, problem }) => ({ event: eventId, problem })),
      warnings: [...warnings, ...result.warnings],
    };
  },
});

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
    const given = givenOnly(changes);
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

function givenOnly(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
