import { sum } from '#core/statistics';
import { runsWhere, wholeNumbers, type Run } from '../geometry/series';
import { RESTLESS } from '../lines/rest-rows';
import type { MarkedSurvey } from './survey';

/** An earthquake spreads its ink this many times as widely as usual, and lasts while it is restless. */
const SHAKEN = 2.3;

type Shaking = Run & Readonly<{ size: number }>;
export type Disturbance = Readonly<{ line: number; firstU: number; lastU: number }>;

/**
 * Stretches where a line swings for longer than a time mark lasts. An earthquake also disturbs
 * the lines that it crosses, but its own for longest.
 */
export function findDisturbances(survey: MarkedSurvey): Disturbance[] {
  const { lines, centresU } = survey;
  const stripPx = centresU[1] - centresU[0];
  const runs = lines.map((_, line) => shakenRuns(survey, line));
  const isOutdone = ({ first, end, size }: Shaking, line: number): boolean =>
    [-2, -1, 1, 2].some((side) =>
      runs[line + side]?.some(
        (other) => other.end > first && other.first < end && other.size > size,
      ),
    );
  return runs.flatMap((own, line) =>
    own
      .filter((run) => !isOutdone(run, line))
      .map(({ first, end }) => ({
        line,
        firstU: centresU[first] - stripPx / 2,
        lastU: centresU[end - 1] + stripPx / 2,
      })),
  );
}

function shakenRuns(survey: MarkedSurvey, line: number): Shaking[] {
  const { centresU } = survey;
  const { byLine: marks, lengthPx: markLengthPx } = survey.marks;
  const { unrest, isIntact } = survey.lines[line];
  const stripPx = centresU[1] - centresU[0];
  const isWithin = (
    u: number,
    { firstU, lastU }: Pick<MarkedSurvey, 'firstU' | 'lastU'>,
  ): boolean => u > firstU - stripPx / 2 && u < lastU + stripPx / 2;
  // A speck of a mark is too small to disturb its strip.
  const isMark = (u: number): boolean =>
    markLengthPx > stripPx / 4 && marks[line].some((mark) => isWithin(u, mark));
  const levels = centresU.map((u, strip) =>
    isWithin(u, survey) && !isMark(u) ? unrest[strip] : 0,
  );
  const isShaken = (strip: number): boolean => levels[strip] > SHAKEN && !isIntact[strip];
  const markStrips = markLengthPx / stripPx;
  return runsWhere(
    levels.length,
    (strip) => levels[strip] > RESTLESS,
    Math.ceil(markStrips) + 1,
  ).flatMap(({ first, end }) => {
    const shaken = wholeNumbers(first, end - 1).filter(isShaken);
    if (shaken.length < Math.ceil(2 * markStrips) + 2) return [];
    return { first: shaken[0], end, size: sum(shaken.map((strip) => levels[strip])) };
  });
}
