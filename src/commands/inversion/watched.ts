import { invert, type InversionInput } from '#jobs/invert';
import type { InversionResult } from '#methods/inversion/result';
import type { Context } from '../command';
import { stages } from './messages';

/** The `detail` of an inversion's progress. */
export type InversionProgress = Readonly<{ rmsSByIteration: number[] }>;

/** An inversion that reports its progress and can be cancelled. */
export function invertWatched(
  { pool, signal, report }: Pick<Context, 'pool' | 'signal' | 'report'>,
  input: InversionInput,
): Promise<InversionResult> {
  const { iterations } = input.settings;
  report({ fraction: iterations === null ? null : 0, label: stages.locating });
  return invert(pool, input, {
    signal,
    onIteration(rmsSByIteration) {
      const surveys = rmsSByIteration.length;
      report({
        // No one knows how long a run to convergence will be.
        fraction: iterations === null ? null : surveys / (iterations + 2),
        label: stages.iteration(surveys, rmsSByIteration[surveys - 1]),
        detail: { rmsSByIteration } satisfies InversionProgress,
      });
    },
  });
}
