import type { MessagePort } from 'node:worker_threads';
import type { Outcome } from '#core/problem';
import { perform, type TaskArea } from './task';

export type WorkerRequest = Readonly<{
  area: string;
  name: string;
  input: unknown;
  progressPort?: MessagePort;
}>;

/** Makes the function that a worker's file must export as `handle`. */
export function taskHandler(
  areaNamed: (name: string) => Promise<TaskArea>,
): (request: WorkerRequest) => Promise<Outcome<unknown>> {
  return async ({ area, name, input, progressPort }) =>
    perform(
      { area: await areaNamed(area), name, input },
      { report: (fraction) => progressPort?.postMessage(fraction) },
    );
}
