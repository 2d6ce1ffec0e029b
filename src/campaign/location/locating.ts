import { z } from 'zod';
import { locationSettingsSchema } from '#core/location-settings';
import { InputError } from '#core/problem';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { events, locationSetup, stations } from '../collections';
import { defineCommand } from '../command';
import { currentModel, currentSetup } from '../events';
import type { ResultKind } from '../result-kind';
import { isKept } from '../status';
import { locationFailures, magnitudeScales } from './collections';
import { listEvents } from './event-list';
import { magnitudeUpdater } from './magnitudes';
import { actions, problems } from './messages';
import { localScaleSchema } from './method/local-magnitude';
import { relocateEvents, storeRelocation } from './relocation';
import { localScaleOf } from './setup';

/** Those with readings whose origin is out of date or missing. */
function staleEventIds(campaign: Campaign): string[] {
  return listEvents(campaign)
    .filter(isKept)
    .filter(({ readingCount, origin, isStale }) => readingCount > 0 && (isStale || !origin))
    .map(({ id }) => id);
}

/** Stale origins, and failures that might now succeed. One that fails as it stands is left. */
export const originResults: ResultKind = {
  id: 'origins',
  title: text('Origins', 'Orígenes'),
  staleIds(campaign) {
    const failed = new Set(campaign.ids(locationFailures));
    return listEvents(campaign)
      .filter(isKept)
      .filter(
        ({ id, readingCount, origin, isStale, failure }) =>
          !failure && (isStale || (readingCount > 0 && !origin && failed.has(id))),
      )
      .map(({ id }) => id);
  },
  async refresh(context, eventIds) {
    const relocation = await relocateEvents(context, { eventIds });
    const { failures } = context.campaign.change(actions.relocate(eventIds.length), (edit) =>
      storeRelocation(edit, relocation),
    );
    return failures.map(({ eventId, problem }) => problems.aboutEvent(eventId, problem));
  },
};

export const locatingCommands = {
  /** All that the page needs to locate an event by itself. */
  'location.setup': defineCommand({
    summary: 'Give the stations, model, settings and ML scale that locating uses',
    input: z.object({}),
    run: (_, { campaign }) => ({
      stations: campaign.all(stations),
      model: currentModel(campaign) ?? null,
      settings: currentSetup(campaign).settings,
      localScale: localScaleOf(campaign),
    }),
  }),

  'location.configure': defineCommand({
    summary: 'Replace the settings of location',
    input: z.object({ settings: locationSettingsSchema }),
    run({ settings }, { campaign }) {
      const taper = settings.distanceWeighting;
      if (taper && taper.farKm <= taper.nearKm) throw new InputError(problems.distanceTaper);
      campaign.change(actions.configure, (edit) =>
        edit.put(locationSetup, { ...currentSetup(campaign), settings }),
      );
    },
  }),

  /** Stores the distance term and computes every ML again. */
  'location.setLocalScale': defineCommand({
    summary: 'Set the distance term of ML, and compute every ML again',
    input: localScaleSchema,
    run: (scale, { campaign }) =>
      campaign.change(actions.localScale, (edit) => {
        edit.put(magnitudeScales, { id: 'ML', ...scale });
        const updateMagnitude = magnitudeUpdater(edit);
        for (const id of campaign.ids(events)) updateMagnitude(id);
      }),
  }),

  'location.relocate': defineCommand({
    summary: 'Relocate all events, the stale ones, or those listed',
    input: z.object({
      events: z.union([z.enum(['all', 'stale']), z.array(z.string())]).default('all'),
      name: z.string().trim().min(1).optional(),
    }),
    async run({ events: which, name }, context) {
      const { campaign } = context;
      const eventIds =
        which === 'all' ? undefined : which === 'stale' ? staleEventIds(campaign) : which;
      const relocation = await relocateEvents(context, { eventIds });
      const count = relocation.attempts.length;
      if (count === 0) throw new InputError(problems.nothingToRelocate);
      return campaign.change(actions.relocate(count), (edit) =>
        storeRelocation(edit, relocation, name),
      );
    },
  }),
};
