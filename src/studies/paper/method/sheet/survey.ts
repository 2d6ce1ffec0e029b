import { difference, dot, type Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { pixelOn, placeOf } from '../geometry/axes';
import { interpolate } from '../geometry/series';
import type { InkField } from '../lines/ink';
import { findGrowth, isBelied, keystoneOf, type Growth } from '../lines/keystone';
import { findLines, linesIn, usualEnds, type FoundLines } from '../lines/lines';
import { findSeams, seamWithin } from '../lines/seams';
import { cutStrips, findLineAxes, type Strips } from '../lines/strips';
import { findMarks, type FoundMarks } from '../marks/find-marks';
import { lengthOf } from '../marks/mark-pulses';
import { TimeSteps } from '../marks/time-steps';
import { problems } from '../messages';
import { flattened, isFlat, toFlat, toScan, type Flattening, type Seam } from './flattening';

/** One finds a seam by its marks, and the next measures it. */
const MENDING_ROUNDS = 2;

/** What an undated sheet shows, on the flat paper. It does not say which way time runs. */
export type Survey = FoundLines &
  Readonly<{
    flattening: Flattening;
    /** Where most lines begin and end. */
    firstU: number;
    lastU: number;
    /** Null where none recur. */
    marks: FoundMarks | null;
  }>;
export type MarkedSurvey = Survey & Readonly<{ marks: FoundMarks }>;

/** `minutePx` is nominal: from the resolution and the paper speed. */
export function surveySheet(ink: InkField, minutePx?: number): Survey {
  if (!ink.isLineDrawing) throw new InputError(problems.noSeismogram);
  const strips = cutStrips(ink, findLineAxes(ink, true));
  const linesOf = (flattening: Flattening): FoundLines => {
    const found = isFlat(flattening) ? linesIn(ink, strips) : findLines(flattened(ink, flattening));
    if (!found) throw new InputError(problems.noSeismogram);
    return found;
  };
  const withMarks = (flattening: Flattening, found = linesOf(flattening)): Survey => {
    const ends = usualEnds(found);
    // A line that seems to end early may only have left its baseline for a while.
    const lines = found.lines.map((line) => ({ ...line, firstU: ends.firstU, lastU: ends.lastU }));
    const seamsU = flattening.seams.map((seam) => seamU({ ...found, flattening }, seam));
    const marks = findMarks(flattened(ink, flattening), { ...found, lines }, { minutePx, seamsU });
    return { ...ends, ...found, flattening, marks };
  };

  const seams = findSeams(ink, strips);
  const found = linesOf({ seams });
  const withGrowth = (growth: Growth): Survey => {
    const keystone = keystoneOf(found.axes, growth);
    return keystone ? withMarks({ seams, keystone }) : withMarks({ seams }, found);
  };
  const growth = findGrowth(found);
  let survey = withGrowth(growth);
  if (survey.marks && isBelied(growth, survey, survey.marks))
    survey = withGrowth({ ...growth, across: 0 });
  for (let round = 0; round < MENDING_ROUNDS; round++) {
    const mended = seamsInTime(ink, strips, survey);
    if (!mended) break;
    survey = withMarks({ ...survey.flattening, seams: mended });
  }
  return survey;
}

export function seamU(
  { axes, flattening }: Pick<Survey, 'axes' | 'flattening'>,
  seam: Seam,
): number {
  return placeOf(axes, toFlat(flattening, difference(seam.at, seam.beyond))).u + 1;
}

/** The seams with what the marks add to them; null if that is nothing. */
function seamsInTime(ink: InkField, strips: Strips, survey: Survey): Seam[] | null {
  const { axes, marks, flattening, spacingPx } = survey;
  if (!marks) return null;
  const steps = new TimeSteps(marks.byLine, marks.minutePx);
  const moved = (seam: Seam): Seam => {
    const shift = placeOf(axes, seam.shift);
    const stepPx = steps.stepPxAt(seamU(survey, seam));
    return stepPx === 0 ? seam : { ...seam, shift: pixelOn(axes, shift.u + stepPx, shift.v) };
  };
  const seams = flattening.seams.map(moved);
  if (seams.some((seam, at) => seam !== flattening.seams[at])) return seams;

  const hidden = steps.hiddenSeam();
  if (!hidden) return null;
  // Marks that a seam cuts through make the minutes beside it seem uneven.
  const isBeside = (u: number): boolean =>
    u > hidden.firstU - marks.minutePx / 4 && u < hidden.lastU + marks.minutePx / 4;
  if (seams.some((seam) => isBeside(seamU(survey, seam)))) return null;
  const pixelAt = (u: number): Pixel => restPixel(survey, survey.lines.length >> 1, u);
  const [firstU, lastU] = [hidden.firstU, hidden.lastU].map((u) =>
    dot(pixelAt(u), strips.axes.along),
  );
  // Lines that run straight on may be a whole spacing out.
  const seam =
    seamWithin(ink, strips, { firstU, lastU, spacingPx }) ??
    moved({
      at: pixelAt((hidden.firstU + hidden.lastU) / 2),
      beyond: axes.along,
      shift: { x: 0, y: 0 },
    });
  return [...seams, seam].sort((one, other) => dot(difference(one.at, other.at), axes.along));
}

/** On the scan. */
export function restPixel(
  { axes, centresU, lines, flattening }: Survey,
  line: number,
  u: number,
): Pixel {
  return toScan(flattening, pixelOn(axes, u, interpolate(centresU, lines[line].restV, u)));
}

export type SurveyedSheet = Readonly<{
  /** Null where no marks recur. */
  minutePx: number | null;
  /** From the top. A mark's pixel is its left end, on the baseline. */
  lines: { baseline: Pixel[]; marks: (Pixel & { lengthPx: number })[] }[];
}>;

/** The survey in the scan's own pixels. */
export function describeSurvey(survey: Survey): SurveyedSheet {
  const { centresU, lines, marks } = survey;
  const places = centresU.filter((_, strip) => strip % 4 === 0 || strip === centresU.length - 1);
  return {
    minutePx: marks && roundTo(marks.minutePx, 2),
    lines: lines.map((_, line) => {
      const pixelAt = (u: number): Pixel => {
        const { x, y } = restPixel(survey, line, u);
        return { x: roundTo(x, 1), y: roundTo(y, 1) };
      };
      return {
        baseline: places.map(pixelAt),
        marks: (marks?.byLine[line] ?? []).map((mark) => ({
          ...pixelAt(mark.firstU),
          lengthPx: roundTo(lengthOf(mark), 1),
        })),
      };
    }),
  };
}
