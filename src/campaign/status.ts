import type { EventStatus } from '#core/event';
import type { Campaign } from '#store/campaign';
import { events, preferredOrigins, type EventRecord, type OriginRecord } from './collections';

// A study takes its events and origins from here, so that none meets a rejected one. A result's
// stamp covers what it was given, so one that rested on a rejected event goes stale by itself.

export function statusOf({ status }: Pick<EventRecord, 'status'>): EventStatus {
  return status ?? 'automatic';
}

export function isKept(event: Pick<EventRecord, 'status'>): boolean {
  return event.status !== 'rejected';
}

export function isRejected(campaign: Campaign, eventId: string | null | undefined): boolean {
  return typeof eventId === 'string' && campaign.derived(rejectedIds).has(eventId);
}

export function keptEvents(campaign: Campaign): EventRecord[] {
  return campaign.all(events).filter(isKept);
}

/** The preferred origin of every event that has one and is not rejected. */
export function keptOrigins(campaign: Campaign): OriginRecord[] {
  const rejected = campaign.derived(rejectedIds);
  return campaign.all(preferredOrigins).filter(({ eventId }) => !rejected.has(eventId));
}

function rejectedIds(campaign: Campaign): ReadonlySet<string> {
  // A column of the user's own may hold the same words.
  const suspects = campaign.mentioning(events, ['"status":"rejected"']);
  return new Set(suspects.filter((id) => !isKept(campaign.get(events, id))));
}
