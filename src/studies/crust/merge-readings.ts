import type { TableTaker } from '#campaign/study';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import type { SpReading } from '#core/sp-reading';
import type { Edit } from '#store/campaign';
import { spReadings } from './collections';
import { problems } from './messages';

export const spReadingTables: TableTaker = {
  lacks: (campaign, found) => !!found.spReadings?.length && campaign.count(spReadings) === 0,
  take: (edit, found) => mergeSpReadings(edit, found.spReadings ?? []),
};

/** A reading replaces the one of the same event, station and interface, unless it has no event. */
export function mergeSpReadings(edit: Edit, given: readonly SpReading[]): Problem[] {
  if (given.length === 0) return [];
  const keyOf = (one: SpReading): string => JSON.stringify([one.event, one.station, one.interface]);
  const earlier = groupBy(edit.campaign.all(spReadings), keyOf);

  let replaced = 0;
  for (const reading of given) {
    const twin = reading.event.startsWith('#') ? undefined : earlier.get(keyOf(reading))?.shift();
    if (twin) replaced++;
    edit.put(spReadings, { ...reading, id: twin?.id ?? edit.campaign.nextId(spReadings) });
  }
  return replaced > 0 ? [problems.replaced(replaced)] : [];
}
