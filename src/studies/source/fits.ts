import { events } from '#campaign/collections';
import type { Problem } from '#core/problem';
import { roundTo } from '#core/statistics';
import type { Campaign, Edit, Reaction } from '#store/campaign';
import {
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
  type SourceResults,
  type SourceReview,
} from './collections';
import { eventSource } from './method/event-mean';
import { isLeftOut } from './method/exclusions';
import type { SourceFit } from './method/measure';
import { DEFAULT_SOURCE_SETTINGS, type SourceSettings } from './method/settings';

export type StationFit = SourceFit &
  Readonly<{
    station: string;
    sensor: string;
    isSPicked: boolean;
    isPaper: boolean;
    isExcluded: boolean;
    notes: Problem[];
  }>;

export function sourceSettings(campaign: Campaign): SourceSettings {
  return campaign.find(sourceSetup, 'source')?.settings ?? DEFAULT_SOURCE_SETTINGS;
}

export function reviewOf(campaign: Campaign, eventId: string): SourceReview {
  return campaign.find(sourceReviews, eventId) ?? { id: eventId, spectra: {} };
}

export function stationFits(campaign: Campaign, results: SourceResults): StationFit[] {
  const { spectra } = reviewOf(campaign, results.id);
  return results.records.flatMap(
    ({ station, sensor, arrivals: { isSPicked }, isPaper = false, fits, notes }) =>
      fits.map((fit) => ({
        ...fit,
        station,
        sensor,
        isSPicked,
        isPaper,
        notes,
        isExcluded: isLeftOut(spectra, fit.spectrum.id, sensor),
      })),
  );
}

/** An event's means, and the Mw in the catalogue, are those of its stored spectra. */
export const momentMagnitudesFollow: Reaction = {
  of: [sourceResults, sourceReviews, eventSources, events],
  follow(edit, changes) {
    const { campaign } = edit;
    const hadMeans = new Set(changes(eventSources).map(({ id }) => id));
    if (campaign.count(sourceResults) + hadMeans.size === 0) return;
    for (const { id } of [...changes(sourceResults), ...changes(sourceReviews)]) putMeans(edit, id);
    for (const id of new Set([...hadMeans, ...changes(events).map((one) => one.id)])) {
      const mean = campaign.find(eventSources, id);
      // An Mw that a file gave stays until a spectrum replaces it.
      const event = (mean || hadMeans.has(id)) && campaign.find(events, id);
      if (event)
        edit.put(events, {
          ...event,
          magnitudes: { ...event.magnitudes, Mw: mean && roundTo(mean.mw, 2) },
        });
    }
  },
};

function putMeans(edit: Edit, id: string): void {
  const results = edit.campaign.find(sourceResults, id);
  if (!results) return;
  const used = stationFits(edit.campaign, results).filter(({ isExcluded }) => !isExcluded);
  const mean = eventSource(
    used.map(({ station, estimate }) => ({ station, ...estimate })),
    results.settings,
  );
  if (mean) edit.put(eventSources, { id, ...mean });
  else edit.remove(eventSources, id);
}
