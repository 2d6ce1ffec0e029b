import { isRejected } from '#campaign/status';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { foldCode } from '#core/station';
import { secondsBetween } from '#core/time';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets, type Envelope } from '../collections';
import { problems } from '../messages';

/** A typed origin time this near to another is that of the same earthquake. */
export const SAME_ORIGIN_S = 5;

/** By the id of each fitted envelope that a newer one of its coda displaces, the id of that one. */
export function displacedEnvelopes(campaign: Campaign): Map<string, string> {
  const newestFirst = campaign
    .all(envelopes)
    .filter(({ estimates, flatSlopes }) => estimates.length > 0 || flatSlopes)
    .sort((one, other) => other.id.localeCompare(one.id, 'en', { numeric: true }));
  const displaced = new Map<string, string>();
  for (const own of groupBy(newestFirst, (one) => channelOf(campaign, one)).values()) {
    const counted: Envelope[] = [];
    for (const envelope of own) {
      const newer = counted.find((one) => isSameEarthquake(one, envelope));
      if (newer) displaced.set(envelope.id, newer.id);
      else counted.push(envelope);
    }
  }
  return displaced;
}

/** Those that enter a mean, where a coda counts once, and a rejected event's not at all. */
export function countedEnvelopes(campaign: Campaign): Envelope[] {
  const displaced = campaign.derived(displacedEnvelopes);
  return campaign
    .all(envelopes)
    .filter(({ id, eventId }) => !displaced.has(id) && !isRejected(campaign, eventId));
}

export function twinWarning(campaign: Campaign, id: string): Problem | null {
  const displaced = campaign.derived(displacedEnvelopes);
  if (displaced.has(id)) return problems.displacedEnvelope;
  return [...displaced.values()].includes(id) ? problems.displacingEnvelope : null;
}

/** A sheet may have been scanned twice. */
function channelOf(campaign: Campaign, { sheetId }: Envelope): string {
  const { station, log } = campaign.shared(sheets, sheetId) ?? {};
  return station ? foldCode(`${station}.${log?.component ?? 'Z'}`) : sheetId;
}

function isSameEarthquake(one: Envelope, other: Envelope): boolean {
  if (one.eventId !== null && other.eventId !== null) return one.eventId === other.eventId;
  if (one.originUs === null || other.originUs === null) return false;
  return Math.abs(secondsBetween(one.originUs, other.originUs)) <= SAME_ORIGIN_S;
}
