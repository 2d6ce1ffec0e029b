import { isDeepStrictEqual } from 'node:util';
import { attempt, type Outcome, type Problem } from '#core/problem';
import { PROGRAM_VERSION } from '#core/version';
import type { Edit, KeptUp } from '#store/campaign';
import { hashText } from '#store/records';
import {
  events,
  locationSetup,
  models,
  originDetails,
  originId,
  origins,
  originSets,
  preferredOrigins,
  stations,
  type EventRecord,
  type OriginSet,
} from '../collections';
import type { Context } from '../command';
import { correctedReadingsOf, locatingReadings, putReadings, readingsOf } from '../events';
import { keptEvents } from '../status';
import type { StoredReading } from '../stored-reading';
import { locationFailures } from './collections';
import { locateEvents } from './locate-events';
import { magnitudeUpdater } from './magnitudes';
import { actions } from './messages';
import type { FoundOrigin } from './method/location';
import { Locator } from './method/locator';
import { numbersOf, setupOf, type Setup } from './setup';
import {
  failureStamp,
  methodStamp,
  methodStampInUse,
  networkStamp,
  originStaleness,
  originStamp,
  stationsStamp,
} from './staleness';

type Attempt = Readonly<{
  eventId: string;
  /** As it was when it was read. */
  event: Pick<EventRecord, 'readingsStamp' | 'holds'>;
  outcome: Outcome<FoundOrigin>;
}>;

/** Events located but not yet stored. */
export type Relocation = Readonly<{ setup: Setup; attempts: Attempt[] }>;

export type RelocationReport = Readonly<{
  /** Null if no event could be located. */
  setId: string | null;
  located: number;
  failures: { eventId: string; problem: Problem }[];
}>;

/** Of the stations, and of the model with its settings. */
type Stamps = Readonly<{ network: string; method: string }>;

/** One action may locate thousands of events, one by one. */
const IN_USE: KeptUp<Outcome<Setup> & { stamps: Stamps }> = {
  restsOn: [stations, models, locationSetup],
  build: (campaign) => ({
    ...attempt(() => setupOf(campaign)),
    stamps: { network: networkStamp(campaign), method: methodStampInUse(campaign) },
  }),
};

/**
 * Locates events on the worker threads and writes nothing. By default it takes every event with
 * readings that is not rejected, and the model and settings in use. Hand the result to `storeRelocation`.
 */
export async function relocateEvents(
  { campaign, pool, signal, report }: Pick<Context, 'campaign' | 'pool' | 'signal' | 'report'>,
  { model, settings, eventIds }: Partial<Omit<Setup, 'stations'>> & { eventIds?: string[] } = {},
): Promise<Relocation> {
  const inUse = setupOf(campaign, model);
  const setup = { ...inUse, settings: settings ?? inUse.settings };

  const records = eventIds
    ? [...new Set(eventIds)].map((id) => campaign.get(events, id))
    : keptEvents(campaign).filter(({ readingCount }) => readingCount > 0);
  const given = records.map(({ id, holds }) => ({
    readings: locatingReadings(correctedReadingsOf(campaign, id)),
    holds,
  }));
  const label = actions.relocate(records.length);
  report({ fraction: 0, label });
  const outcomes = await locateEvents(pool, setup, given, {
    signal,
    onProgress: (fraction) => report({ fraction, label }),
  });
  signal.throwIfAborted();
  return {
    setup,
    attempts: records.map((event, at) => ({ eventId: event.id, event, outcome: outcomes[at] })),
  };
}

/** Stores a relocation as a new set, and prefers its origins, within the caller's action. */
export function storeRelocation(
  edit: Edit,
  relocation: Relocation,
  name?: string,
): RelocationReport {
  const { campaign } = edit;
  const { setup } = relocation;
  const setId = campaign.nextId(originSets);
  const store = attemptStorer(edit, {
    network: stationsStamp(setup.stations),
    method: methodStamp(setup.model, setup.settings),
  });
  const updateMagnitude = magnitudeUpdater(edit);
  const staleReasons = originStaleness(campaign);
  const failures: RelocationReport['failures'] = [];
  let located = 0;
  for (const one of relocation.attempts) {
    const { eventId, event, outcome } = one;
    const now = campaign.find(events, eventId);
    if (!now) continue;
    // An event that was reviewed while the job ran keeps the origin from its newer readings.
    const isRevised =
      now.readingsStamp !== event.readingsStamp || !isDeepStrictEqual(now.holds, event.holds);
    const current = isRevised && campaign.find(preferredOrigins, eventId);
    store(setId, one, !current || staleReasons(current, now).length > 0);
    if (outcome.problem) failures.push({ eventId, problem: outcome.problem });
    else {
      updateMagnitude(eventId);
      located++;
    }
  }
  if (located === 0) return { setId: null, located, failures };
  edit.put(originSets, newSet(setId, name ?? `${setup.model.name} #${setId}`, setup));
  return { setId, located, failures };
}

/**
 * Saves an event's readings, making the event if it is new, and relocates it if they could move
 * it. The readings are kept even if it cannot be located; the reason is then given.
 */
export function reviseEvent(edit: Edit, eventId: string, list: StoredReading[]): Problem | null {
  const { campaign } = edit;
  const [earlier, before] = [readingsOf(campaign, eventId), campaign.find(events, eventId)];
  const isSame = putReadings(edit, eventId, list).readingsStamp === before?.readingsStamp;
  const failure =
    isSame && campaign.has(preferredOrigins, eventId) ? null : storeLocation(edit, eventId);
  magnitudeUpdater(edit)(eventId, earlier);
  return failure;
}

/** Passes each reading of the events through `revise`, and revises those of which any changed. */
export function reviseEach(
  edit: Edit,
  eventIds: Iterable<string>,
  revise: (reading: StoredReading) => StoredReading,
): void {
  // All are worked out before any is stored, since a write discards what they share.
  const revised = [...new Set(eventIds)].flatMap((id) => {
    const list = readingsOf(edit.campaign, id);
    const now = list.map(revise);
    const isSame = now.every(
      (one, at) => one === list[at] || JSON.stringify(one) === JSON.stringify(list[at]),
    );
    return isSame ? [] : { id, now };
  });
  for (const { id, now } of revised) reviseEvent(edit, id, now);
}

/** Locates one event as it stands, within the caller's action. Gives the reason if it cannot. */
export function locateEvent(edit: Edit, eventId: string): Problem | null {
  const failure = storeLocation(edit, eventId);
  magnitudeUpdater(edit)(eventId);
  return failure;
}

function storeLocation(edit: Edit, eventId: string): Problem | null {
  const { campaign } = edit;
  const event = campaign.get(events, eventId);
  const given = {
    readings: locatingReadings(correctedReadingsOf(campaign, eventId)),
    holds: event.holds,
  };
  const { value: setup, problem, stamps } = campaign.keptUp(IN_USE);
  const outcome = setup ? attempt(() => new Locator(setup).findOrigin(given)) : { problem };
  const setId = setup && outcome.value ? reviewedSetId(edit, setup) : '';
  attemptStorer(edit, stamps)(setId, { eventId, event, outcome }, true);
  return outcome.problem ?? null;
}

function reviewedSetId(edit: Edit, setup: Setup): string {
  const { model, settings } = setup;
  const method = [model.id, numbersOf(model), settings, PROGRAM_VERSION];
  const id = `reviewed-${hashText(JSON.stringify(method))}`;
  // The set's name stays empty until the user gives one, so that it shows in either language.
  if (!edit.campaign.find(originSets, id)) edit.put(originSets, newSet(id, '', setup));
  return id;
}

function newSet(id: string, name: string, { model, settings, stations: list }: Setup): OriginSet {
  const method = { model, settings, programVersion: PROGRAM_VERSION };
  return {
    id,
    name,
    createdUs: Date.now() * 1000,
    method,
    inputs: { stations: stationsStamp(list) },
  };
}

function attemptStorer(
  edit: Edit,
  { network, method }: Stamps,
): (setId: string, one: Attempt, isLatest: boolean) => void {
  return (setId, { eventId, event, outcome: { value, problem } }, isLatest) => {
    if (problem) {
      const inputs = failureStamp(event, network, method);
      if (isLatest) edit.put(locationFailures, { id: eventId, problem, inputs });
      return;
    }
    const record = { ...value.origin, setId, eventId, inputs: originStamp(event, network) };
    edit.put(origins, record);
    edit.remove(originDetails, originId(record));
    if (!isLatest) return;
    edit.put(preferredOrigins, record);
    edit.remove(locationFailures, eventId);
  };
}
