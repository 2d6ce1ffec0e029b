import type { CommandResult } from '#commands/index';
import { attemptAsync, type Problem } from '#core/problem';
import { jobs, startJob, type Job } from '../../api/jobs.svelte';
import { words } from '../../messages/refreshing';
import { notify, showProblem } from '../../state/index';

export type Report = CommandResult<'results.refresh'>;

/** "Bring all up to date", which goes on if its dialog is closed. */
export class Refresh {
  report = $state.raw<Report | null>(null);
  problem = $state.raw<Problem | null>(null);
  wasStopped = $state(false);

  constructor(private readonly dialog: Readonly<{ isOpen(): boolean; open(): void }>) {}

  get job(): Job | undefined {
    return jobs.find(({ name }) => name === 'results.refresh');
  }

  begin(): void {
    this.forget();
    this.dialog.open();
  }

  async run(skip: string[]): Promise<void> {
    if (this.job) return;
    this.forget();
    const { value: report, problem } = await attemptAsync(() =>
      startJob(words.running, 'results.refresh', { skip }),
    );
    [this.report, this.problem] = [report ?? null, problem ?? null];
    this.wasStopped = !report && !problem;
    if (this.dialog.isOpen()) return;
    if (problem) showProblem(problem);
    else if (report) this.announce(report);
    else notify(words.stopped);
  }

  private forget(): void {
    [this.report, this.problem, this.wasStopped] = [null, null, false];
  }

  private announce({ kinds, problems }: Report): void {
    const [count, staleCount] = (['count', 'staleCount'] as const).map((key) =>
      kinds.reduce((total, kind) => total + kind[key], 0),
    );
    notify(words.finished(count, staleCount), {
      kind: staleCount + problems.length > 0 ? 'warning' : 'good',
      offer: { label: words.details, run: () => this.dialog.open() },
    });
  }
}
