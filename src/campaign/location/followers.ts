import { z } from 'zod';
import { bestMagnitude } from '#core/event';
import { thinned } from '#core/lists';
import { events, preferredOrigins } from '../collections';
import { defineCommand } from '../command';
import { correctedReadingsOf, locatingReadings } from '../events';
import { isKept } from '../status';
import { listEvents } from './event-list';
import type { Follower } from './method/following';

export const followerCommands = {
  'location.sample': defineCommand({
    summary:
      'Give located events from all through the catalogue, with their readings, to try a model on',
    input: z.object({ most: z.number().int().min(1).max(5000).default(500) }),
    run({ most }, { campaign }) {
      const located = listEvents(campaign).filter(
        (row) => isKept(row) && row.origin && row.readingCount > 0,
      );
      const sample = thinned(located, most).map(({ id }): Follower => {
        const [{ holds, magnitudes }, origin] = [
          campaign.get(events, id),
          campaign.get(preferredOrigins, id),
        ];
        const { latitude, longitude, depthKm } = origin;
        return {
          id,
          magnitude: bestMagnitude(magnitudes, origin),
          start: { latitude, longitude, depthKm },
          holds,
          readings: locatingReadings(correctedReadingsOf(campaign, id)),
        };
      });
      return { total: located.length, events: sample };
    },
  }),
};
