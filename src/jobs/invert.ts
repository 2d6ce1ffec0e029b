import type { SeismicEvent } from '#core/event';
import type { Position } from '#core/geodesy';
import { chunked } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import { joinTexts } from '#core/text';
import { iterate, type Engine } from '#methods/inversion/iterate';
import { problems } from '#methods/inversion/messages';
import { addEquations } from '#methods/inversion/normal-equations';
import { codesInUse, type PackedEvents } from '#methods/inversion/packed-events';
import { findingsOf, type InversionResult } from '#methods/inversion/result';
import { locationSettingsOf } from '#methods/inversion/settings';
import { checkedSetup } from '#methods/inversion/start';
import { rmsSByIteration } from '#methods/inversion/state';
import type { InversionSetup } from '#methods/inversion/survey';
import { Unknowns } from '#methods/inversion/unknowns';
import type { TimeGrids } from '#methods/travel-time/blocks/block-medium';
import type { Leg } from '#methods/travel-time/medium';
import type { Pool } from './pool';
import { legsOf, solveGrids } from './time-grids';

const LEAST_CHUNK_EVENTS = 80;
/** Each chunk's equations are held until all are summed in order, so large models get fewer chunks. */
const MAX_CHUNKS = 32;
const EQUATIONS_BUDGET_BYTES = 256e6;

export type InversionInput = Omit<InversionSetup, 'stationCodes'> &
  Readonly<{
    /** An event's origin, if it has one, is only where its search begins. */
    events: readonly SeismicEvent[];
  }>;

export type InversionOptions = Readonly<{
  signal?: AbortSignal;
  /** Called with the misfits so far: for the starting model, then after each iteration. */
  onIteration?(rmsSByIteration: number[]): void;
}>;

/** Hypocentres, velocities and station corrections together, on the pool's threads. */
export async function invert(
  pool: Pool,
  { events, ...given }: InversionInput,
  { signal, onIteration }: InversionOptions = {},
): Promise<InversionResult> {
  if (events.length === 0) throw new InputError(problems.noEvents);
  const chunkSize = eventsPerChunk(events.length, given);
  const locatorSetup = { ...given, settings: locationSettingsOf(given.settings) };
  const bare = events.map(({ readings, holds }) => ({ readings, holds }));
  const batches = chunked(bare, chunkSize).map((batch) => ({ setup: locatorSetup, events: batch }));
  const prepared = await pool.map('inversion', 'packChunk', batches, { signal });
  const chunks = prepared.map(({ packed }) => packed);
  const unused = prepared.flatMap(({ warnings }) => warnings);
  const setup = checkedSetup({ ...given, stationCodes: codesInUse(given.stations, chunks) });

  const legs = setup.model.blocks ? legsOf(locatorSetup, events) : [];
  const engine = pooledEngine(pool, setup, chunks, unused, legs, signal);
  const starts = events.map(({ origin }) => (origin ? positionOf(origin) : null));
  const { state, at, ending, warnings } = await iterate(engine, setup, starts, (reached) =>
    onIteration?.(rmsSByIteration(reached)),
  );
  const request = { setup, startValues: state.startValues, at };
  const appraisal = await pool.run('inversion', 'appraiseModel', request, { signal });
  const eventIds = events.map(({ id }) => id);
  const distinct = new Map(unused.flat().map((found) => [found.text.en, found]));
  return {
    ...findingsOf(setup, state, eventIds, appraisal),
    ending,
    warnings: [...warnings, ...distinct.values()],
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
  return Math.max(LEAST_CHUNK_EVENTS, Math.ceil(count / chunks));
}

function pooledEngine(
  pool: Pool,
  setup: InversionSetup,
  chunks: readonly PackedEvents[],
  unusedByEvent: readonly Problem[][],
  legs: readonly Leg[],
  signal?: AbortSignal,
): Engine {
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  let grids: TimeGrids | undefined;
  let solvedFor = '';
  return {
    propose: (request) => pool.run('inversion', 'proposeStep', request, { signal }),
    async survey({ starts, ...trial }) {
      const speeds = String(trial.values.slice(0, unknowns.velocityCount));
      if (legs.length > 0 && speeds !== solvedFor) {
        grids = await solveGrids(pool, unknowns.modelOf(trial.values), legs, {
          recycled: grids,
          signal,
        });
        solvedFor = speeds;
      }
      const requests = chunked(starts, chunks[0].events.length).map((own, index) => ({
        ...trial,
        setup,
        grids,
        packed: chunks[index],
        starts: own,
      }));
      const surveys = await pool.map('inversion', 'surveyEvents', requests, { signal });
      const [{ equations }, ...others] = surveys;
      for (const other of others) addEquations(equations, other.equations);
      const events = surveys
        .flatMap((survey) => survey.events)
        .map((event, at) =>
          event.problem ? { problem: withCauses(event.problem, unusedByEvent[at]) } : event,
        );
      return { events, equations };
    },
  };
}

/** Readings that could not be used, such as those of an unknown station, often explain a failure. */
function withCauses(reason: Problem, causes: readonly Problem[]): Problem {
  return { ...reason, text: joinTexts([reason, ...causes.slice(0, 5)].map(({ text }) => text)) };
}

function positionOf({ latitude, longitude, depthKm }: Position): Position {
  return { latitude, longitude, depthKm };
}
