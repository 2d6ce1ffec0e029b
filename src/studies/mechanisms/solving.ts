import type { Context } from '#campaign/command';
import type { LocatorSetup } from '#campaign/location/method/locator';
import { withGrids } from '#campaign/travel-time/time-grids';
import { chunked } from '#core/lists';
import type { Outcome } from '#core/problem';
import { text } from '#core/text';
import type { RaySetup, SightedEvent } from './method/rays';
import type { Solution } from './method/solve';
import { mechanismTasks } from './task-areas';

type Workers = Pick<Context, 'pool' | 'signal' | 'report'>;

const GROUPS_PER_BATCH = 20;
const LABEL = text('Finding mechanisms', 'Buscando mecanismos');

export async function raySetupOf(
  { pool, signal }: Workers,
  setup: LocatorSetup,
): Promise<RaySetup> {
  const { model, grids } = await withGrids(pool, setup, null, signal);
  return { model, grids };
}

/** One mechanism for each group: an event alone, or those of a composite. */
export async function solveAll(
  workers: Workers,
  located: LocatorSetup,
  all: readonly (readonly SightedEvent[])[],
): Promise<Outcome<Solution>[]> {
  const { pool, signal, report } = workers;
  const setup = await raySetupOf(workers, located);
  const batches = chunked(all, GROUPS_PER_BATCH).map((groups) => ({ setup, groups }));
  const onProgress = (fraction: number): void => report({ fraction, label: LABEL });
  return (await pool.map(mechanismTasks, 'solveGroups', batches, { signal, onProgress })).flat();
}
