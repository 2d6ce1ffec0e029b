import { invert, type InversionInput, type InversionOptions } from '#jobs/invert';
import type { InversionResult } from '#methods/inversion/result';
import { rmsSByIteration } from '#methods/inversion/state';
import type { Context } from '../command';
import { stages } from './messages';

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
  const tell = (): void => {
    const count = misfitsS.length;
    report({
      fraction,
      label: count === 0 ? stages.locating : stages.iteration(count, misfitsS[count - 1]),
      detail: { rmsSByIteration: misfitsS } satisfies InversionProgress,
    });
  };
  tell();
  return invert(pool, input, {
    signal,
    resumed,
    onState(state) {
      onState?.(state);
      misfitsS = rmsSByIteration(state);
      tell();
    },
    onProgress(reached) {
      fraction = reached;
      tell();
    },
  });
}
