import type { Campaign } from '#campaign/campaign';
import { events, preferredOrigins } from '#campaign/collections';
import { locatedEvents } from '#campaign/zones';
import type { CatalogueEvent } from '#methods/catalogue/catalogue-event';
import { columnsOf, type CatalogueColumn } from '#methods/catalogue/columns';
import { ownValues } from './own-columns';
import { RESULT_COLUMNS } from './result-columns';

export type Listing = Readonly<{
  events: CatalogueEvent[];
  columns: CatalogueColumn[];
  /** The columns that hold some result whose inputs have changed since. */
  staleColumnIds: string[];
  unlocatedCount: number;
}>;

/** Every located event with all its numbers. A result of Sootline's wins over an imported column. */
export function listCatalogue(campaign: Campaign): Listing {
  const records = campaign.all(events);
  const values = ownValues(records);
  const stale = new Set<string>();
  for (const result of RESULT_COLUMNS.flatMap(({ read }) => read(campaign))) {
    const known = Object.entries(result.values).filter(([, value]) => value !== null);
    values.set(result.eventId, {
      ...values.get(result.eventId),
      ...Object.fromEntries(known),
    } as Record<string, number>);
    if (result.isStale) for (const [id] of known) stale.add(id);
  }
  const located = locatedEvents(campaign, records).map((event) =>
    values.has(event.id) ? { ...event, values: values.get(event.id) } : event,
  );
  return {
    events: located,
    columns: columnsOf(
      located,
      RESULT_COLUMNS.flatMap(({ columns }) => columns),
    ),
    staleColumnIds: [...stale],
    unlocatedCount: records.length - located.length,
  };
}

/** Changes when the listing would, so that saving a zone does not send every event again. */
export function listingVersion(campaign: Campaign): string {
  const names = [
    events.name,
    preferredOrigins.name,
    ...RESULT_COLUMNS.flatMap((one) => one.collections),
  ];
  return [...new Set(names)].flatMap((name) => Object.values(campaign.stamp({ name }))).join();
}
