import { clamp, sum } from '#core/statistics';
import { bestOf } from '../geometry/series';
import type { FoundLine } from '../lines/lines';
import type { MarkedSurvey } from '../sheet/survey';
import { lengthOf } from './mark-pulses';
import { countMinutes, findTurnPx, LONG_MARK, type Sighting } from './minutes';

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

/** What each sign of how a sheet lies counts for. One long mark may be a swing's doing. */
const VOTES = { join: 3, click: 1.5, hourMark: 1.4, ends: 1.2, lateEnd: 1, usual: 0.1 };
/** A shorter mark has no two ends that a click could choose between. */
const LEAST_SIDED_PX = 6;
const SENSES = ([1, -1] as const).flatMap((time) =>
  ([1, -1] as const).map((lines): Sense => ({ time, lines })),
);

/** Where the user has clicked, and the minute of the hour that is marked there. */
export type Click = Readonly<{ line: number; u: number; minuteOfHour: number }>;
/** `turnPx` is good to half a minute, or null where it is unknown. */
type Paper = Readonly<{ isWhole: boolean; turnPx: number | null }>;

/**
 * How the sheet lies. The join across the cut edge, and the partial first and last lines, show
 * whether it is mirrored. The end of the mark that was clicked, and the end by which long marks keep
 * time, show which way time runs. Long marks that fall on the hour show both.
 * `isOrderSeen` is false where nothing shows whether later lines lie above or below. With no click,
 * long marks count where they lie whole hours apart.
 */
export function findSense(
  survey: MarkedSurvey,
  click: Click | null,
  { isWhole, turnPx }: Paper,
): Sense & { isOrderSeen: boolean } {
  const joined = isWhole ? handednessOfJoin(survey) : 0;
  const handedness = VOTES.join * joined + VOTES.ends * handednessOfEnds(survey);
  const isDown = survey.marks.offsetPx > 0;
  const clicked = click ? endClicked(survey, click) : 0;
  // A sheet that lies as drawn has its marks upward. There, the click has only slipped.
  const hasSlipped = clicked < 0 && joined > 0 && survey.marks.offsetPx < 0;
  const direction =
    VOTES.lateEnd * leadOfLongMarks(survey) + (hasSlipped ? 0 : VOTES.click * clicked);
  const votes = new Map(
    SENSES.map((sense) => {
      const { time, lines } = sense;
      const onHour = turnPx === null ? 0 : longMarksOnHour(survey, sense, click, turnPx);
      const signs = (time * direction + time * lines * handedness) / 2;
      return [sense, signs + VOTES.hourMark * Math.min(2, onHour)];
    }),
  );
  const usualness = ({ time, lines }: Sense): number =>
    2 * Number(time > 0) + Number(lines === (time < 0 && isDown ? -1 : 1));
  const best = bestOf(SENSES, (sense) => votes.get(sense)! + VOTES.usual * usualness(sense));
  const rival = SENSES.find(({ time, lines }) => time === best.time && lines !== best.lines)!;
  return { ...best, isOrderSeen: votes.get(best)! - votes.get(rival)! > 0.5 };
}

/** 1 at the first edge of a mark, -1 at its last, 0 where the two cannot be told apart. */
function endClicked({ marks, strokeWidthPx }: MarkedSurvey, { line, u }: Click): number {
  const isAt = (edge: 'firstU' | 'lastU'): boolean =>
    marks.byLine[line].some(
      (mark) =>
        lengthOf(mark) > Math.max(LEAST_SIDED_PX, 2 * strokeWidthPx) &&
        Math.abs(u - mark[edge]) < 0.3 * lengthOf(mark),
    );
  return Number(isAt('firstU')) - Number(isAt('lastU'));
}

function longMarksOnHour(
  survey: MarkedSurvey,
  sense: Sense,
  click: Click | null,
  roughTurnPx: number,
): number {
  const { minutePx, lengthPx } = survey.marks;
  const sightings = sightingsOf(survey, sense);
  const turnPx = findTurnPx(sightings, minutePx, roughTurnPx);
  const marks = countMinutes(sightings, minutePx, turnPx);
  const long = marks.filter((mark) => mark.lengthPx > LONG_MARK * lengthPx);
  const onHourWith = (firstMinute: number): number =>
    long.filter(({ minute }) => (firstMinute + minute) % 60 === 0).length;
  if (!click) return Math.max(0, ...long.map(({ minute }) => onHourWith(-minute) - 1));
  const line = sense.lines > 0 ? click.line : survey.lines.length - 1 - click.line;
  const minutesAfterClick = (mark: Sighting): number =>
    ((mark.line - line) * turnPx + mark.u - sense.time * click.u) / minutePx;
  const near = bestOf(marks, (mark) => -Math.abs(minutesAfterClick(mark)));
  return onHourWith(click.minuteOfHour + Math.round(minutesAfterClick(near)) - near.minute);
}

/** 1 as drawn or upside down, -1 mirrored, 0 if the lines join as well either way. */
function handednessOfJoin(survey: MarkedSurvey): number {
  const lengthPx = survey.lastU - survey.firstU;
  const [plain, mirrored] = ([1, -1] as const).map((lines) => {
    const sightings = sightingsOf(survey, { time: 1, lines });
    const turnPx = findTurnPx(sightings, survey.marks.minutePx, lengthPx);
    return Math.abs(turnPx - lengthPx);
  });
  const slackPx = 4 * survey.strokeWidthPx;
  if (plain + slackPx < mirrored) return 1;
  // Paper overlaps at the join, so a poor fit both ways proves nothing.
  return mirrored < slackPx && mirrored + slackPx < plain ? -1 : 0;
}

/** The first line lacks its beginning, and the last its end. 0 if neither does, or they disagree. */
function handednessOfEnds({ lines, firstU, lastU, spacingPx }: MarkedSurvey): number {
  const lateness = ({ isEndSeen, ...line }: FoundLine): number =>
    Number(isEndSeen[0] && line.firstU > firstU + 2 * spacingPx) -
    Number(isEndSeen[1] && line.lastU < lastU - 2 * spacingPx);
  return Math.sign(lateness(lines[0]) - lateness(lines.at(-1)!));
}

/** A long mark begins on the minute like any other, and ends late. Each votes for or against `u`. */
function leadOfLongMarks({ marks, strokeWidthPx }: MarkedSurvey): number {
  const { byLine, lengthPx: markLengthPx, minutePx } = marks;
  if (markLengthPx < 1.5 * strokeWidthPx) return 0;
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
  // Tape or a scratch across the lines lengthens a mark on each, and an hour only one.
  const hours = Math.ceil(sum(byLine.map(({ length }) => length)) / 60);
  return clamp(sum(votes), -hours, hours);
}
