import { attemptAsync, type Problem } from '#core/problem';

/** What a dialog waits for. Its refusal is shown in the dialog, which covers the notices. */
export class DialogTask {
  isRunning = $state(false);
  problems = $state.raw<readonly Problem[]>([]);

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.isRunning) return;
    [this.isRunning, this.problems] = [true, []];
    try {
      const { problem } = await attemptAsync(work);
      if (problem) this.problems = [problem];
    } finally {
      this.isRunning = false;
    }
  }
}
