import { z } from 'zod';
import { inversionSettingsSchema } from '#methods/inversion/settings';
import { defineCommand } from '../command';
import { loadLocationFiles, locationTablesSchema } from '../location/from-files';
import { invertWatched } from './watched';

/** Inverts the events of tables, with no campaign. */
export const invertFiles = defineCommand({
  input: z.object({ files: locationTablesSchema, settings: inversionSettingsSchema }),
  async run({ files, settings }, context) {
    const { stations, model, events, failed, warnings } = await loadLocationFiles(
      context.inbox,
      files,
    );
    const result = await invertWatched(context, { stations, model, events, settings });
    const given = new Map(events.map((event) => [event.id, event]));
    return {
      ...result,
      events: result.events.map(({ eventId, origin }) => ({ ...given.get(eventId)!, origin })),
      dropped: [
        ...failed,
        ...result.dropped.map(({ eventId, problem }) => ({ event: eventId, problem })),
      ],
      warnings: [...warnings, ...result.warnings],
    };
  },
});
