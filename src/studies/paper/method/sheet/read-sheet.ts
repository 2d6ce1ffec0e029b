import { distancePx, dot, type Pixel } from '#core/pixel';
import { InputError, type Problem } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { median, roundTo } from '#core/statistics';
import { addSeconds, roundTime, type TimeUs } from '#core/time';
import { placeOf } from '../geometry/axes';
import { bestOf, interpolate, wholeNumbers } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { Helix, type HelixMark } from '../marks/helix';
import { LONG_MARK } from '../marks/minutes';
import { findSense, sightingsOf, type Click } from '../marks/sense';
import { findTurn } from '../marks/turn';
import { problems } from '../messages';
import { minuteOf, shiftedInTime } from './corrections';
import { findDisturbances } from './earthquakes';
import { isFlat, toFlat } from './flattening';
import type { SheetLayout, TimeMark } from './layout';
import { DEFAULT_RECORDING } from './sheet';
import { SheetMap } from './sheet-map';
import { restPixel, surveySheet, type MarkedSurvey } from './survey';

/** In its own lengths. A line that is dated alone has its cut edge well beyond each end. */
const LONE_TURN = 3;
/** A lesser change of scale over the sheet is corrected without a word. */
const NOTABLE_KEYSTONE = 0.01;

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

/** Gives the time of each of a helix's marks. */
type Timing = (helix: Helix, survey: MarkedSurvey) => (mark: HelixMark) => TimeUs;

/** Finds every line and every time mark, and dates them all from one. */
export function readSheet(ink: Ink, anchor: Anchor, known: Known = {}): SheetReading {
  const whole = markedSurvey(ink, known);
  const place = placeOf(whole.axes, toFlat(whole.flattening, anchor));
  const line = bestOf(wholeNumbers(0, whole.lines.length - 1), (at) => {
    return -Math.abs(place.v - interpolate(whole.centresU, whole.lines[at].restV, place.u));
  });
  const click = { line, u: place.u, minuteOfHour: minuteOf(anchor.timeUs) };
  return readSurvey(whole, click, known, (helix, survey) => {
    const anchored = markAt(anchor, helix, survey);
    return ({ minute }) => addSeconds(anchor.timeUs, 60 * (minute - anchored.minute));
  });
}

export function markedSurvey(ink: Ink, known: Known): MarkedSurvey {
  const { marks, ...found } = surveySheet(ink, known.minutePx);
  if (!marks) throw new InputError(problems.noMarks);
  return { ...found, marks };
}

/** Where the lines cannot be joined only the clicked one is dated, and with no click none is. */
export function readSurvey(
  whole: MarkedSurvey,
  click: Click | null,
  known: Known,
  timing: Timing,
): SheetReading {
  const cutEdges = cutEdgesOf(whole);
  const isWhole = cutEdges === 2;
  const shownPx = isWhole ? whole.lastU - whole.firstU : null;
  const turnPx = known.minutesPerLine ? known.minutesPerLine * whole.marks.minutePx : shownPx;
  const sense = findSense(whole, click, { isWhole, turnPx });
  const turn = findTurn(whole, sightingsOf(whole, sense), { ...known, cutEdges });
  if (turn.turnPx === null && !click) throw new InputError(turn.warnings[0]);
  const survey = turn.turnPx === null && click ? withOnlyLine(whole, click.line) : whole;
  const helix = new Helix(survey, sense, turn.turnPx ?? LONE_TURN * (whole.lastU - whole.firstU));
  const seen = helix.marks.filter(({ isSeen }) => isSeen);
  if (seen.length < Math.max(2, 0.25 * helix.marks.length)) throw new InputError(problems.noMarks);

  const layout = layoutOf(survey, helix, timing(helix, survey));
  return {
    layout,
    earthquakes: earthquakesOf(survey, helix, new SheetMap(layout, DEFAULT_RECORDING)),
    warnings: [
      ...turn.warnings,
      ...(sense.time < 0 || sense.lines < 0 ? [problems.liesOtherwise(sense)] : []),
      ...(sense.isOrderSeen || survey !== whole ? [] : [problems.orderAssumed(sense)]),
      ...allowances(survey),
    ],
  };
}

/** The same reading, with all its times later by `byUs`. */
export function shiftedReading<Read extends SheetReading & { anchor: Anchor }>(
  reading: Read,
  byUs: number,
): Read {
  const { anchor, layout, earthquakes } = reading;
  return {
    ...reading,
    anchor: { ...anchor, timeUs: anchor.timeUs + byUs },
    layout: shiftedInTime(layout, byUs),
    earthquakes: earthquakes.map(({ fromUs, toUs }) => ({
      fromUs: fromUs + byUs,
      toUs: toUs + byUs,
    })),
  };
}

/** How many of the sheet's two ends the scan shows. */
function cutEdgesOf({ lines }: MarkedSurvey): number {
  const isShown = (end: number): boolean =>
    lines.filter(({ isEndSeen }) => isEndSeen[end]).length > lines.length / 2;
  return [0, 1].filter(isShown).length;
}

function withOnlyLine(survey: MarkedSurvey, line: number): MarkedSurvey {
  const { firstU, lastU, lines, marks } = survey;
  return {
    ...survey,
    lines: [{ ...lines[line], firstU, lastU }],
    marks: { ...marks, byLine: [marks.byLine[line]] },
  };
}

/** Tells what was done to make the paper flat and whole. */
function allowances({
  axes,
  flattening,
  firstU,
  lastU,
  lines,
  spacingPx,
}: MarkedSurvey): Problem[] {
  const growth = placeOf(axes, flattening.keystone?.growth ?? { x: 0, y: 0 });
  const change =
    Math.abs(growth.u) * (lastU - firstU) + Math.abs(growth.v) * lines.length * spacingPx;
  return [
    ...flattening.seams.map(({ at, shift }) => {
      const { u, v } = placeOf(axes, shift);
      return problems.seam(at, Math.abs(v), Math.abs(u));
    }),
    ...(change > NOTABLE_KEYSTONE ? [problems.keystone(100 * change)] : []),
  ];
}

function markAt(anchor: Anchor, helix: Helix, survey: MarkedSurvey): HelixMark {
  const pixelOf = ({ line, u }: HelixMark): Pixel => helix.pixelAt(line, u);
  const slackPx = Math.max(3 * survey.strokeWidthPx, 0.4 * survey.marks.lengthPx);
  const { u, v } = placeOf(survey.axes, toFlat(survey.flattening, anchor));
  const acrossPx = (mark: HelixMark): number =>
    Math.abs(v - placeOf(survey.axes, helix.restAt(mark.line, mark.u)).v);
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

function layoutOf(
  survey: MarkedSurvey,
  helix: Helix,
  timeOf: (mark: HelixMark) => TimeUs,
): SheetLayout {
  const { along, up } = helix.paperAxes();
  const isOnHour = (mark: HelixMark): boolean => minuteOf(timeOf(mark)) === 0;
  const hourLengths = helix.marks
    .filter((mark) => mark.isSeen && isOnHour(mark))
    .map((mark) => mark.lengthPx);
  const hourPx = hourLengths.length > 0 ? median(hourLengths) : 2 * survey.marks.lengthPx;
  const markOf = (mark: HelixMark): TimeMark => {
    const usualPx = isOnHour(mark) ? hourPx : survey.marks.lengthPx;
    const isOwnLength = mark.isSeen && mark.lengthPx > LONG_MARK * survey.marks.lengthPx;
    const lengthS = roundTo(
      (60 * (isOwnLength ? mark.lengthPx : usualPx)) / survey.marks.minutePx,
      2,
    );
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
    dot(helix.restAt(lines.length - 1, helix.cutU), along) -
    dot(helix.restAt(0, helix.cutU), along);
  const { kind, offsetPx, ticks } = survey.marks;
  const heightOf = (px: number): number => roundTo(px * dot(survey.axes.across, up), 2);
  return {
    ...(!isFlat(survey.flattening) && { flattening: survey.flattening }),
    along,
    up,
    minutePx: roundTo(survey.marks.minutePx, 2),
    strokeWidthPx: roundTo(survey.strokeWidthPx, 2),
    lineSpacingPx: survey.spacingPx,
    cutPx: roundTo(dot(helix.restAt(lines.length >> 1, helix.cutU), along), 2),
    turnPx: roundTo(helix.turnPx - skewPx / Math.max(1, lines.length - 1), 2),
    markHeightPx: heightOf(offsetPx),
    markKind: kind,
    ...(ticks && { ticks: { heightPx: heightOf(ticks.offsetPx), lengthS: ticks.lengthS } }),
    lines,
  };
}

function earthquakesOf(survey: MarkedSurvey, { sense }: Helix, map: SheetMap): TimeSpan[] {
  const spans = findDisturbances(survey).map(({ line, firstU, lastU }) => {
    const turn = sense.lines > 0 ? line : survey.lines.length - 1 - line;
    const times = [firstU, lastU].map((u) => {
      const pixel = restPixel(survey, line, u);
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
