import type { Campaign } from '#store/campaign';
import { locatedEvents, sections, zones } from './collections';
import { listCatalogue } from './listing';
import type { CatalogueEvent } from './method/catalogue-event';
import { drawnDipDeg } from './method/drawn-line';
import { selectEvents, type Zone } from './method/filter';
import type { Section } from './method/section';
import { summariseSection, type SectionSummary, type Summary } from './method/summary';
import { summariseInView, WHOLE_VIEW, type View } from './method/view';

export type CatalogueStatistics = Readonly<{
  all: Summary;
  zones: (Zone & Summary)[];
  sections: (Section & SectionSummary & { drawnDipDeg: number | null })[];
}>;

/** The events that pass the view's filter. Only another scale needs their further columns. */
export function eventsInView(campaign: Campaign, { filter, scaleId }: View): CatalogueEvent[] {
  const all =
    scaleId === WHOLE_VIEW.scaleId ? locatedEvents(campaign) : listCatalogue(campaign).events;
  return selectEvents(all, filter);
}

/** Of all the events in view, each zone and each section, from the origins as they are now. */
export function catalogueStatistics(
  campaign: Campaign,
  view = WHOLE_VIEW,
  events = eventsInView(campaign, view),
): CatalogueStatistics {
  return {
    all: summariseInView(events, view),
    zones: campaign.all(zones).map((zone) => ({
      ...zone,
      ...summariseInView(selectEvents(events, zone.filter), view, zone.filter),
    })),
    sections: campaign.all(sections).map((section) => ({
      ...section,
      ...summariseSection(events, section),
      drawnDipDeg: section.drawn ? drawnDipDeg(section.drawn) : null,
    })),
  };
}
