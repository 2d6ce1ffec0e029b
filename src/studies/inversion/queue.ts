import type { Context } from '#campaign/command';
import type { Pool } from '#jobs/pool';
import { stages } from './messages';

const lastInLine = new WeakMap<Pool, Promise<unknown>>();

/** Runs heavy work after all that was queued before it: each uses every thread as it is. */
export function inTurn<Result>(
  { pool, signal, report }: Pick<Context, 'pool' | 'signal' | 'report'>,
  work: () => Promise<Result>,
): Promise<Result> {
  const ahead = lastInLine.get(pool);
  const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
  report({ fraction: null, label: stages.waiting });
  const own = Promise.race([ahead, cancelled]).then(() => {
    signal.throwIfAborted();
    return work();
  });
  lastInLine.set(
    pool,
    Promise.allSettled([ahead, own]).then(() => {}),
  );
  return own;
}
