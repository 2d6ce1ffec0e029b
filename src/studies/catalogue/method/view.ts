import { z } from 'zod';
import type { CatalogueEvent } from './catalogue-event';
import { filterSchema, maxMagnitudeOf, selectEvents, type Filter, type Zone } from './filter';
import { projectOnto, type Swath } from './section';
import { summariseEvents, summariseSection, type SectionSummary, type Summary } from './summary';

/** The user's choices on which counts, b-values and dips depend, in the window and the report. */
export const viewSchema = z.object({
  filter: filterSchema.default({}),
  /** The zone that the filter was taken from. */
  zoneId: z.string().nullable().default(null),
  /** Null has it estimated. */
  completeness: z.number().min(-10).max(10).nullable().default(null),
  /** The column of magnitudes that b is taken from. */
  scaleId: z.string().max(100).default('magnitude'),
});
export type View = z.infer<typeof viewSchema>;

export const WHOLE_VIEW: View = viewSchema.parse({});

/** Of events that pass the view's filter, and perhaps a zone's, whose upper limit b allows for too. */
export function summariseInView(
  events: readonly CatalogueEvent[],
  view: View,
  { maxMagnitude }: Pick<Filter, 'maxMagnitude'> = {},
): Summary {
  return summariseEvents(
    events,
    view.completeness ?? undefined,
    view.scaleId,
    maxMagnitudeOf(view.filter, { maxMagnitude }),
  );
}

/** The dip in each zone that holds some of a section's events, but not all. */
export function dipsByZone(
  selected: readonly CatalogueEvent[],
  zones: readonly Zone[],
  swath: Swath,
): (SectionSummary & { name: string })[] {
  if (zones.length < 2) return [];
  const { events } = projectOnto(swath, selected);
  return zones
    .map(({ name, filter }) => ({ name, own: selectEvents(events, filter) }))
    .filter(({ own }) => own.length > 0 && own.length < events.length)
    .map(({ name, own }) => ({ name, ...summariseSection(own, swath) }));
}
