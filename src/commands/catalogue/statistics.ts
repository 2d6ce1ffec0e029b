import { locatedEvents, sections, zones } from '#campaign/zones';
import { drawnDipDeg } from '#methods/catalogue/drawn-line';
import { selectEvents, type Zone } from '#methods/catalogue/filter';
import type { Section } from '#methods/catalogue/section';
import {
  summariseEvents,
  summariseSection,
  type SectionSummary,
  type Summary,
} from '#methods/catalogue/summary';
import type { Campaign } from '#store/campaign';

export type CatalogueStatistics = Readonly<{
  all: Summary;
  zones: (Zone & Summary)[];
  sections: (Section & SectionSummary & { drawnDipDeg: number | null })[];
}>;

/** Of the whole catalogue, each zone and each section, from the origins as they are now. */
export function catalogueStatistics(campaign: Campaign): CatalogueStatistics {
  const events = locatedEvents(campaign);
  return {
    all: summariseEvents(events),
    zones: campaign
      .all(zones)
      .map((zone) => ({ ...zone, ...summariseEvents(selectEvents(events, zone.filter)) })),
    sections: campaign.all(sections).map((section) => ({
      ...section,
      ...summariseSection(events, section),
      drawnDipDeg: section.drawn ? drawnDipDeg(section.drawn) : null,
    })),
  };
}
