import { sum } from '#core/statistics';
import type { Place } from './axes';
import type { FoundLine } from './lines';
import { findTurnPx, type Sighting } from './minutes';
import type { MarkedSurvey } from './survey';

type Sign = 1 | -1;
/** Whether time runs with `u`, and whether later lines lie at greater `v`. */
export type Sense = Readonly<{ time: Sign; lines: Sign }>;

export function inTimeOrder<Item>(lines: readonly Item[], sense: Sense): Item[] {
  return sense.lines > 0 ? [...lines] : [...lines].reverse();
}

export function sightingsOf(survey: MarkedSurvey, sense: Sense): Sighting[] {
  return inTimeOrder(survey.marks.byLine, sense).flatMap((pulses, line) =>
    pulses
      .map(({ firstU, lastU }) => ({
        line,
        u: sense.time > 0 ? firstU : -lastU,
        lengthPx: lastU - firstU,
      }))
      .sort((one, other) => one.u - other.u),
  );
}

/**
 * How the sheet lies. The marks' step from line to line shows whether it is mirrored. Hour marks,
 * and the end of the mark that the anchor is on, show which way time runs.
 */
export function findSense(
  survey: MarkedSurvey,
  anchor: Place,
  line: number,
  isCropped: boolean,
): Sense {
  const handedness = (isCropped ? null : handednessOfJoin(survey)) ?? handednessOfEnds(survey);
  const isAt = (edge: 'firstU' | 'lastU'): boolean =>
    survey.marks.byLine[line].some((mark) => {
      const lengthPx = mark.lastU - mark.firstU;
      return (
        lengthPx > 3 * survey.strokeWidthPx && Math.abs(anchor.u - mark[edge]) < 0.3 * lengthPx
      );
    });
  // A sheet that lies as drawn has its marks upward. There, the click has only slipped.
  const isPlain = handedness === 1 && survey.marks.offsetPx < 0;
  const clicked = Number(isAt('firstU')) - Number(isAt('lastU') && !isPlain);
  // One long mark may be a swing's doing, so it takes two to overrule the click.
  const time = leadOfLongMarks(survey) + 1.5 * clicked < 0 ? -1 : 1;
  if (handedness === null) return { time, lines: time < 0 && survey.marks.offsetPx > 0 ? -1 : 1 };
  return { time, lines: time === handedness ? 1 : -1 };
}

/** 1 as drawn or upside down, -1 mirrored, null if both fit the length of the lines. */
function handednessOfJoin(survey: MarkedSurvey): Sign | null {
  const lengthPx = survey.lastU - survey.firstU;
  const [plain, mirrored] = ([1, -1] as const).map((lines) => {
    const turnPx = findTurnPx(
      sightingsOf(survey, { time: 1, lines }),
      survey.marks.minutePx,
      lengthPx,
    );
    return Math.abs(turnPx - lengthPx);
  });
  const slackPx = 4 * survey.strokeWidthPx;
  if (plain + slackPx < mirrored) return 1;
  // Paper overlaps at the join, so a poor fit both ways proves nothing.
  return mirrored < slackPx && mirrored + slackPx < plain ? -1 : null;
}

/** The first line lacks its beginning, and the last its end. Null if neither does, or they disagree. */
function handednessOfEnds({ lines, firstU, lastU, spacingPx }: MarkedSurvey): Sign | null {
  const lateness = ({ isEndSeen, ...line }: FoundLine): number =>
    Number(isEndSeen[0] && line.firstU > firstU + 2 * spacingPx) -
    Number(isEndSeen[1] && line.lastU < lastU - 2 * spacingPx);
  const votes = lateness(lines[0]) - lateness(lines.at(-1)!);
  return votes === 0 ? null : votes > 0 ? 1 : -1;
}

/** A long mark begins on the minute like any other, and ends late. Each votes for or against `u`. */
function leadOfLongMarks({ marks, strokeWidthPx }: MarkedSurvey): number {
  const { byLine, lengthPx: markLengthPx, minutePx } = marks;
  if (markLengthPx < 3 * strokeWidthPx) return 0;
  const votes = byLine.flatMap((line) =>
    line.slice(1, -1).map((mark, at) => {
      const [before, after] = [line[at], line[at + 2]];
      const isLong = mark.lastU - mark.firstU > 1.7 * markLengthPx;
      if (!isLong || after.firstU - before.firstU > 2.5 * minutePx) return 0;
      const keepsTime = (edge: 'firstU' | 'lastU'): number =>
        Number(Math.abs(mark[edge] - (before[edge] + after[edge]) / 2) < 0.25 * markLengthPx);
      return keepsTime('firstU') - keepsTime('lastU');
    }),
  );
  return sum(votes);
}
