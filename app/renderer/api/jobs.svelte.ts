import { untrack } from 'svelte';
import type { Progress } from '#campaign/command';
import type { CommandInput, CommandName, CommandResult } from '#commands/index';
import type { Text } from '#core/text';
import { noteAccepted, refusalOf } from './refusals';
import { exchange } from './transport';
import { campaignVersion } from './version.svelte';

/** A command that the user can watch and cancel. */
export class Job {
  progress = $state.raw<Progress>({ fraction: null });
  /** In milliseconds, as `Date.now()` gives it. Time spent waiting in a queue does not count. */
  startedAt = Date.now();

  constructor(
    readonly label: Text,
    readonly name: CommandName,
    readonly cancel: () => void,
  ) {}
}

/** Those now running, oldest first. */
export const jobs: Job[] = $state([]);

let newest: { control: AbortController; request: string } | undefined;

/**
 * Gives the command's result, or undefined if it was cancelled, or if it only repeats the job that
 * was last started and is still under way. Throws `InputError`.
 */
export async function startJob<Name extends CommandName>(
  label: Text,
  name: Name,
  input: CommandInput<Name>,
  onProgress?: (progress: Progress) => void,
): Promise<CommandResult<Name> | undefined> {
  const request = JSON.stringify([name, input, untrack(campaignVersion)]);
  if (newest?.request === request && !newest.control.signal.aborted) return undefined;
  const control = new AbortController();
  const job = new Job(label, name, () => control.abort());
  newest = { control, request };
  untrack(() => jobs.push(job));
  try {
    const { ending } = await exchange(name, JSON.stringify(input), {
      signal: control.signal,
      onProgress(progress) {
        if (job.progress.fraction === null && progress.fraction === 0) job.startedAt = Date.now();
        job.progress = progress;
        onProgress?.(progress);
      },
    });
    if ('problem' in ending) throw refusalOf(name, ending.problem);
    if ('isCancelled' in ending) return undefined;
    noteAccepted(name);
    return ending.result as CommandResult<Name>;
  } finally {
    if (newest?.control === control) newest = undefined;
    jobs.splice(jobs.indexOf(job), 1);
  }
}
