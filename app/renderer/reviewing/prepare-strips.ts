import { describeProblem } from '#core/problem';
import { startJob } from '../api/jobs.svelte';
import { words } from '../messages/review';
import { notify } from '../state/index';

/** So that no event has to wait for its sheets to be decoded. */
export async function prepareStrips(): Promise<void> {
  const done = await startJob(words.straightening, 'strips.prepare', {});
  const problem = done?.problems.at(0);
  if (problem) notify(describeProblem(problem), { kind: 'warning' });
}
