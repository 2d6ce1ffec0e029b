import { solvedParts, type SolvedModel } from '#core/solved-model';
import { extent, mean } from '#core/statistics';

/** How well a model is known, over the velocities that were solved for. */
export type RunScore = Readonly<{
  /** Of the posterior errors. */
  meanErrorKmS: number;
  worstErrorKmS: number;
  meanResolution: number;
  leastResolution: number;
}>;

/** Null where no velocity has an error. */
export function runScore(model: SolvedModel): RunScore | null {
  const solved = solvedParts(model).flatMap((part) =>
    (['vp', 'vs'] as const).flatMap((speed) => {
      const errorKmS = part[`${speed}PosteriorErrorKmS`] ?? null;
      return errorKmS === null ? [] : [{ errorKmS, resolution: part[`${speed}Resolution`] }];
    }),
  );
  if (solved.length === 0) return null;
  const errorsKmS = solved.map(({ errorKmS }) => errorKmS);
  const resolutions = solved.map(({ resolution }) => resolution);
  return {
    meanErrorKmS: mean(errorsKmS),
    worstErrorKmS: extent(errorsKmS)[1],
    meanResolution: mean(resolutions),
    leastResolution: extent(resolutions)[0],
  };
}
