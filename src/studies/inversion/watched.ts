import type { Context } from '#campaign/command';
import { invert, type InversionInput, type InversionOptions } from './engine/invert';
import { stages } from './messages';
import type { InversionResult } from './method/result';
import { rmsSByIteration } from './method/state';

/** The `detail` of an inversion's progress. */
export type InversionProgress = Readonly<{ rmsSByIteration: number[] }>;

/** An inversion that reports its progress and can be cancelled. */
export function invertWatched(
  { pool, signal, report }: Pick<Context, 'pool' | 'signal' | 'report'>,
  input: InversionInput,
  { resumed, onState }: Pick<InversionOptions, 'resumed' | 'onState'> = {},
): Promise<InversionResult> {
  let misfitsS = resumed ? rmsSByIteration(resumed) : [];
  let fraction = 0;
  let label = stages.locating;
  const tell = (): void =>
    report({ fraction, label, detail: { rmsSByIteration: misfitsS } satisfies InversionProgress });
  tell();
  return invert(pool, input, {
    signal,
    resumed,
    onState(state) {
      onState?.(state);
      misfitsS = rmsSByIteration(state);
      label = stages.iteration(misfitsS.length, misfitsS[misfitsS.length - 1]);
      tell();
    },
    onReview() {
      label = stages.reviewing;
      tell();
    },
    onProgress(reached) {
      fraction = reached;
      tell();
    },
  });
}
