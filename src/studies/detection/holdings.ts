import { listEvents } from '#campaign/location/event-list';
import { setupOf } from '#campaign/location/setup';
import { eventsOfRecords } from '#campaign/records/overview';
import { LONGEST_TRIGGER_S, RecordShelf, spanOf } from '#campaign/records/shelf';
import type { Holding } from '#core/holding';
import { attempt } from '#core/problem';
import { totalSeconds } from '#core/spans';
import type { TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { originals } from '#store/originals';
import { Archive, hoursOf } from './archive';
import { searchedHours } from './collections';
import { hoursToPick } from './search';

/** A record is read once all its hours are searched, and a trigger also once it is an event's, or noise. */
export function digitalHoldings(campaign: Campaign): Holding[] {
  const shelf = new RecordShelf(campaign);
  const own = shelf.records.filter((one) => one.kind !== 'paper' && one.cassetteId === undefined);
  if (own.length === 0) return [];
  const searched = searchedHourEnds(campaign, shelf);
  const eventsOf = eventsOfRecords(listEvents(campaign));
  return own.map((record) => {
    const span = record.isUntimed ? null : spanOf(record);
    const isTrigger = totalSeconds([record]) <= LONGEST_TRIGGER_S;
    const isRead =
      record.isNoise ||
      (isTrigger && eventsOf(record).length > 0) ||
      (searched.size > 0 && hoursOf([spanOf(record)]).every(({ toUs }) => searched.has(toUs)));
    const progress = isRead ? 'read' : 'dated';
    return {
      medium: 'digital',
      id: record.id,
      name: campaign.shared(originals, record.originalId)?.name ?? '',
      station: record.station || null,
      span,
      state: span ? progress : 'undated',
      isTrigger,
    };
  });
}

/** Of the hours whose search still holds. */
function searchedHourEnds(campaign: Campaign, shelf: RecordShelf): Set<TimeUs> {
  const setup = campaign.count(searchedHours) > 0 && attempt(() => setupOf(campaign)).value;
  if (!setup) return new Set();
  return new Set(
    hoursToPick(new Archive(shelf, setup.stations), setup)
      .filter(({ id, stamp }) => campaign.find(searchedHours, id)?.stamp === stamp)
      .map(({ span }) => span.toUs),
  );
}
