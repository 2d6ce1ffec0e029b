import { InputError } from '#core/problem';
import { median, roundTo, sum } from '#core/statistics';
import type { Pixel } from '../paper/pixel';
import { pixelOn } from './axes';
import type { Ink } from './ink';
import { findLines, type FoundLines } from './lines';
import { findMarkPulses, shareWithRisers, type MarkShape, type Pulse } from './mark-pulses';
import { likelyMarkShapes } from './mark-shapes';
import { problems } from './messages';
import { chainOf, findMinutePx } from './minutes';
import { bestOf, interpolate } from './series';

const LINES_TO_LEARN_FROM = 12;
/** Marks on this share of the minutes leave no doubt, and no other shape is tried. */
const CONVINCING = 0.85;
/** Dust and scratches reach about half of this. */
const CREDIBLE = 0.25;
/** In stroke widths. Microseism may reach the marks' height far more often than they do, though briefly. */
const LEAST_LENGTHS = [4, 8];

type FoundMarks = Readonly<{
  minutePx: number;
  /** Towards greater `v`. */
  markOffsetPx: number;
  markLengthPx: number;
  /** The marks that were seen on each line. */
  marks: Pulse[][];
}>;

/** What an undated sheet shows. It does not say which way time runs. */
export type Survey = FoundLines &
  FoundMarks &
  Readonly<{
    /** Where most lines begin and end. */
    firstU: number;
    lastU: number;
  }>;

export function surveySheet(ink: Ink): Survey {
  const found = findLines(ink);
  if (!found) throw new InputError(problems.noSeismogram);
  // The first and the last line may be partial.
  const whole = found.lines.length > 2 ? found.lines.slice(1, -1) : found.lines;
  const firstU = median(whole.map((line) => line.firstU));
  const lastU = median(whole.map((line) => line.lastU));
  const every = Math.ceil(found.lines.length / LINES_TO_LEARN_FROM);
  const shape = learnShape(ink, {
    ...found,
    lines: found.lines.filter((_, at) => at % every === 0),
  });
  // A line that seems to end early may only have left its baseline for a while.
  const searched = found.lines.map((line) => ({ ...line, firstU, lastU }));
  const marks = shape && findMarks(ink, { ...found, lines: searched }, shape);
  if (!marks) throw new InputError(problems.noMarks);
  return { ...found, ...marks, firstU, lastU };
}

export type SurveyedSheet = Readonly<{
  minutePx: number;
  /** From the top. A mark's pixel is its left end, on the baseline. */
  lines: { baseline: Pixel[]; marks: (Pixel & { lengthPx: number })[] }[];
}>;

/** The survey in the scan's own pixels. */
export function describeSurvey({ axes, centresU, lines, marks, minutePx }: Survey): SurveyedSheet {
  return {
    minutePx: roundTo(minutePx, 2),
    lines: lines.map(({ restV }, line) => {
      const pixelAt = (u: number): Pixel => {
        const { x, y } = pixelOn(axes, u, interpolate(centresU, restV, u));
        return { x: roundTo(x, 1), y: roundTo(y, 1) };
      };
      return {
        baseline: centresU.filter((_, strip) => strip % 4 === 0).map(pixelAt),
        marks: marks[line].map(({ firstU, lastU }) => ({
          ...pixelAt(firstU),
          lengthPx: roundTo(lastU - firstU, 1),
        })),
      };
    }),
  };
}

function findMarks(
  ink: Ink,
  found: FoundLines,
  shape: MarkShape,
): (FoundMarks & { share: number }) | null {
  const pulses = findMarkPulses(ink, found, shape);
  const minutePx = pulses && findMinutePx(pulses.byLine, pulses.lengthPx);
  if (!minutePx) return null;
  const marks = pulses.byLine.map((line) => chainOf(line, minutePx, pulses.lengthPx));
  // Among many pulses some are a minute apart by chance, so strays count against the shape.
  const chained = sum(marks.map((line) => (line.length > 1 ? line.length : 0)));
  const minutes = sum(found.lines.map(({ firstU, lastU }) => (lastU - firstU) / minutePx));
  const share = Math.min(1, chained / minutes) * (chained / pulses.byLine.flat().length) ** 0.25;
  return { minutePx, markOffsetPx: shape.offsetPx, markLengthPx: pulses.lengthPx, marks, share };
}

/** The shape whose marks recur most faithfully. Of two that do, the joined or the nearer is the line's own. */
function learnShape(ink: Ink, sample: FoundLines): MarkShape | null {
  const trials: { shape: MarkShape; share: number }[] = [];
  const shapes = likelyMarkShapes(ink, sample);
  const steps = shapes.filter(({ kind }) => kind === 'step');
  const longer = LEAST_LENGTHS.flatMap((widths) =>
    steps.map((shape) => ({ ...shape, leastLengthPx: widths * sample.strokeWidthPx })),
  );
  for (const shape of [...shapes, ...longer]) {
    const { share = 0, marks = [] } = findMarks(ink, sample, shape) ?? {};
    if (share <= CREDIBLE) continue;
    const isJoined = shareWithRisers(ink, sample, marks, shape) > 0.6;
    if (share > CONVINCING && isJoined) return shape;
    const isNear = Math.abs(shape.offsetPx) < sample.spacingPx / 2;
    const favour = (isJoined ? 1.5 : 1) * (isNear ? 1.2 : 1) * (shape.kind === 'step' ? 1.1 : 1);
    trials.push({ shape, share: share * favour });
  }
  return trials.length > 0 ? bestOf(trials, ({ share }) => share).shape : null;
}
