import { originDetails, readings } from '#campaign/collections';
import { everyEvent } from '#campaign/events';
import { isKept } from '#campaign/status';
import { studiesOf } from '#campaign/study';
import type { CatalogueColumn } from '#core/catalogue-column';
import type { Campaign } from '#store/campaign';
import type { Named } from '#store/collection';
import {
  catalogueViews,
  locatedEvents,
  overlays,
  overlayShapes,
  sections,
  zones,
} from './collections';
import { mapSettings, reliefTiles } from './ground/collections';
import type { CatalogueEvent } from './method/catalogue-event';
import { columnsOf } from './method/columns';
import { ownValues } from './own-columns';

export type Listing = Readonly<{
  events: CatalogueEvent[];
  columns: CatalogueColumn[];
  /** The columns that hold some result whose inputs have changed since. */
  staleColumnIds: string[];
  unlocatedCount: number;
}>;

/** Every located event with all its numbers. A result of Sootline's wins over an imported column. */
export function listCatalogue(campaign: Campaign): Listing {
  const records = campaign.derived(everyEvent).filter(isKept);
  const measured = studiesOf(campaign).flatMap(({ columns = [] }) => columns);
  const values = ownValues(records);
  const stale = new Set<string>();
  for (const result of measured.flatMap(({ read }) => read(campaign))) {
    const known = Object.entries(result.values).filter(([, value]) => value !== null);
    values.set(result.eventId, {
      ...values.get(result.eventId),
      ...Object.fromEntries(known),
    } as Record<string, number>);
    if (result.isStale) for (const [id] of known) stale.add(id);
  }
  if (records.some(({ staleAmplitudeCount }) => staleAmplitudeCount)) stale.add('ml');
  const located = locatedEvents(campaign).map((event) =>
    values.has(event.id) ? { ...event, values: values.get(event.id) } : event,
  );
  return {
    events: located,
    columns: columnsOf(
      located,
      measured.flatMap(({ columns }) => columns),
    ),
    staleColumnIds: [...stale],
    unlocatedCount: records.length - located.length,
  };
}

/** Changes when the listing would, so that saving a zone does not send every event again. */
export function listingVersion(campaign: Campaign): string {
  const unread: Named[] = [
    zones,
    sections,
    catalogueViews,
    overlays,
    overlayShapes,
    reliefTiles,
    mapSettings,
    originDetails,
    readings,
  ];
  return campaign.fingerprint(campaign.schema.collections.filter((one) => !unread.includes(one)));
}
