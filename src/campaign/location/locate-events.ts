import { chunksOf } from '#core/lists';
import type { Outcome } from '#core/problem';
import type { Pool, RunOptions } from '#jobs/pool';
import { locationTasks } from '../task-areas';
import { withGrids } from '../travel-time/time-grids';
import { packEvents } from './method/event-pack';
import type { FoundOrigin } from './method/location';
import type { EventToLocate, LocatorSetup } from './method/locator';
import type { Batch } from './tasks';

/** Rays in layers are so quick that a smaller batch would spend much of its time on their tables. */
const EVENTS_PER_BATCH = { layers: 250, blocks: 100 };

export function* batchesOf(setup: LocatorSetup, events: Iterable<EventToLocate>): Generator<Batch> {
  const size = EVENTS_PER_BATCH[setup.model.blocks ? 'blocks' : 'layers'];
  for (const batch of chunksOf(events, size)) yield { setup, events: packEvents(batch) };
}

/** An outcome for each event, in order. Only a fault of the model stops them all. */
export async function locateEvents(
  pool: Pool,
  setup: LocatorSetup,
  events: readonly EventToLocate[],
  options?: RunOptions,
): Promise<Outcome<FoundOrigin>[]> {
  const batches = [...batchesOf(await withGrids(pool, setup, events, options?.signal), events)];
  return (await pool.map(locationTasks, 'findOrigins', batches, options)).flat();
}
