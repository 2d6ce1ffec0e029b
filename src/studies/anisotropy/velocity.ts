import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { bestPicks } from '#campaign/event-records/method/arrivals';
import { correctedReadingsOf } from '#campaign/events';
import { setupOf } from '#campaign/location/setup';
import { keptOrigins } from '#campaign/status';
import { chunked } from '#core/lists';
import { UNUSED_WEIGHT_CODE } from '#core/reading';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import { velocityStudies } from './collections';
import type { Passage } from './method/azimuthal-velocity';
import {
  sectorsByIncidence,
  timeLine,
  velocityChoicesSchema,
  withIncidence,
  type VelocityChoices,
} from './method/sectors';
import { locationErrorKm } from './results';
import { anisotropyTasks } from './task-areas';

const PICKS_PER_BATCH = 500;
const REPORT = text('Change the velocities in the report', 'Cambiar las velocidades del informe');

const stationSchema = z.object({ station: z.string().min(1) });

/** One wave's travel times to a station from the well-located events, against the campaign's model. */
export async function passagesOf(
  { campaign, pool, signal }: Context,
  { station, wave, maxErrorKm }: Pick<VelocityChoices, 'wave' | 'maxErrorKm'> & { station: string },
): Promise<Passage[]> {
  const setup = setupOf(campaign);
  const picks = keptOrigins(campaign)
    .filter((origin) => (locationErrorKm(origin) ?? Infinity) <= (maxErrorKm ?? Infinity))
    .flatMap(({ eventId: event, timeUs, latitude, longitude, depthKm }) => {
      const own = correctedReadingsOf(campaign, event).filter(
        (each) => foldCode(each.station) === foldCode(station),
      );
      const { p, s, disputed } = bestPicks(own);
      const reading = wave === 'P' ? p : s;
      if (
        !reading ||
        disputed?.includes(wave) ||
        reading.weightCode === UNUSED_WEIGHT_CODE ||
        p?.isClockUntrusted ||
        s?.isClockUntrusted
      )
        return [];
      return [
        {
          event,
          origin: { timeUs, latitude, longitude, depthKm },
          reading: { ...reading, phase: wave },
        },
      ];
    });
  const batches = chunked(picks, PICKS_PER_BATCH).map((own) => ({ setup, picks: own }));
  return (await pool.map(anisotropyTasks, 'passagesTo', batches, { signal })).flat();
}

export const passagesToStation = defineCommand({
  summary: "List one wave's travel times to a station, against the model in use",
  input: z.object({
    station: z.string(),
    wave: z.enum(['P', 'S']),
    /** Of the larger of ERH and ERZ. With a limit, an event without errors is left out. */
    maxErrorKm: z.number().positive().nullable(),
  }),
  run: (input, context) => passagesOf(context, input),
});

export const velocityCommands = {
  'velocity.passages': passagesToStation,

  'velocity.sectors': defineCommand({
    summary: "Give a station's mean velocity by sector and incidence, with t tests",
    input: velocityChoicesSchema.omit({ partingKm: true }).extend(stationSchema.shape),
    async run(input, context) {
      const passages = withIncidence(await passagesOf(context, input), input.incidenceBy);
      return { classes: sectorsByIncidence(passages, input.edgesDeg), line: timeLine(passages) };
    },
  }),

  'velocity.reported': defineCommand({
    summary: 'List the stations whose velocities are in the report, with their choices',
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(velocityStudies),
  }),

  'velocity.report': defineCommand({
    summary: "Put a station's velocities in the report with these choices; null takes them out",
    input: stationSchema.extend({ choices: velocityChoicesSchema.nullable() }),
    run: ({ station: id, choices }, { campaign }) =>
      campaign.change(REPORT, (edit) =>
        choices ? edit.put(velocityStudies, { id, choices }) : edit.remove(velocityStudies, id),
      ),
  }),
};
