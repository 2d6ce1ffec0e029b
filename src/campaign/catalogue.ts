import type { SeismicEvent } from '#core/event';
import type { Reading } from '#core/reading';
import { extent } from '#core/statistics';
import { DEFAULT_LOCATION_SETTINGS } from '#methods/location/settings';
import type { Campaign, Edit } from './campaign';
import type { Inputs } from './collection';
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
} from './collections';

export function readingsOf(campaign: Campaign, eventId: string): Reading[] {
  return campaign.find(readings, eventId)?.readings ?? [];
}

/** Replaces an event's readings, making the event if it is new. */
export function putReadings(edit: Edit, eventId: string, list: Reading[]): EventRecord {
  const event = {
    ...edit.campaign.find(events, eventId),
    id: eventId,
    firstReadingUs: list.length > 0 ? extent(list.map(({ timeUs }) => timeUs))[0] : null,
    readingCount: list.length,
  };
  edit.put(events, event);
  edit.put(readings, { id: eventId, readings: list });
  return event;
}

/** Stores an origin and makes it the event's preferred one. */
export function putPreferredOrigin(edit: Edit, origin: OriginRecord): void {
  edit.put(origins, origin);
  edit.put(preferredOrigins, origin);
}

/** An event with its readings and preferred origin, as methods and writers of files take it. */
export function wholeEvent(campaign: Campaign, event: EventRecord): SeismicEvent {
  const { id, holds, magnitudes, extra } = event;
  const origin = campaign.find(preferredOrigins, id);
  return { id, readings: readingsOf(campaign, id), origin, holds, magnitudes, extra };
}

/** The inputs of a result that rests on an event: a moved pick or a new origin makes it stale. */
export function stampEvent(campaign: Campaign, eventId: string): Inputs {
  return { ...campaign.stamp(readings, eventId), ...campaign.stamp(preferredOrigins, eventId) };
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
