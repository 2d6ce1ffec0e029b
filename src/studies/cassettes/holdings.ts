import { listEvents } from '#campaign/location/event-list';
import { records, type WaveformRecord } from '#campaign/records/collections';
import { eventsOfRecords } from '#campaign/records/overview';
import { spanOf } from '#campaign/records/shelf';
import { hullOf, type Holding } from '#core/holding';
import { groupBy } from '#core/lists';
import type { Campaign } from '#store/campaign';
import { cassettes } from './collections';

/** A cassette ran from its first clock check or trigger to its last. It is read once each trigger is an event's, or noise. */
export function cassetteHoldings(campaign: Campaign): Holding[] {
  const all = campaign.all(cassettes);
  if (all.length === 0) return [];
  const triggersOn = groupBy(campaign.all(records), ({ cassetteId }) => cassetteId);
  const eventsOf = eventsOfRecords(listEvents(campaign));
  const isPlaced = (one: WaveformRecord): boolean => !!one.isNoise || eventsOf(one).length > 0;
  return all.map(({ id, name, card }) => {
    const triggers = triggersOn.get(id) ?? [];
    const timed = triggers.filter(({ isUntimed }) => !isUntimed).map(spanOf);
    const spans = [
      ...timed,
      ...card.checks.map(({ timeUs }) => ({ fromUs: timeUs, toUs: timeUs })),
    ];
    const progress = triggers.every(isPlaced) ? 'read' : 'dated';
    return {
      medium: 'cassette',
      id,
      name,
      station: card.station || null,
      span: spans.length > 0 ? hullOf(spans) : null,
      state: timed.length > 0 ? progress : 'undated',
    };
  });
}
