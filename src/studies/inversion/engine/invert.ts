import { checkCoverage } from '#campaign/travel-time/method/blocks/coverage';
import { legsOf } from '#campaign/travel-time/time-grids';
import type { SeismicEvent } from '#core/event';
import type { Position } from '#core/geodesy';
import { locationSettingsOf } from '#core/inversion-settings';
import { chunked } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import type { Pool, RunOptions } from '#jobs/pool';
import { blockErrorWarnings } from '../method/block-error';
import { iterate, RESTING_GAIN, type Engine } from '../method/iterate';
import { problems } from '../method/messages';
import { codesInUse } from '../method/packed-events';
import { findingsOf, type InversionResult } from '../method/result';
import { slowBodyWarnings } from '../method/slow-bodies';
import { checkedSetup } from '../method/start';
import { stepsLeft, type InversionState } from '../method/state';
import type { InversionSetup } from '../method/survey';
import { Unknowns } from '../method/unknowns';
import { inversionTasks } from '../task-areas';
import { pooledEngine } from './engine';

/** In layers an event is so quick that a smaller chunk would spend its time setting up. */
const LEAST_CHUNK_EVENTS = { layers: 320, blocks: 80 };
/** Each chunk's equations are held until all are summed in order, so large models get fewer chunks. */
const MAX_CHUNKS = 32;
const EQUATIONS_BUDGET_BYTES = 256e6;
/** The first and the last survey search widely, and take about as long as this many others. */
const SEARCH_SURVEYS = 2;

export type InversionInput = Omit<InversionSetup, 'stationCodes'> &
  Readonly<{
    /** An event's origin, if it has one, is only where its search begins. */
    events: readonly SeismicEvent[];
  }>;

export type InversionOptions = RunOptions &
  Readonly<{
    /** Called for the starting model, then after each iteration. */
    onState?(state: InversionState): void;
    /** Called as every event begins to be searched for afresh. */
    onReview?(): void;
    /** A state that an interrupted run of the same input reached, to go on from. */
    resumed?: InversionState;
  }>;

/** Hypocentres, velocities and station corrections together, on the pool's threads. */
export async function invert(
  pool: Pool,
  input: InversionInput,
  { signal, onProgress, onState, onReview, resumed }: InversionOptions = {},
): Promise<InversionResult> {
  const limit = input.settings.iterations ?? Infinity;
  const surveysLeft = (state?: InversionState): number =>
    SEARCH_SURVEYS +
    Math.min(limit - (state?.earlierMisfitsS2.length ?? 0), stepsLeft(state, RESTING_GAIN));
  let [done, current, left] = [0, 0, SEARCH_SURVEYS + surveysLeft(resumed)];
  const prepared = await prepareInversion(pool, input, {
    signal,
    onProgress(fraction) {
      onProgress?.((done + current + fraction) / (done + Math.max(left, current + 1.2)));
      if (fraction === 1) current++;
    },
  });
  const { setup, starts } = prepared;
  const engine: Engine = {
    ...prepared.engine,
    survey(request) {
      if (request.isThorough) onReview?.();
      return prepared.engine.survey(request);
    },
  };
  const reach = (state: InversionState): void => {
    [done, current, left] = [done + current, 0, surveysLeft(state)];
    onState?.(state);
  };
  const isResumable = resumed?.events.length === starts.length;
  const finish = await iterate(engine, setup, starts, reach, isResumable ? resumed : undefined);
  const { state, at, ending } = finish;
  const request = { setup, startValues: state.startValues, at };
  const appraisal = await pool.run(inversionTasks, 'appraiseModel', request, { signal });
  const eventIds = input.events.map(({ id }) => id);
  const findings = findingsOf(setup, state, eventIds, appraisal);
  const origins = findings.events.map(({ origin }) => origin);
  const slowBodies = ending === 'diverged' ? [] : slowBodyWarnings(findings.model, origins);
  const smallErrors = blockErrorWarnings(findings);
  return {
    ...findings,
    ending,
    warnings: [...finish.warnings, ...slowBodies, ...prepared.warnings, ...smallErrors],
  };
}

export type Prepared = Readonly<{
  setup: InversionSetup;
  engine: Engine;
  starts: (Position | null)[];
  warnings: Problem[];
}>;

/** Checks a run's input, and packs its readings for the threads. */
export async function prepareInversion(
  pool: Pool,
  { events, stations, model, settings }: InversionInput,
  options: RunOptions,
): Promise<Prepared> {
  if (events.length === 0) throw new InputError(problems.noEvents);
  const given = { stations, model, settings };
  const locatorSetup = { ...given, settings: locationSettingsOf(settings) };
  const bare = events.map(({ readings, holds }) => ({ readings, holds }));
  const batches = chunked(bare, eventsPerChunk(events.length, given)).map((batch) => ({
    setup: locatorSetup,
    events: batch,
  }));
  const packed = await pool.map(inversionTasks, 'packChunk', batches, { signal: options.signal });
  const chunks = packed.map((chunk) => chunk.packed);
  const unused = packed.flatMap(({ warnings }) => warnings);
  const setup = checkedSetup({ ...given, stationCodes: codesInUse(stations, chunks) });
  const legs = model.blocks ? legsOf(locatorSetup, events) : [];
  const distinct = new Map(unused.flat().map((found) => [found.text.en, found]));
  return {
    setup,
    engine: pooledEngine(pool, setup, chunks, unused, legs, options),
    starts: events.map(({ origin }) => (origin ? positionOf(origin) : null)),
    warnings: [...checkCoverage(model.blocks, stations), ...distinct.values()],
  };
}

/** Set by the problem alone, so that any number of threads sums in the same order. */
function eventsPerChunk(
  count: number,
  { model, stations }: Omit<InversionInput, 'events'>,
): number {
  const codes = stations.map(({ code }) => code);
  const bytes = 4 * new Unknowns(model, codes).size ** 2;
  const chunks = Math.min(MAX_CHUNKS, Math.max(2, Math.floor(EQUATIONS_BUDGET_BYTES / bytes)));
  return Math.max(
    LEAST_CHUNK_EVENTS[model.blocks ? 'blocks' : 'layers'],
    Math.ceil(count / chunks),
  );
}

function positionOf({ latitude, longitude, depthKm }: Position): Position {
  return { latitude, longitude, depthKm };
}
