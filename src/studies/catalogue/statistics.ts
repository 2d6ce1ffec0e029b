import type { Campaign } from '#store/campaign';
import { locatedEvents, sections, zones } from './collections';
import { drawnDipDeg } from './method/drawn-line';
import { selectEvents, type Zone } from './method/filter';
import type { Section } from './method/section';
import {
  summariseEvents,
  summariseSection,
  type SectionSummary,
  type Summary,
} from './method/summary';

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
      .map((zone) => ({
        ...zone,
        ...summariseEvents(
          selectEvents(events, zone.filter),
          undefined,
          'magnitude',
          zone.filter.maxMagnitude,
        ),
      })),
    sections: campaign.all(sections).map((section) => ({
      ...section,
      ...summariseSection(events, section),
      drawnDipDeg: section.drawn ? drawnDipDeg(section.drawn) : null,
    })),
  };
}
