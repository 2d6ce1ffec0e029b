import { separationKm } from '#campaign/location/method/minima';
import { withGrids } from '#campaign/travel-time/time-grids';
import type { SeismicEvent } from '#core/event';
import { locationSettingsOf } from '#core/inversion-settings';
import { chunked } from '#core/lists';
import type { Origin } from '#core/origin';
import { attemptAsync, InputError } from '#core/problem';
import { Random } from '#core/random';
import { solvedParts } from '#core/solved-model';
import { median } from '#core/statistics';
import { regionsOf, type VelocityModel } from '#core/velocity-model';
import type { Pool, RunOptions } from '#jobs/pool';
import { dampingsAround, kneeOf } from '../method/damping-sweep';
import { problems } from '../method/messages';
import { recoveryScore } from '../method/recovery';
import { modelOfResult, type InversionResult } from '../method/result';
import { startingValues } from '../method/start';
import { keptIndices, totalOver } from '../method/state';
import type { Recovery, Starts, Sweep, Trial } from '../method/studies';
import { shaken } from '../method/trial-models';
import { Unknowns } from '../method/unknowns';
import { inversionTasks } from '../task-areas';
import { invert, prepareInversion, type InversionInput } from './invert';

const EVENTS_PER_BATCH = 200;
/** Many starts are tried on an even sample of this many events. */
const MOST_EVENTS_FOR_STARTS = 500;
/** The least damping that a sweep centres on, for a run that had none. */
const LEAST_DAMPING = 1e-3;

/** A finished run: its starting model and settings, its result, and its events at their origins. */
export type Finished = Omit<InversionInput, 'events'> &
  Readonly<{ result: InversionResult; events: (SeismicEvent & { origin: Origin })[] }>;

export async function sweepDamping(
  pool: Pool,
  run: Finished,
  { signal, onProgress }: RunOptions = {},
): Promise<Sweep> {
  const { setup, engine, starts } = await prepareInversion(pool, run, {
    signal,
    onProgress: (fraction) => onProgress?.(fraction / 2),
  });
  const values = new Unknowns(setup.model, setup.stationCodes).valuesOf(modelOfResult(run.result));
  const { events, equations } = await engine.survey({
    values,
    gate: null,
    isThorough: false,
    starts,
  });
  const kept = keptIndices(events);
  const request = {
    setup,
    startValues: startingValues(setup),
    at: { values, equations, misfitS2: totalOver(events, kept, 'misfitS2') },
    totalWeight: totalOver(events, kept, 'weight'),
  };
  const requests = dampingsAround(Math.max(run.result.damping, LEAST_DAMPING)).map((damping) => ({
    ...request,
    damping,
  }));
  const found = await pool.map(inversionTasks, 'sweepPoint', requests, {
    signal,
    onProgress: (fraction) => onProgress?.((1 + fraction) / 2),
  });
  const points = found.filter((point) => point !== null);
  return { points, knee: kneeOf(points) };
}

/** Times the run's own paths through a known model, adds noise, and inverts from the run's start. */
export async function recover(
  pool: Pool,
  run: Finished,
  { truth, noiseS, seed }: Readonly<{ truth: VelocityModel; noiseS: number; seed: number }>,
  { signal, onProgress }: RunOptions = {},
): Promise<Recovery> {
  const { stations, model, events } = run;
  const timing = {
    stations,
    model: { ...truth, isSpherical: run.result.isSpherical },
    settings: locationSettingsOf(run.settings),
  };
  const setup = await withGrids(pool, timing, events, signal);
  const seeds = new Random(seed);
  const batches = chunked(events, EVENTS_PER_BATCH).map((batch) => ({
    setup,
    events: batch,
    noiseS,
    seed: seeds.uniform(0, 2 ** 31),
  }));
  const madeUp = (await pool.map(inversionTasks, 'madeUpTimes', batches, { signal })).flat();
  // These events have passed the gate; judged again, they would fail for the added noise.
  const settings = { ...run.settings, qualityGate: null };
  const result = await invert(
    pool,
    { stations, model, settings, events: madeUp },
    { signal, onProgress },
  );
  const origins = new Map(events.map(({ id, origin }) => [id, origin]));
  const parts = [regionsOf(model), regionsOf(truth), solvedParts(result.model)] as const;
  return {
    truth: parts[1].map(({ vpKmS, vsKmS }) => ({ vpKmS, vsKmS })),
    found: result.model,
    ending: result.ending,
    scores: { vp: recoveryScore('vp', ...parts), vs: recoveryScore('vs', ...parts) },
    medianMissKm: median(
      result.events.map(({ eventId, origin }) => separationKm(origin, origins.get(eventId)!)),
    ),
  };
}

/** Inverts one set of events from the run's start and from others around it. Best first. */
export async function tryStarts(
  pool: Pool,
  run: Finished,
  { count, share, seed }: Readonly<{ count: number; share: number; seed: number }>,
  { signal, onProgress }: RunOptions = {},
): Promise<Starts> {
  const stride = Math.ceil(run.events.length / MOST_EVENTS_FOR_STARTS);
  const events = run.events.filter((_, index) => index % stride === 0);
  const settings = { ...run.settings, qualityGate: null };
  const random = new Random(seed);
  const trials: Trial[] = [];
  for (let index = 0; index < count; index++) {
    const model = index === 0 ? run.model : shaken(run.model, settings, share, random);
    const { value: result } = await attemptAsync(() =>
      invert(pool, { stations: run.stations, model, settings, events }, { signal }),
    );
    // Misfits compare only over the same events.
    if (result?.events.length === events.length && 'layers' in result.model) {
      const { ending, rmsSByIteration } = result;
      trials.push({
        start: model.layers,
        layers: result.model.layers,
        rmsS: rmsSByIteration.at(-1)!,
        ending,
      });
    }
    onProgress?.((index + 1) / count);
  }
  if (trials.length === 0) throw new InputError(problems.noStartServes);
  return { trials: trials.sort((a, b) => a.rmsS - b.rmsS), eventCount: events.length };
}
