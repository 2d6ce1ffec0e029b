import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { loadLocationFiles, locationTablesSchema } from '#campaign/location/from-files';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { sum } from '#core/statistics';
import { withoutGaps } from '#formats/table/kinds/common';
import { readChoicesSchema } from '#formats/text/options';
import { InlinePool } from '#jobs/pool';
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
      ? (await import('./velest-run')).loadVelestRun(context.inbox, files.control, files.choices)
      : loadLocationFiles(context.inbox, files));
    const settings = inversionSettingsSchema.parse({
      ...('control' in files ? own.settings : { flattenEarth: model.isSpherical }),
      ...withoutGaps(changes),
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
