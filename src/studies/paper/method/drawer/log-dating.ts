import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { mean, sum } from '#core/statistics';
import { US_PER_S, type TimeUs } from '#core/time';
import { bestOf, wholeNumbers } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { HelixMark } from '../marks/helix';
import { LONG_MARK } from '../marks/minutes';
import { problems } from '../messages';
import {
  markedSurvey,
  readSurvey,
  type Anchor,
  type Known,
  type SheetReading,
} from '../sheet/read-sheet';

export const US_PER_MINUTE = 60 * US_PER_S;
/** A wristwatch, and the time that it takes to change a sheet, put a log this far out. */
export const LOG_SLACK_MIN = 8;

export type LogDating = SheetReading &
  Readonly<{
    anchor: Anchor;
    /** Hour marks gave the minute. Otherwise it is the log's, and may be a few out. */
    isMinuteKnown: boolean;
  }>;

/** With neither time logged, the sheet begins in 1970: its hour marks still give the minute. */
export function dateFromLog(ink: Ink, logged: Partial<TimeSpan>, known: Known): LogDating {
  let isMinuteKnown = false;
  const reading = readSurvey(markedSurvey(ink, known), null, known, ({ marks }, survey) => {
    const isLong = ({ lengthPx }: HelixMark): boolean =>
      lengthPx > LONG_MARK * survey.marks.lengthPx;
    const counted = marks.map((mark) => ({ ...mark, isLong: isLong(mark) }));
    const found = minuteOfZero(counted, logged);
    isMinuteKnown = found.isKnown;
    return ({ minute }): TimeUs => (found.minute + minute) * US_PER_MINUTE;
  });
  const first = reading.layout.lines.flatMap(({ marks }) => marks).find(({ isSeen }) => isSeen);
  if (!first) throw new InputError(problems.noMarks);
  return { ...reading, anchor: { x: first.x, y: first.y, timeUs: first.timeUs }, isMinuteKnown };
}

type Counted = Readonly<{ minute: number; isSeen: boolean; isLong: boolean }>;

/**
 * The minute since 1970 of the mark that is counted as 0. The long marks give the minute of the
 * hour, and the log the hour. One long mark may be a swing's doing, so it must agree with the log.
 */
export function minuteOfZero(
  marks: readonly Counted[],
  { fromUs, toUs }: Partial<TimeSpan>,
): { minute: number; isKnown: boolean } {
  const guesses = [
    ...(fromUs === undefined ? [] : [fromUs / US_PER_MINUTE + 0.5 - marks[0].minute]),
    ...(toUs === undefined ? [] : [toUs / US_PER_MINUTE - 0.5 - marks.at(-1)!.minute]),
  ];
  // A drum may run out of paper long before it is visited, but it starts when it is put on.
  const doAgree = Math.abs(guesses[0] - guesses.at(-1)!) <= 2 * LOG_SLACK_MIN;
  const logged = Math.round(doAgree ? mean(guesses) : (guesses[0] ?? 0));
  const seen = marks.filter(({ isSeen }) => isSeen);
  const votesFor = (zero: number): number =>
    sum(
      seen
        .filter(({ minute }) => (zero + minute) % 60 === 0)
        .map(({ isLong }) => (isLong ? 1 : -0.5)),
    );
  const isNear = (zero: number): boolean => Math.abs(zero - logged) <= LOG_SLACK_MIN;
  const trials = wholeNumbers(logged - 30, logged + 29).map((minute) => ({
    minute,
    votes: votesFor(minute) - (isNear(minute) ? 0 : 1),
  }));
  const best = bestOf(trials, ({ votes }) => votes);
  const isKnown = best.votes > 0 && trials.every((one) => one === best || one.votes < best.votes);
  return { minute: isKnown ? best.minute : logged, isKnown };
}
