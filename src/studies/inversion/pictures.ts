import { z } from 'zod';
import { preferredOrigins, stations } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { correctedReadingsOf } from '#campaign/events';
import { separationKm } from '#campaign/location/method/minima';
import { withGrids } from '#campaign/travel-time/time-grids';
import { locationSettingsOf } from '#core/inversion-settings';
import type { Origin } from '#core/origin';
import { median } from '#core/statistics';
import type { Campaign } from '#store/campaign';
import { inversionResults, inversionRuns } from './collections';
import { modelOfResult } from './method/result';
import { inversionTasks } from './task-areas';

/** Rays are drawn for an even sample of this many events; more would hide the model. */
const EVENTS_WITH_RAYS = 120;

function originsOf(campaign: Campaign, id: string): Map<string, Origin> {
  return new Map(
    campaign.get(inversionResults, id).events.map(({ eventId, origin }) => [eventId, origin]),
  );
}

export const pictureCommands = {
  'inversions.hypocentres': defineCommand({
    summary: 'List the hypocentres that a run found',
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) =>
      [...originsOf(campaign, id)].map(([eventId, { latitude, longitude, depthKm }]) => ({
        id: eventId,
        latitude,
        longitude,
        depthKm,
      })),
  }),

  'inversions.moves': defineCommand({
    summary: "Give where a run's events lay in another run, or lie in the catalogue",
    input: z.object({ id: z.string(), fromRunId: z.string().nullable().default(null) }),
    run({ id, fromRunId }, { campaign }) {
      const other = fromRunId === null ? null : originsOf(campaign, fromRunId);
      const pairs = [...originsOf(campaign, id)].flatMap(([eventId, to]) => {
        const from = other ? other.get(eventId) : campaign.find(preferredOrigins, eventId);
        return from ? [{ from, to }] : [];
      });
      return {
        before: pairs.map(({ from: { latitude, longitude, depthKm } }) => ({
          latitude,
          longitude,
          depthKm,
        })),
        medianDeepeningKm:
          pairs.length > 0 ? median(pairs.map(({ from, to }) => to.depthKm - from.depthKm)) : null,
      };
    },
  }),

  /** x, y and z of each corner of some of a block run's rays, in its grid's frame. */
  'inversions.rays': defineCommand({
    summary: "Give the paths of a sample of a block run's P or S rays",
    input: z.object({ id: z.string(), wave: z.enum(['P', 'S']) }),
    async run({ id, wave }, { campaign, pool, signal }) {
      const result = campaign.get(inversionResults, id);
      const stride = Math.ceil(result.events.length / EVENTS_WITH_RAYS);
      const events = result.events
        .filter((_, index) => index % stride === 0)
        .map(({ eventId, origin }) => ({
          origin,
          readings: correctedReadingsOf(campaign, eventId),
        }));
      const settings = locationSettingsOf(campaign.get(inversionRuns, id).settings);
      const given = { stations: campaign.all(stations), model: modelOfResult(result), settings };
      const setup = await withGrids(pool, given, events, signal);
      return pool.run(inversionTasks, 'traceRays', { setup, events, wave }, { signal });
    },
  }),

  /** Two runs over the events that both kept, since only there do their misfits compare. */
  'inversions.compare': defineCommand({
    summary: 'Compare two runs over the events that both kept',
    input: z.object({ ids: z.tuple([z.string(), z.string()]) }),
    run({ ids }, { campaign }) {
      const [first, second] = ids.map((id) => originsOf(campaign, id));
      const pairs = [...first].flatMap(([id, origin]) =>
        second.has(id) ? [[origin, second.get(id)!]] : [],
      );
      if (pairs.length === 0) return null;
      const rmsSOf = (side: number): number =>
        Math.sqrt(
          pairs.reduce((total, pair) => total + (pair[side].rmsS ?? 0) ** 2, 0) / pairs.length,
        );
      return {
        eventCount: pairs.length,
        rmsS: [rmsSOf(0), rmsSOf(1)],
        medianShiftKm: median(pairs.map(([a, b]) => separationKm(a, b))),
        medianDeepeningKm: median(pairs.map(([a, b]) => b.depthKm - a.depthKm)),
      };
    },
  }),
};
