import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { loadTraces } from '#campaign/event-records/from-files';
import { locatingReadings } from '#campaign/events';
import {
  loadLocationFiles,
  locationTablesSchema,
  type Failure,
  type LocatedEvent,
  type LocationFiles,
} from '#campaign/location/from-files';
import { batchesOf } from '#campaign/location/locate-events';
import { locationTasks } from '#campaign/task-areas';
import { withGrids } from '#campaign/travel-time/time-grids';
import { InputError } from '#core/problem';
import { archiveOfTraces } from './archive';
import { HYPODD_FILES } from './formats/write';
import { problems } from './messages';
import { relocationSettingsSchema } from './method/settings';
import { prepare, solve, writeForHypodd, type Job } from './running';

/** Relocates the events of tables or of a phase file, with no campaign. */
export const relocateFiles = defineCommand({
  summary: 'Relocate the events of files by double difference, without importing them',
  input: z.object({
    files: locationTablesSchema,
    differences: z.array(z.string()).default([]),
    waveforms: z.array(z.string()).default([]),
    settings: relocationSettingsSchema,
    useElevation: z.boolean().default(true),
    alsoWrite: z.enum(HYPODD_FILES).optional(),
  }),
  async run({ files, differences, waveforms, settings, useElevation, alsoWrite }, context) {
    const { inbox } = context;
    const read = await loadLocationFiles(inbox, files);
    const { stations, model, warnings } = read;
    const setup = { stations, model, settings: { ...read.settings, useElevation } };
    const { started, failed } = await withOrigins(context, { ...read, ...setup });
    if (started.length === 0) throw new InputError(failed[0]?.problem ?? problems.noEvents);
    const traces = waveforms.length > 0 ? await loadTraces(inbox, waveforms, warnings) : null;
    const prepared = await prepare(context, {
      ...{ setup, settings },
      events: started.map(({ id, origin, holds, readings }) => ({
        ...{ id, origin, holds },
        readings: locatingReadings(readings),
      })),
      files: differences.map((token) => inbox.get(token)),
      archive: traces && archiveOfTraces(traces),
    });
    const { outcomes, iterations, warnings: doubts } = await solve(context, prepared);
    const relocated = outcomes.flatMap(({ value, problem }, at) => {
      const { id, magnitudes } = started[at];
      if (problem) failed.push({ event: id, problem });
      return value ? { id, magnitudes, ...value } : [];
    });
    const [written] = alsoWrite ? await writeForHypodd(context, prepared, [alsoWrite]) : [];
    return {
      ...{ relocated, failed, iterations, written },
      families: prepared.families.map(({ members }) => members.map((at) => started[at].id)),
      warnings: [...doubts, ...warnings],
    };
  },
});

/** Events that come with no origin are located first. */
async function withOrigins(
  { pool, signal }: Job,
  { stations, model, settings, events }: LocationFiles,
): Promise<{ started: LocatedEvent[]; failed: Failure[] }> {
  const bare = events.filter(({ origin }) => !origin);
  const setup = await withGrids(pool, { stations, model, settings }, bare, signal);
  const outcomes = await pool.map(locationTasks, 'findOrigins', batchesOf(setup, bare), { signal });
  const found = new Map(outcomes.flat().map((outcome, at) => [bare[at], outcome]));
  const failed: Failure[] = [];
  const started = events.flatMap((event) => {
    const { value, problem } = found.get(event) ?? { value: { origin: event.origin! } };
    if (problem) failed.push({ event: event.id, problem });
    return value ? { ...event, origin: value.origin } : [];
  });
  return { started, failed };
}
