import { z } from 'zod';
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
        const { latitude, longitude, depthKm } = campaign.get(preferredOrigins, id);
        return {
          id,
          start: { latitude, longitude, depthKm },
          holds: campaign.get(events, id).holds,
          readings: locatingReadings(correctedReadingsOf(campaign, id)),
        };
      });
      return { total: located.length, events: sample };
    },
  }),
};
