import { isSameEarthquake } from '#core/event';
import { distanceKm } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Hypocentre } from '#core/origin';
import { US_PER_S, type TimeUs } from '#core/time';
import type { Collection, Reader, Sides } from '#store/collection';

type Known = Readonly<{ id: string; firstReadingUs: TimeUs | null }>;
type Placed = Hypocentre & Readonly<{ eventId: string }>;

/** Under different ids, two solutions this close are one earthquake. Aftershocks seldom are. */
const TWIN_ORIGINS = { seconds: 1, km: 20 };

/** For each of their events that we have too, the id of ours. */
export function eventTwins<Event extends Known, Located extends Placed>(
  { collection: events, ours, theirs }: Sides<Event>,
  preferredOrigins: Collection<Located>,
): Map<string, string> {
  const known = new Map(ours.all(events).map((event) => [event.id, event]));
  const byFirstReading = groupBy(known.values(), ({ firstReadingUs }) => firstReadingUs);
  const secondOf = ({ timeUs }: { timeUs: number }): number => Math.floor(timeUs / US_PER_S);
  const bySecond = groupBy(ours.all(preferredOrigins), secondOf);
  const timesOf = (campaign: Reader, event: Event): [number?, number?] => [
    campaign.find(preferredOrigins, event.id)?.timeUs,
    event.firstReadingUs ?? undefined,
  ];
  const byId = (event: Event): string[] => {
    const mine = known.get(event.id);
    return mine && isSameEarthquake(timesOf(theirs, event), timesOf(ours, mine)) ? [mine.id] : [];
  };
  const byTime = ({ id, firstReadingUs }: Event): string[] => {
    const origin = theirs.find(preferredOrigins, id);
    const near = (origin ? [-1, 0, 1] : [])
      .flatMap((step) => bySecond.get(secondOf(origin!) + step) ?? [])
      .filter(({ timeUs }) => Math.abs(timeUs - origin!.timeUs) < TWIN_ORIGINS.seconds * US_PER_S)
      .filter((other) => distanceKm(other, origin!) < TWIN_ORIGINS.km);
    const same = firstReadingUs === null ? [] : (byFirstReading.get(firstReadingUs) ?? []);
    return [...same.map((event) => event.id), ...near.map(({ eventId }) => eventId)];
  };
  // The surest matches are made first, and each of our events is matched once.
  const exactly = (event: Event): string[] =>
    byTime(event).sort((a, b) => Number(b === event.id) - Number(a === event.id));
  const [twins, matched] = [new Map<string, string>(), new Set<string>()];
  const given = theirs.all(events);
  for (const candidatesOf of [exactly, byId]) {
    for (const event of given.filter(({ id }) => !twins.has(id))) {
      const twin = candidatesOf(event).find((id) => !matched.has(id));
      if (twin === undefined) continue;
      twins.set(event.id, twin);
      matched.add(twin);
    }
  }
  return twins;
}
