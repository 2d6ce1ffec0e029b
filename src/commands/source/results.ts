import type { Campaign, Edit } from '#campaign/campaign';
import { events } from '#campaign/collections';
import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
  type SourceResults,
  type SourceReview,
} from '#campaign/source';
import type { Problem } from '#core/problem';
import { roundTo } from '#core/statistics';
import { eventSource } from '#methods/source/event-mean';
import type { SourceFit } from '#methods/source/measure';
import {
  DEFAULT_SOURCE_SETTINGS,
  type Attenuation,
  type SourceSettings,
} from '#methods/source/settings';
import { sourceSpan } from '#methods/source/spectra';
import type { Context } from '../command';
import { RecordedEvents } from '../event-records/recorded';
import { dueEvents, measurePlanned, standings, type Standing } from '../event-records/results';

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

export function sourceStandings(
  campaign: Campaign,
  recorded?: RecordedEvents,
): Standing<SourceResults>[] {
  return standings(campaign, sourceResults, sourceSettings(campaign), recorded);
}

export function attenuationOf(campaign: Campaign, station: string): Attenuation | null {
  const found = campaign.find(attenuations, station);
  return found ? { q0: found.q0, exponent: found.exponent } : null;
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
        isExcluded: spectra[fit.spectrum.id]?.isExcluded ?? false,
      })),
  );
}

/** Fits the events' spectra, keeping the analyst's models. `review` stands in for the stored one. */
export async function measureSources(
  { campaign, pool, signal, report }: Context,
  eventIds?: readonly string[],
  review?: SourceReview,
): Promise<SourceResults[]> {
  const [settings, recorded] = [sourceSettings(campaign), new RecordedEvents(campaign)];
  const planned = dueEvents(sourceStandings(campaign, recorded), eventIds).map((event) => {
    const each = recorded.plan(event, (arrivals) => sourceSpan(arrivals, settings));
    const stamps = each.items.map(({ plan }) => campaign.stamp(attenuations, plan.station));
    return { ...each, inputs: Object.assign({}, each.inputs, ...stamps) };
  });
  return measurePlanned(planned, settings, (batches) => {
    const tasks = batches.map((batch) => ({
      settings,
      items: batch.map((item) => {
        const { spectra } = review ?? reviewOf(campaign, item.plan.event);
        const byHand = Object.fromEntries(
          Object.entries(spectra).map(([id, { model }]) => [id, model]),
        );
        return { ...item, byHand, attenuation: attenuationOf(campaign, item.plan.station) };
      }),
    }));
    return pool.map('source', 'measureStored', tasks, {
      signal,
      onProgress: (fraction) => report({ fraction }),
    });
  });
}

/** Stores the results with the event's means, and writes its Mw to the catalogue. */
export function putSourceResults(edit: Edit, results: SourceResults): void {
  const { campaign } = edit;
  const { id } = results;
  const event = campaign.find(events, id);
  if (!event) return;
  const used = stationFits(campaign, results).filter(({ isExcluded }) => !isExcluded);
  const mean = eventSource(
    used.map(({ station, estimate }) => ({ station, ...estimate })),
    results.settings,
  );
  // An Mw that a file gave stays until a spectrum replaces it.
  if (mean || campaign.find(eventSources, id)) {
    const Mw = mean ? roundTo(mean.mw, 2) : undefined;
    edit.put(events, { ...event, magnitudes: { ...event.magnitudes, Mw } });
  }
  edit.put(sourceResults, results);
  if (mean) edit.put(eventSources, { id, ...mean });
  else edit.remove(eventSources, id);
}

/** Every stored result without its spectra: one row an event, and one for each of its fits. */
export function sourceSummary(campaign: Campaign, standing = sourceStandings(campaign)) {
  return {
    events: standing.flatMap(({ id, origin: { timeUs, depthKm }, results, isStale }) => {
      const mean = campaign.find(eventSources, id);
      if (!mean) return [];
      const onPaper = (results ? stationFits(campaign, results) : []).filter(
        (fit) => fit.isPaper && !fit.isExcluded,
      );
      const paperCount = new Set(onPaper.map(({ station }) => station)).size;
      return [{ ...mean, timeUs, depthKm, paperCount, isStale }];
    }),
    fits: standing.flatMap(({ id: eventId, results, isStale }) =>
      (results ? stationFits(campaign, results) : []).map(
        ({ spectrum, correction, estimate, ...rest }) => ({
          eventId,
          id: spectrum.id,
          distanceKm: correction.distanceKm,
          ...estimate,
          ...rest,
          isStale,
        }),
      ),
    ),
  };
}
