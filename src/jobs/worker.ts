import type { MessagePort } from 'node:worker_threads';
import type { Outcome } from '#core/problem';
import { perform, type TaskRequest } from './task';

export type WorkerRequest = TaskRequest & Readonly<{ progressPort?: MessagePort }>;

/** The entry of each worker thread. */
export function handle(request: WorkerRequest): Promise<Outcome<unknown>> {
  return perform(request, { report: (fraction) => request.progressPort?.postMessage(fraction) });
}
