import { preferredOrigins, readings, stations } from '#campaign/collections';
import type { Context } from '#campaign/command';
import { currentModel, currentSetup, everyPeriod } from '#campaign/events';
import { numbersOf, setupOf } from '#campaign/location/setup';
import type { ExpectedMotion } from '#campaign/network/method/first-motions';
import { inPeriods } from '#campaign/network/method/periods';
import { staleIdsOf, type ResultKind } from '#campaign/result-kind';
import { isRejected } from '#campaign/status';
import { coupleOf, pRadiation, rayToward } from '#core/double-couple';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import { Network } from '#core/station';
import { text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign, Stamped } from '#store/campaign';
import { digest, type Inputs } from '#store/stamps';
import { mechanisms, type StoredMechanism } from './collections';
import { actions, refusals } from './messages';
import { polarityCount, sightEvent, type SightedEvent } from './method/rays';
import { LEAST_POLARITIES, type Solution } from './method/solve';
import type { NamedEvent } from './method/sphere';
import { currentRatios } from './ratios';
import { solveAll } from './solving';

export type Sighted = NamedEvent & Readonly<{ origin: Origin }>;

/** Nearer to a nodal plane than this share of the greatest amplitude, either first motion will do. */
const NODAL_RADIATION = 0.2;

/** What the search is given of an event; null for one that is rejected or has no origin. */
export function sightedOf(campaign: Campaign, id: string): Sighted | null {
  const origin = campaign.find(preferredOrigins, id);
  if (!origin || isRejected(campaign, id)) return null;
  const { network, useElevation } = campaign.derived(surroundings);
  const asRead = campaign.shared(readings, id)?.readings ?? [];
  const list = inPeriods(asRead, campaign.derived(everyPeriod));
  const ratios = campaign.derived(currentRatios).get(id);
  return { id, origin, ...sightEvent(origin, list, network, useElevation, ratios) };
}

/** The located events of which a first motion was read, or that have a mechanism, by time. */
export function everySighted(campaign: Campaign): Sighted[] {
  const ids = [...campaign.mentioning(readings, ['"polarity":']), ...campaign.ids(mechanisms)];
  return [...new Set(ids)]
    .flatMap((id) => sightedOf(campaign, id) ?? [])
    .sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

export function hasEnough(event: SightedEvent): boolean {
  return polarityCount([event]) >= LEAST_POLARITIES;
}

function surroundings(campaign: Campaign) {
  const model = currentModel(campaign);
  return {
    network: new Network(campaign.all(stations)),
    useElevation: currentSetup(campaign).settings.useElevation,
    // Delays bend no ray.
    modelStamp: digest(model && numbersOf({ ...model, corrections: undefined })),
  };
}

function stampFor(campaign: Campaign, { source, sightings }: SightedEvent): Inputs {
  const seen = sightings
    .filter(({ polarity, logRatio }) => polarity || logRatio !== null)
    .map(({ receiver, polarity, logRatio }) => [receiver, polarity, logRatio]);
  return {
    origin: digest(source),
    motions: digest(seen),
    model: campaign.derived(surroundings).modelStamp,
  };
}

export const stampedMechanisms: Stamped<StoredMechanism> = {
  collection: mechanisms,
  stampNow(campaign, { id }) {
    const event = sightedOf(campaign, id);
    return event && stampFor(campaign, event);
  },
};

export function staleMechanisms(campaign: Campaign): ReadonlySet<string> {
  return new Set(staleIdsOf(campaign, stampedMechanisms));
}

/** Those that have enough polarities and no mechanism, and those whose mechanism is stale. */
export function dueIds(campaign: Campaign): string[] {
  const unsolved = campaign
    .derived(everySighted)
    .filter((event) => hasEnough(event) && !campaign.has(mechanisms, event.id));
  return [...unsolved.map(({ id }) => id), ...campaign.derived(staleMechanisms)];
}

/** Solves and stores events. A mechanism that can no longer be found goes. */
export async function storeMechanisms(
  context: Context,
  ids: readonly string[],
): Promise<{ solved: number; refused: number }> {
  const { campaign } = context;
  const due = [...new Set(ids)].flatMap((id) => sightedOf(campaign, id) ?? []).filter(hasEnough);
  const stamps = due.map((event) => stampFor(campaign, event));
  const groups = due.map(({ source, sightings }) => [{ source, sightings }]);
  const outcomes = due.length > 0 ? await solveAll(context, setupOf(campaign), groups) : [];
  const dueNow = new Set(due.map(({ id }) => id));
  campaign.change(actions.solve, (edit) => {
    for (const id of ids) if (!dueNow.has(id)) edit.remove(mechanisms, id);
    due.forEach(({ id }, at) => {
      if (!edit.campaign.has(preferredOrigins, id)) return;
      const [outcome, inputs] = [outcomes[at], stamps[at]];
      edit.put(mechanisms, { id, outcome, programVersion: PROGRAM_VERSION, inputs });
    });
  });
  const solved = outcomes.filter(({ value }) => value).length;
  return { solved, refused: new Set(ids).size - solved };
}

export const mechanismResults: ResultKind = {
  id: 'mechanisms',
  title: text('Focal mechanisms', 'Mecanismos focales'),
  staleIds: (campaign) => [...campaign.derived(staleMechanisms)],
  refresh: (context, ids) => storeMechanisms(context, ids).then(() => []),
};

/** By event, for files, which cannot say that one is stale. */
export function currentMechanisms(campaign: Campaign): {
  byEvent: Map<string, Solution>;
  warnings: Problem[];
} {
  const stale = campaign.derived(staleMechanisms);
  const solved = campaign
    .all(mechanisms)
    .flatMap(({ id, outcome }) => (outcome.value ? [[id, outcome.value] as const] : []));
  const byEvent = new Map(solved.filter(([id]) => !stale.has(id)));
  const staleCount = solved.length - byEvent.size;
  return { byEvent, warnings: staleCount > 0 ? [refusals.staleLeftOut(staleCount)] : [] };
}

/** A mechanism of quality D is too loose to judge a station by. */
export function expectedMotions(campaign: Campaign): ExpectedMotion {
  const { byEvent } = campaign.derived(currentMechanisms);
  return (eventId, { azimuthDeg, takeoffDeg }) => {
    const found = byEvent.get(eventId);
    if (!found || found.quality === 'D') return null;
    const amplitude = pRadiation(coupleOf(found), rayToward(azimuthDeg, takeoffDeg));
    return Math.abs(amplitude) < NODAL_RADIATION ? null : amplitude > 0 ? 'up' : 'down';
  };
}
