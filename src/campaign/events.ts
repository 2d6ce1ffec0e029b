import type { SeismicEvent } from '#core/event';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import type { Reading } from '#core/reading';
import { extent } from '#core/statistics';
import type { Campaign, Edit, Reaction } from '#store/campaign';
import { hashText } from '#store/records';
import {
  events,
  locationSetup,
  models,
  origins,
  preferredOrigins,
  readings,
  type EventRecord,
  type LocationSetup,
  type NamedModel,
  type OriginRecord,
  type ReadingsSummary,
} from './collections';
import { stationPeriods } from './network/collections';
import { inPeriods, type StationPeriod } from './network/method/periods';
import type { StoredReading } from './stored-reading';

/** For `campaign.derived`: after each edit, several views want them all. */
export function everyEvent(campaign: Campaign): readonly EventRecord[] {
  return campaign.all(events);
}

/** As they were read: for editing them, and for finding them on their records. */
export function readingsOf(campaign: Campaign, eventId: string): StoredReading[] {
  return campaign.find(readings, eventId)?.readings ?? [];
}

export function everyPeriod(campaign: Campaign): readonly StationPeriod[] {
  return campaign.all(stationPeriods);
}

/** With their stations' periods applied, in the same order: for computing and exporting. */
export function correctedReadingsOf(campaign: Campaign, eventId: string): StoredReading[] {
  return inPeriods(readingsOf(campaign, eventId), campaign.derived(everyPeriod));
}

/** All that locating takes from readings. An amplitude or a first motion moves no hypocentre. */
export function locatingReadings(list: readonly Reading[]): Reading[] {
  return list
    .filter(({ phase }) => phase === 'P' || phase === 'S' || phase === 'coda')
    .map(({ station, phase, timeUs, weightCode, isExcluded, isClockUntrusted, source }) => ({
      station,
      phase,
      timeUs,
      weightCode,
      isExcluded: isExcluded || undefined,
      isClockUntrusted: isClockUntrusted || undefined,
      source,
    }));
}

export function summaryOfReadings(list: readonly StoredReading[]): ReadingsSummary {
  const measured = list.filter((one) => one.measured);
  return {
    firstReadingUs: list.length > 0 ? extent(list.map(({ timeUs }) => timeUs))[0] : null,
    readingCount: list.length,
    // Their fields are in one order and hold no fractions, so plain JSON serves, and is quicker.
    readingsStamp: hashText(JSON.stringify(locatingReadings(list))),
    staleAmplitudeCount:
      measured.length > 0
        ? measured.filter((one) => one.isStale && !one.isExcluded).length
        : undefined,
  };
}

/** Their ids. Only such an event has the count, even where it is zero. */
export function eventsWithMeasuredAmplitudes(campaign: Campaign): string[] {
  return campaign.mentioning(events, ['"staleAmplitudeCount":']);
}

/** Replaces an event's readings, making the event if it is new. */
export function putReadings(edit: Edit, eventId: string, list: StoredReading[]): EventRecord {
  const summary = summaryOfReadings(inPeriods(list, everyPeriod(edit.campaign)));
  const event = { ...edit.campaign.find(events, eventId), id: eventId, ...summary };
  edit.put(events, event);
  edit.put(readings, { id: eventId, readings: list });
  return event;
}

/** For readings that change in some other way, as in a merge, or by a period of their station. */
export const eventsSumUpReadings: Reaction = {
  of: [readings, stationPeriods],
  follow(edit, changes) {
    const { campaign } = edit;
    const periods = everyPeriod(campaign);
    const revised =
      changes(stationPeriods).length > 0
        ? campaign.ids(readings).map((id) => ({ id, after: undefined }))
        : changes(readings);
    for (const { id, after } of revised) {
      const event = campaign.find(events, id);
      const list = after?.readings ?? readingsOf(campaign, id);
      const summary = summaryOfReadings(inPeriods(list, periods));
      if (event) edit.put(events, { ...event, ...summary });
    }
  },
};

/** Stores an origin and makes it the event's preferred one. */
export function putPreferredOrigin(edit: Edit, origin: OriginRecord): void {
  edit.put(origins, origin);
  edit.put(preferredOrigins, origin);
}

/** An event with its readings and preferred origin, as methods and writers of files take it. */
export function wholeEvent(campaign: Campaign, event: EventRecord): SeismicEvent {
  const { id, holds, magnitudes, extra, status } = event;
  const origin = campaign.find(preferredOrigins, id);
  const list = correctedReadingsOf(campaign, id).map((one) =>
    one.isStale ? { ...one, isExcluded: true } : one,
  );
  return { id, readings: list, origin, holds, magnitudes, extra, status };
}

export function currentSetup(campaign: Campaign): LocationSetup {
  const stored = campaign.find(locationSetup, 'location');
  const settings = { ...DEFAULT_LOCATION_SETTINGS, ...stored?.settings };
  return { id: 'location', modelId: stored?.modelId ?? null, settings };
}

/** The model chosen for locating, or else the first. */
export function currentModel(campaign: Campaign): NamedModel | undefined {
  const { modelId } = currentSetup(campaign);
  return (modelId === null ? undefined : campaign.find(models, modelId)) ?? campaign.all(models)[0];
}
