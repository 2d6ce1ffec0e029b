import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { bestPicks } from '#campaign/event-records/method/arrivals';
import { correctedReadingsOf } from '#campaign/events';
import { setupOf } from '#campaign/location/setup';
import { keptOrigins } from '#campaign/status';
import { chunked } from '#core/lists';
import { UNUSED_WEIGHT_CODE } from '#core/reading';
import { locationErrorKm } from './results';
import { anisotropyTasks } from './task-areas';

const PICKS_PER_BATCH = 500;

/** One wave's travel times to a station from the well-located events, against the campaign's model. */
export const passagesToStation = defineCommand({
  summary: "List one wave's travel times to a station, against the model in use",
  input: z.object({
    station: z.string(),
    wave: z.enum(['P', 'S']),
    /** Of the larger of ERH and ERZ. With a limit, an event without errors is left out. */
    maxErrorKm: z.number().positive().nullable(),
  }),
  async run({ station, wave, maxErrorKm }, { campaign, pool, signal }) {
    const setup = setupOf(campaign);
    const picks = keptOrigins(campaign)
      .filter((origin) => (locationErrorKm(origin) ?? Infinity) <= (maxErrorKm ?? Infinity))
      .flatMap(({ eventId: event, timeUs, latitude, longitude, depthKm }) => {
        const own = correctedReadingsOf(campaign, event).filter(
          (each) => each.station.toUpperCase() === station.toUpperCase(),
        );
        const { p, s } = bestPicks(own);
        const reading = wave === 'P' ? p : s;
        if (
          !reading ||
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
  },
});
