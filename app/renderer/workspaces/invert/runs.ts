import type { CommandResult } from '#commands/index';
import { startJob } from '#page/api/jobs.svelte';
import { formatNumber, formatSignificant, goTo, notify, t } from '#page/state/index';
import { words } from './messages/invert';

export type Run = CommandResult<'inversions.list'>[number];
export type Result = CommandResult<'inversions.get'>;

export function nameOf({ id, name }: Run): string {
  return name || t(words.runName(id));
}

/** The θ of slowness where that was damped, else the θ² of velocity. */
export function dampingOf({ settings: { slownessDamping } }: Run, { damping }: Result): string {
  return slownessDamping
    ? `${formatSignificant(slownessDamping, 6)} (1/v)`
    : formatSignificant(damping, 2);
}

export function withError(value: number | null, error: number | null, decimals: number): string {
  const figure = formatNumber(value, decimals);
  return error === null ? figure : `${figure} ± ${formatNumber(error, decimals)}`;
}

export async function adopt(run: Run): Promise<void> {
  const done = await startJob(words.adopt, 'inversions.adopt', { id: run.id, name: nameOf(run) });
  if (!done) return;
  notify(words.adopted(done.model.name, done.located, done.failures.length), {
    offer: { label: words.compare, run: () => goTo('locate', { view: 'compare' }) },
  });
}
