import type { Standing, Standings } from '#core/standing';
import type { Campaign } from '#store/campaign';
import { listEvents } from './location/event-list';
import { isKept, isRejected, keptEvents } from './status';
import { studiesOf } from './study';

/** What the window marks beside an event, for whatever leaves it. */
export function eventStandings(campaign: Campaign, rows = listEvents(campaign)): Standings {
  const standings = new Map<string, Standing>();
  const of = (id: string): Standing =>
    standings.get(id) ?? standings.set(id, { stale: [] }).get(id)!;
  for (const { id, isStale, failure } of rows.filter(isKept)) {
    if (isStale) of(id).stale.push('origin');
    if (failure) of(id).failure = failure;
  }
  for (const { id, staleAmplitudeCount, magnitudes } of keptEvents(campaign))
    if (staleAmplitudeCount && magnitudes?.ML !== undefined) of(id).stale.push('ml');
  const measured = studiesOf(campaign).flatMap(({ columns = [] }) => columns);
  for (const { eventId, values, isStale } of measured.flatMap(({ read }) => read(campaign)))
    if (isStale && !isRejected(campaign, eventId))
      of(eventId).stale.push(...Object.keys(values).filter((id) => values[id] !== null));
  return standings;
}

/** Keeps what is said of origins and magnitudes, which is all that a bulletin holds. */
export function bulletinStandings(standings: Standings): Standings {
  const isHeld = (id: string): boolean => ['origin', 'ml', 'mw'].includes(id);
  return new Map(
    [...standings].map(([id, one]) => [id, { ...one, stale: one.stale.filter(isHeld) }]),
  );
}
