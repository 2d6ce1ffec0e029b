import type { Outcome, Problem } from '#core/problem';
import { summariseGroup, type GroupSummary } from '#core/student-t';
import { estimateB, type BValue } from './b-value';
import type { CatalogueEvent } from './catalogue-event';
import { columnValues } from './columns';
import { fitDip, type DipFit } from './dip';
import { binMagnitudes, type MagnitudeBins } from './magnitude-bins';
import { projectOnto, type Swath } from './section';

export type Summary = Readonly<{
  count: number;
  depthKm: GroupSummary | null;
  bins: MagnitudeBins;
  bValue: Outcome<BValue>;
}>;

export type SectionSummary = Readonly<{ count: number; fit: Outcome<DipFit> }>;

/** `maxMagnitude` is the upper limit by which the events were selected, which b must allow for. */
export function summariseEvents(
  events: readonly CatalogueEvent[],
  completeness?: number,
  scaleId = 'magnitude',
  maxMagnitude?: number,
): Summary {
  const bins = binMagnitudes(columnValues(events, scaleId), maxMagnitude);
  return {
    count: events.length,
    depthKm: summariseGroup(events.map(({ depthKm }) => depthKm)),
    bins,
    bValue: estimateB(bins, completeness),
  };
}

export function summariseSection(events: readonly CatalogueEvent[], swath: Swath): SectionSummary {
  const { alongKm, depthKm } = projectOnto(swath, events);
  return { count: alongKm.length, fit: fitDip(alongKm, depthKm) };
}

/** Why there is no figure, or else why it may be wrong. */
export function remarksOn({ value, problem }: Outcome<{ caveats: Problem[] }>): Problem[] {
  return problem ? [problem] : value.caveats;
}
