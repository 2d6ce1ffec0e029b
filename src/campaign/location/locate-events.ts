import { chunked } from '#core/lists';
import type { Outcome } from '#core/problem';
import type { Pool, RunOptions } from '#jobs/pool';
import { locationTasks } from '../task-areas';
import { withGrids } from '../travel-time/time-grids';
import type { Location } from './method/location';
import type { EventToLocate, LocatorSetup } from './method/locator';

const EVENTS_PER_BATCH = 100;

export function batchesOf(
  setup: LocatorSetup,
  events: readonly EventToLocate[],
): { setup: LocatorSetup; events: EventToLocate[] }[] {
  const bare = events.map(({ readings, holds }) => ({ readings, holds }));
  return chunked(bare, EVENTS_PER_BATCH).map((batch) => ({ setup, events: batch }));
}

/** An outcome for each event, in order. Only a fault of the model stops them all. */
export async function locateEvents(
  pool: Pool,
  setup: LocatorSetup,
  events: readonly EventToLocate[],
  options?: RunOptions,
): Promise<Outcome<Location>[]> {
  const batches = batchesOf(await withGrids(pool, setup, events, options?.signal), events);
  return (await pool.map(locationTasks, 'locateBatch', batches, options)).flat();
}
