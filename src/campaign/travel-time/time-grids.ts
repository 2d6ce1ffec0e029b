import type { VelocityModel } from '#core/velocity-model';
import type { Pool, RunOptions } from '#jobs/pool';
import type { EventToLocate, LocatorSetup } from '../location/method/locator';
import { Observer } from '../location/method/observations';
import { locationTasks } from '../task-areas';
import { gridKey, type TimeGrids } from './method/blocks/block-medium';
import { checkCoverage } from './method/blocks/coverage';
import type { Leg } from './method/medium';
import { keepGrids, keptGrids } from './method/medium-of';

/** A block model's times from each sensor, in memory that all threads share. */
export async function solveGrids(
  pool: Pool,
  model: VelocityModel,
  legs: readonly Leg[],
  /** `recycled` grids are overwritten: they must be of the same shapes, and no longer in use. */
  { recycled, ...options }: RunOptions & { recycled?: TimeGrids } = {},
): Promise<TimeGrids> {
  const requests = legs.map((leg) => ({ model, leg, recycled: recycled?.get(gridKey(leg)) }));
  const grids = await pool.map(locationTasks, 'solveGrid', requests, options);
  return new Map(legs.map((leg, index) => [gridKey(leg), grids[index]]));
}

/** Each wave at each station that read any of these events, once; for null, at every station. */
export function legsOf(
  { stations, settings }: LocatorSetup,
  events: readonly EventToLocate[] | null,
): Leg[] {
  const observer = new Observer(stations, settings, 1);
  const read = new Set<(typeof stations)[number] | undefined>();
  for (const { readings } of events ?? []) {
    for (const { station, timeUs } of readings) read.add(observer.network.at(station, timeUs));
  }
  return stations
    .filter((station) => !events || read.has(station))
    .flatMap((station) =>
      (['P', 'S'] as const).map((wave) => ({
        wave,
        receiver: observer.leg(station, wave).receiver,
      })),
    );
}

/** For a block model, solves its grids on all threads, and keeps them for single events to come. */
export async function withGrids<Setup extends LocatorSetup>(
  pool: Pool,
  setup: Setup,
  events: readonly EventToLocate[] | null,
  signal?: AbortSignal,
): Promise<Setup> {
  const { model, stations } = setup;
  if (!model.blocks) return setup;
  checkCoverage(model.blocks, stations);
  const known = keptGrids(model);
  const missing = legsOf(setup, events).filter((leg) => !known.has(gridKey(leg)));
  const grids = new Map([...known, ...(await solveGrids(pool, model, missing, { signal }))]);
  keepGrids(model, grids);
  return { ...setup, grids };
}
