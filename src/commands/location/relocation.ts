import type { Edit } from '#campaign/campaign';
import { putReadings, readingsOf } from '#campaign/catalogue';
import type { Inputs } from '#campaign/collection';
import {
  events,
  originDetails,
  origins,
  originSets,
  preferredOrigins,
  readings,
  stations,
  type OriginSet,
} from '#campaign/collections';
import { locationFailures } from '#campaign/location';
import { hashText } from '#campaign/records';
import { attempt, type Outcome, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { PROGRAM_VERSION } from '#core/version';
import { locateEvents } from '#jobs/locate-events';
import type { Location } from '#methods/location/location';
import { Locator } from '#methods/location/locator';
import type { Context } from '../command';
import { magnitudeUpdater } from './magnitudes';
import { actions } from './messages';
import { numbersOf, setupOf, type Setup } from './setup';

type Attempt = Readonly<{
  eventId: string;
  readings: Reading[];
  inputs: Inputs;
  outcome: Outcome<Location>;
}>;

/** Events located but not yet stored. */
export type Relocation = Readonly<{ setup: Setup; inputs: Inputs; attempts: Attempt[] }>;

export type RelocationReport = Readonly<{
  /** Null if no event could be located. */
  setId: string | null;
  located: number;
  failures: { eventId: string; problem: Problem }[];
}>;

/**
 * Locates events on the worker threads and writes nothing. By default it takes every event with
 * readings, and the model and settings in use. Hand the result to `storeRelocation`.
 */
export async function relocateEvents(
  { campaign, pool, signal, report }: Pick<Context, 'campaign' | 'pool' | 'signal' | 'report'>,
  { model, settings, eventIds }: Partial<Omit<Setup, 'stations'>> & { eventIds?: string[] } = {},
): Promise<Relocation> {
  const inUse = setupOf(campaign, model);
  const setup = { ...inUse, settings: settings ?? inUse.settings };
  const inputs = campaign.stamp(stations);
  const records = eventIds
    ? [...new Set(eventIds)].map((id) => campaign.get(events, id))
    : campaign.all(events).filter(({ readingCount }) => readingCount > 0);
  const given = records.map(({ id, holds }) => ({ readings: readingsOf(campaign, id), holds }));
  const stamps = records.map(({ id }) => ({ ...campaign.stamp(readings, id), ...inputs }));
  const label = actions.relocate(records.length);
  report({ fraction: 0, label });
  const outcomes = await locateEvents(pool, setup, given, {
    signal,
    onProgress: (fraction) => report({ fraction, label }),
  });
  signal.throwIfAborted();
  const attempts = records.map(({ id }, index) => ({
    eventId: id,
    readings: given[index].readings,
    inputs: stamps[index],
    outcome: outcomes[index],
  }));
  return { setup, inputs, attempts };
}

/** Stores a relocation as a new set, and prefers its origins, within the caller's action. */
export function storeRelocation(
  edit: Edit,
  relocation: Relocation,
  name?: string,
): RelocationReport {
  const { campaign } = edit;
  const { setup, inputs } = relocation;
  const setId = campaign.nextId(originSets);
  const hasChanged = campaign.staleness();
  const updateMagnitude = magnitudeUpdater(edit);
  const remaining = new Set(campaign.ids(events));
  const attempts = relocation.attempts.filter(({ eventId }) => remaining.has(eventId));
  const failures: RelocationReport['failures'] = [];
  for (const one of attempts) {
    const { eventId, outcome } = one;
    if (outcome.problem) failures.push({ eventId, problem: outcome.problem });
    // An event that was reviewed while the job ran keeps the origin from its newer readings.
    const current = hasChanged(one.inputs) && campaign.find(preferredOrigins, eventId);
    storeAttempt(edit, setId, one, !current || hasChanged(current.inputs));
    if (outcome.value) updateMagnitude(eventId);
  }
  const located = attempts.length - failures.length;
  if (located === 0) return { setId: null, located, failures };
  edit.put(originSets, newSet(setId, name ?? `${setup.model.name} #${setId}`, setup, inputs));
  return { setId, located, failures };
}

/**
 * Saves an event's readings, making the event if it is new, and relocates it within the caller's
 * action. The readings are kept even if it cannot be located; the outcome then says why.
 */
export function reviseEvent(edit: Edit, eventId: string, list: Reading[]): Outcome<Location> {
  const { campaign } = edit;
  const earlier = readingsOf(campaign, eventId);
  const { holds } = putReadings(edit, eventId, list);
  const { value: setup, problem } = attempt(() => setupOf(campaign));
  const outcome = setup
    ? attempt(() => new Locator(setup).locate({ readings: list, holds }))
    : { problem };
  const inputs = { ...campaign.stamp(readings, eventId), ...campaign.stamp(stations) };
  const setId = setup && outcome.value ? reviewedSetId(edit, setup) : '';
  storeAttempt(edit, setId, { eventId, readings: list, inputs, outcome }, true);
  magnitudeUpdater(edit)(eventId, earlier);
  return outcome;
}

function reviewedSetId(edit: Edit, setup: Setup): string {
  const { model, settings } = setup;
  const method = [model.id, numbersOf(model), settings, PROGRAM_VERSION];
  const id = `reviewed-${hashText(JSON.stringify(method))}`;
  // The set's name stays empty until the user gives one, so that it shows in either language.
  if (!edit.campaign.find(originSets, id)) edit.put(originSets, newSet(id, '', setup, {}));
  return id;
}

function newSet(id: string, name: string, { model, settings }: Setup, inputs: Inputs): OriginSet {
  const method = { model, settings, programVersion: PROGRAM_VERSION };
  return { id, name, createdUs: Date.now() * 1000, method, inputs };
}

function storeAttempt(edit: Edit, setId: string, one: Attempt, isLatest: boolean): void {
  const { eventId, inputs, outcome } = one;
  if (outcome.problem) {
    if (isLatest) edit.put(locationFailures, { id: eventId, problem: outcome.problem });
    return;
  }
  const { origin, ...detail } = outcome.value;
  const record = { ...origin, setId, eventId, inputs };
  edit.put(origins, record);
  edit.put(originDetails, { ...detail, setId, eventId, readings: one.readings });
  if (!isLatest) return;
  edit.put(preferredOrigins, record);
  edit.remove(locationFailures, eventId);
}
