import { InputError, type Problem } from '#core/problem';
import { median, roundTo } from '#core/statistics';
import { addSeconds, roundTime, type TimeUs } from '#core/time';
import { distancePx, dot, type Pixel } from '../paper/pixel';
import { DEFAULT_RECORDING } from '../paper/sheet';
import { pixelOn, placeOf } from './axes';
import { minuteOf } from './corrections';
import { findDisturbances } from './earthquakes';
import { Helix, type HelixMark } from './helix';
import type { GreyImage, Ink } from './ink';
import type { SheetLayout, TimeMark } from './layout';
import { problems } from './messages';
import { LONG_MARK } from './minutes';
import { findSense } from './sense';
import { bestOf, interpolate, wholeNumbers } from './series';
import { SheetMap } from './sheet-map';
import type { TimeSpan } from './spans';
import { surveySheet, type Survey } from './survey';

/** Where one minute mark begins, on the baseline, and its time by the recorder's clock. */
export type Anchor = Pixel & Readonly<{ timeUs: TimeUs }>;

export type SheetReading = Readonly<{
  layout: SheetLayout;
  /** Where the sheet seems to hold earthquakes, in order of time and by its own clock. */
  earthquakes: TimeSpan[];
  warnings: Problem[];
}>;

/** What the user has said of a sheet, beyond its anchor. */
export type Known = Readonly<{
  /** One turn of the drum. It times a piece that lacks a cut edge. */
  minutesPerLine?: number;
  /** Nominal: from the resolution and the paper speed. */
  minutePx?: number;
}>;

/** Finds every line and every time mark, and dates them all from one. */
export function readSheet(ink: Ink, anchor: Anchor, known: Known = {}): SheetReading {
  const survey = surveySheet(ink);
  const isCropped = runsOffScan(survey, ink.image);
  const place = placeOf(survey.axes, anchor);
  const line = bestOf(wholeNumbers(0, survey.lines.length - 1), (at) => {
    return -Math.abs(place.v - interpolate(survey.centresU, survey.lines[at].restV, place.u));
  });
  const sense = findSense(survey, place, line, isCropped);
  const helix = new Helix(survey, sense, isCropped, known.minutesPerLine);
  const seen = helix.marks.filter(({ isSeen }) => isSeen);
  if (seen.length < Math.max(2, 0.25 * helix.marks.length)) throw new InputError(problems.noMarks);

  const anchored = markAt(anchor, helix, survey);
  const timeOf = ({ minute }: HelixMark): TimeUs =>
    addSeconds(anchor.timeUs, 60 * (minute - anchored.minute));
  const layout = layoutOf(survey, helix, timeOf);
  const map = new SheetMap(layout, DEFAULT_RECORDING);
  const isJoinPoor =
    isCropped || Math.abs(helix.turnPx - helix.lineLengthPx) > 0.25 * survey.minutePx;
  return {
    layout,
    earthquakes: earthquakesOf(survey, helix, map),
    warnings: [
      ...(isJoinPoor ? [problems.linesDoNotJoin] : []),
      ...(helix.sense.time < 0 || helix.sense.lines < 0
        ? [problems.liesOtherwise(helix.sense)]
        : []),
    ],
  };
}

function runsOffScan(
  { axes, lines, firstU, lastU, strokeWidthPx }: Survey,
  image: GreyImage,
): boolean {
  const { restV } = lines[lines.length >> 1];
  const marginPx = 2 * strokeWidthPx;
  return [
    pixelOn(axes, firstU - marginPx, restV[0]),
    pixelOn(axes, lastU + marginPx, restV.at(-1)!),
  ].every(({ x, y }) => x < 0 || y < 0 || x > image.widthPx || y > image.heightPx);
}

function markAt(anchor: Anchor, helix: Helix, survey: Survey): HelixMark {
  const pixelOf = ({ line, u }: HelixMark): Pixel => helix.pixelAt(line, u);
  const slackPx = Math.max(3 * survey.strokeWidthPx, 0.4 * survey.markLengthPx);
  const { u, v } = placeOf(survey.axes, anchor);
  const acrossPx = (mark: HelixMark): number => Math.abs(v - placeOf(survey.axes, pixelOf(mark)).v);
  const under = helix.marks.filter((mark) => {
    const intoPx = helix.sense.time * u - mark.u;
    return (
      intoPx > -slackPx &&
      intoPx < mark.lengthPx + slackPx &&
      acrossPx(mark) < 0.5 * survey.spacingPx
    );
  });
  if (under.length > 0) return under[0];
  const nearest = pixelOf(bestOf(helix.marks, (mark) => -distancePx(pixelOf(mark), anchor)));
  throw new InputError(problems.anchorOnNoMark(anchor, nearest));
}

function layoutOf(survey: Survey, helix: Helix, timeOf: (mark: HelixMark) => TimeUs): SheetLayout {
  const { along, up } = helix.paperAxes();
  const isOnHour = (mark: HelixMark): boolean => minuteOf(timeOf(mark)) === 0;
  const hourLengths = helix.marks
    .filter((mark) => mark.isSeen && isOnHour(mark))
    .map((mark) => mark.lengthPx);
  const hourPx = hourLengths.length > 0 ? median(hourLengths) : 2 * survey.markLengthPx;
  const markOf = (mark: HelixMark): TimeMark => {
    const usualPx = isOnHour(mark) ? hourPx : survey.markLengthPx;
    const isOwnLength = mark.isSeen && mark.lengthPx > LONG_MARK * survey.markLengthPx;
    const lengthS = roundTo((60 * (isOwnLength ? mark.lengthPx : usualPx)) / survey.minutePx, 2);
    return {
      ...helix.pixelAt(mark.line, mark.u),
      timeUs: timeOf(mark),
      lengthS,
      isSeen: mark.isSeen,
    };
  };
  const lines = helix.baselines().map((baseline, at) => ({
    baseline,
    marks: helix.marks.filter(({ line }) => line === at).map(markOf),
  }));
  // The lines are stacked along the paper's axes, which are not quite the survey's.
  const skewPx =
    dot(helix.pixelAt(1, helix.cutU), along) - dot(helix.pixelAt(0, helix.cutU), along);
  return {
    along,
    up,
    minutePx: roundTo(survey.minutePx, 2),
    strokeWidthPx: roundTo(survey.strokeWidthPx, 2),
    lineSpacingPx: survey.spacingPx,
    cutPx: roundTo(dot(helix.pixelAt(lines.length >> 1, helix.cutU), along), 2),
    turnPx: roundTo(helix.turnPx - skewPx, 2),
    markHeightPx: roundTo(survey.markOffsetPx * dot(survey.axes.across, up), 2),
    lines,
  };
}

function earthquakesOf(survey: Survey, { sense }: Helix, map: SheetMap): TimeSpan[] {
  const spans = findDisturbances(survey).map(({ line, firstU, lastU }) => {
    const turn = sense.lines > 0 ? line : survey.lines.length - 1 - line;
    const times = [firstU, lastU].map((u) => {
      const pixel = pixelOn(
        survey.axes,
        u,
        interpolate(survey.centresU, survey.lines[line].restV, u),
      );
      return roundTime(map.penAt(pixel, turn)!.timeUs, 0);
    });
    return { fromUs: Math.min(...times), toUs: Math.max(...times) };
  });
  const joined: TimeSpan[] = [];
  for (const span of spans.sort((one, other) => one.fromUs - other.fromUs)) {
    const last = joined.at(-1);
    // An earthquake goes on across the cut edge.
    if (last && span.fromUs <= addSeconds(last.toUs, 5))
      joined[joined.length - 1] = { ...last, toUs: span.toUs };
    else joined.push(span);
  }
  return joined;
}
