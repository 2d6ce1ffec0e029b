import { events } from '#campaign/collections';
import type { Context } from '#campaign/command';
import { setupOf } from '#campaign/location/setup';
import { bestMagnitude } from '#core/event';
import type { Position } from '#core/geodesy';
import type { Problem } from '#core/problem';
import type { TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { eventsByZone } from '#studies/catalogue/collections';
import { composites, mechanisms, type Composite } from './collections';
import { compositeEvent } from './method/composite';
import { problems } from './method/messages';
import { polarityCount } from './method/rays';
import { LEAST_POLARITIES, type Solution } from './method/solve';
import { everySighted, hasEnough, sightedOf, staleMechanisms, type Sighted } from './results';
import { solveAll } from './solving';

/** With neither a solution nor a problem, it is yet to be solved. */
export type MechanismRow = Position &
  Readonly<{
    id: string;
    timeUs: TimeUs;
    magnitude: number | null;
    polarities: number;
    solution: Solution | null;
    problem: Problem | null;
    isStale: boolean;
  }>;

export function mechanismRows(campaign: Campaign): MechanismRow[] {
  return campaign.derived(everySighted).map((event) => rowOf(campaign, event));
}

/** Those with a mechanism, found without reading any other event. */
export function solvedRows(campaign: Campaign): (MechanismRow & { solution: Solution })[] {
  return campaign
    .ids(mechanisms)
    .flatMap((id) => sightedOf(campaign, id) ?? [])
    .map((event) => rowOf(campaign, event))
    .flatMap((row) => (row.solution ? { ...row, solution: row.solution } : []))
    .sort((one, other) => one.timeUs - other.timeUs);
}

function rowOf(campaign: Campaign, event: Sighted): MechanismRow {
  const { id, origin } = event;
  const { latitude, longitude, depthKm, timeUs } = origin;
  const outcome = campaign.shared(mechanisms, id)?.outcome;
  const polarities = polarityCount([event]);
  const lack = hasEnough(event) ? null : problems.tooFew(polarities, LEAST_POLARITIES);
  return {
    ...{ id, latitude, longitude, depthKm, timeUs, polarities },
    magnitude: bestMagnitude(campaign.shared(events, id)?.magnitudes, origin),
    solution: outcome?.value ?? null,
    problem: outcome ? (outcome.problem ?? null) : lack,
    isStale: campaign.derived(staleMechanisms).has(id),
  };
}

/** Those of its events that have a first motion to give, by time. */
export function membersOf(campaign: Campaign, { zoneId, members }: Composite): Sighted[] {
  const ids = new Set(
    zoneId === undefined
      ? members.map(({ eventId }) => eventId)
      : campaign.derived(eventsByZone).find(({ id }) => id === zoneId)?.eventIds,
  );
  return campaign.derived(everySighted).filter((one) => ids.has(one.id) && polarityCount([one]));
}

/** Every composite that has events, as an event at their middle. */
export async function solveComposites(context: Context) {
  const { campaign } = context;
  const pooled = campaign
    .all(composites)
    .map((composite) => ({ composite, members: membersOf(campaign, composite) }))
    .filter(({ members }) => members.length > 0);
  const groups = pooled.map(({ members }) => members);
  const outcomes = groups.length > 0 ? await solveAll(context, setupOf(campaign), groups) : [];
  return pooled.map(({ composite, members }, at) => ({
    ...compositeEvent(composite.name, members),
    compositeId: composite.id,
    eventCount: members.length,
    mechanism: outcomes[at].value,
    problem: outcomes[at].problem,
  }));
}
