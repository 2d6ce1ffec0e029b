import { everyEvent } from '#campaign/events';
import { listEvents } from '#campaign/location/event-list';
import { isKept } from '#campaign/status';
import type { Shape } from '#core/shape';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { collection } from '#store/collection';
import { aboutId, aboutName, byName } from '#store/merge/rule';
import { keyedBy, tiedTo } from '#store/references';
import { reduced, typeOf, type CatalogueEvent } from './method/catalogue-event';
import { selectEvents, type Zone } from './method/filter';
import type { Section } from './method/section';
import type { View } from './method/view';

export const zones = collection<Zone>('zones', {
  merging: byName(text('Zones', 'Zonas'), text('Zone', 'Zona')),
});
export const sections = collection<Section>('sections', {
  merging: byName(text('Sections', 'Secciones'), text('Section', 'Sección')),
});

/** One record. In a merge each side keeps its own. */
export const catalogueViews = collection<View & { id: 'view' }>('catalogueViews', {
  references: [tiedTo(zones, 'zoneId', null)],
  merging: { isPersonal: true },
});

/** The id is the name, which is what an event holds as its type. */
export type EventType = { id: string; description: string };
export const eventTypes = collection<EventType>('eventTypes', {
  merging: {
    title: text('Event types', 'Tipos de evento'),
    subject: aboutId(text('Event type', 'Tipo de evento')),
  },
});

/** The user's own map data. The id is that of the original file. */
export type Overlay = { id: string; name: string; isShown: boolean; colour: number };
export const overlays = collection<Overlay>('overlays', {
  merging: {
    title: text('Map layers', 'Capas del mapa'),
    subject: aboutName(text('Map layer', 'Capa del mapa')),
  },
});
/** Apart from the overlay with that id, so that listing overlays stays quick. */
export const overlayShapes = collection<{ id: string; shapes: Shape[] }>('overlayShapes', {
  references: [keyedBy(overlays, 'id')],
});

/** Every event that has an origin and is not rejected, in order of time. */
export function locatedEvents(campaign: Campaign): CatalogueEvent[] {
  const typed = campaign.derived(everyEvent).filter(({ type, extra }) => type ?? extra);
  const types = new Map(typed.map((event) => [event.id, typeOf(event)]));
  const located: CatalogueEvent[] = [];
  for (const { id, timeUs, origin, magnitude } of listEvents(campaign).filter(isKept))
    if (origin) located.push(reduced(id, timeUs!, origin, magnitude, types.get(id) ?? null));
  return located;
}

/** For any method that is split by zone. An event may lie in several zones, or in none. */
export function eventsByZone(campaign: Campaign): (Zone & { eventIds: string[] })[] {
  const all = campaign.all(zones);
  const located = all.length > 0 ? locatedEvents(campaign) : [];
  return all.map((zone) => ({
    ...zone,
    eventIds: selectEvents(located, zone.filter).map(({ id }) => id),
  }));
}
