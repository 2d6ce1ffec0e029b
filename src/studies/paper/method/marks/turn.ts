import { InputError, type Problem } from '#core/problem';
import { median, sum } from '#core/statistics';
import { bestOf } from '../geometry/series';
import { problems } from '../messages';
import type { MarkedSurvey } from '../sheet/survey';
import { countMinutes, findTurnPx, LONG_MARK, type Sighting } from './minutes';

/** Lines join across the cut edge if they do to this share of a minute, or to these many strokes. */
const [JOIN_SLACK, JOIN_SLACK_STROKES] = [0.04, 4];
/** A column of marks that strays further, in minutes, could be taken for the next. */
const MOST_STRAY = 0.3;

/** `turnPx` is null where the minutes between one line and the next cannot be counted. */
export type Turn = Readonly<{ turnPx: number | null; warnings: Problem[] }>;

/**
 * One turn of the drum. The marks give its fraction of a minute. Its whole minutes come from the
 * user, from the length of lines that show both their ends, or from the hour marks.
 */
export function findTurn(
  survey: MarkedSurvey,
  sightings: readonly Sighting[],
  { cutEdges, minutesPerLine }: Readonly<{ cutEdges: number; minutesPerLine?: number }>,
): Turn {
  const { minutePx } = survey.marks;
  const lengthPx = survey.lastU - survey.firstU;
  const minutesOf = (px: number): number => px / minutePx;
  const shownPx = findTurnPx(sightings, minutePx, lengthPx);
  const slackPx = Math.max(JOIN_SLACK * minutePx, JOIN_SLACK_STROKES * survey.strokeWidthPx);
  const joins = Math.abs(shownPx - lengthPx) < slackPx;
  const isSame = (turnPx: number | null): boolean =>
    Math.abs(minutesOf((turnPx ?? 0) - shownPx)) < 0.5;
  if (joins && cutEdges === 2 && minutesPerLine === undefined)
    return { turnPx: shownPx, warnings: [] };

  const byHoursPx = turnByHourMarks(survey, sightings, shownPx);
  if (minutesPerLine !== undefined) {
    const turnPx = findTurnPx(sightings, minutePx, minutesPerLine * minutePx);
    if (turnPx < lengthPx - 0.5 * minutePx)
      throw new InputError(problems.turnTooShort(minutesPerLine, minutesOf(lengthPx)));
    if (cutEdges < 2 && !driftsSteadily(sightings, minutePx, turnPx))
      return { turnPx: null, warnings: [problems.columnsUnsteady] };
    const otherPx = (joins && cutEdges === 2 ? shownPx : byHoursPx) ?? turnPx;
    const isBorneOut =
      Math.abs(minutesOf(otherPx - turnPx)) < 0.5 &&
      Math.abs(minutesOf(turnPx) - minutesPerLine) < 0.4;
    return {
      turnPx,
      warnings: isBorneOut ? [] : [problems.turnDisagrees(minutesPerLine, minutesOf(otherPx))],
    };
  }
  if (isSame(byHoursPx)) return { turnPx: shownPx, warnings: [] };
  // Half of a sheet has another half to be stitched to. A cutting may be all that there is.
  if (cutEdges === 1) throw new InputError(problems.pieceNotTimed);
  if (byHoursPx !== null)
    return { turnPx: byHoursPx, warnings: [problems.turnFromHourMarks(minutesOf(byHoursPx))] };
  if (cutEdges === 2) return { turnPx: shownPx, warnings: [problems.linesDoNotJoin] };
  return { turnPx: null, warnings: [problems.cuttingNotTimed] };
}

/** The turn that gives most hours a long mark, and most long marks an hour; null if none does. */
function turnByHourMarks(
  { lines, marks }: MarkedSurvey,
  sightings: readonly Sighting[],
  shownPx: number,
): number | null {
  if (!driftsSteadily(sightings, marks.minutePx, shownPx)) return null;
  const long = countMinutes(sightings, marks.minutePx, shownPx).filter(
    ({ lengthPx }) => lengthPx > LONG_MARK * marks.lengthPx,
  );
  const lost = long.slice(1).map((mark, at) => {
    const minutes = (60 - mark.minute + long[at].minute) / (mark.line - long[at].line);
    return Number.isInteger(minutes) && minutes >= 0 ? minutes : NaN;
  });
  if (lost.length === 0) return null;
  const votes = (minutes: number): number => sum(lost.map((other) => Number(other === minutes)));
  const best = bestOf(lost, votes);
  const turnPx = shownPx + best * marks.minutePx;
  const hours = (lines.length * turnPx) / marks.minutePx / 60;
  return votes(best) >= Math.max(2, lost.length / 2, hours / 2) ? turnPx : null;
}

/** Whether each line's marks lie where those of the line before foretell. */
function driftsSteadily(sightings: readonly Sighting[], minutePx: number, turnPx: number): boolean {
  const lines = [...new Set(sightings.map(({ line }) => line))].map((line) =>
    sightings.filter((mark) => mark.line === line),
  );
  const strays = lines.slice(1).map((marks, at) => {
    const misses = marks.map(({ line, u }) => {
      const above = bestOf(lines[at], (mark) => -Math.abs(mark.u - u));
      const minutes = ((line - above.line) * turnPx + u - above.u) / minutePx;
      return Math.abs(minutes - Math.round(minutes));
    });
    return median(misses);
  });
  // A line under an earthquake may hold only false marks.
  return strays.filter((stray) => stray > MOST_STRAY).length <= 0.1 * strays.length;
}
