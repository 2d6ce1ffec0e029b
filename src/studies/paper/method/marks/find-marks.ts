import { median } from '#core/statistics';
import { bestOf, interpolate } from '../geometry/series';
import type { InkField } from '../lines/ink';
import type { FoundLines } from '../lines/lines';
import { RESTLESS } from '../lines/rest-rows';
import { lookOfMarks, type MarkLook } from './mark-look';
import { lengthOf, MarkPulses, shareWithRisers, type Pulse } from './mark-pulses';
import { likelyMarkShapes } from './mark-shapes';
import type { MarkShape } from './mark-signals';
import { LONG_MARK } from './minutes';
import { findRecurrence, type Recurrence } from './recurrence';

const LINES_TO_LEARN_FROM = 12;
/** Marks on this share of the minutes leave no doubt, and no other shape is tried. */
const CONVINCING = 0.8;
/** Dust, scratches and microseism stay below this. */
const CREDIBLE = 0.3;
/** Ticks come every 10, 5 or 1 s. */
const TICKS_A_MINUTE = [6, 12, 60];
/** How far a drum's speed may be from what it should be. */
const SPEED_TOLERANCE = 0.05;

export type FoundMarks = MarkLook &
  Readonly<{
    minutePx: number;
    /** Of a minute mark. */
    lengthPx: number;
    /** The marks that were seen on each line. */
    byLine: Pulse[][];
  }>;

/** `minutePx` is nominal: from the resolution and the paper speed. */
type Hints = Readonly<{ minutePx?: number; seamsU: readonly number[] }>;
type Trial = Recurrence & Readonly<{ shape: MarkShape; lengthPx: number }>;

/** Null unless marks of some shape recur along the lines. */
export function findMarks(ink: InkField, found: FoundLines, hints: Hints): FoundMarks | null {
  const every = Math.ceil(found.lines.length / LINES_TO_LEARN_FROM);
  const sample = { ...found, lines: found.lines.filter((_, at) => at % every === 0) };
  const learnt = learnMarks(ink, sample, hints);
  if (!learnt) return null;
  const pulses = new MarkPulses(ink, found, learnt.shape);
  const all = recurrenceOf(pulses, learnt.lengthPx, found, hints);
  if (!all) return null;
  const byLine = all.marks.map((marks, line) =>
    marks
      .filter((mark) => quietSides(mark, line, found) >= quietSidesNeeded(mark, learnt))
      .map((mark) => pulses.sharpened(mark, line, learnt.lengthPx)),
  );
  const marks = { minutePx: all.minutePx, lengthPx: median(byLine.flat().map(lengthOf)), byLine };
  return { ...marks, ...lookOfMarks(ink, found, marks, learnt.shape) };
}

/** A burst amid an earthquake cannot be told from its swings, nor a long pulse there from an hour mark. */
function quietSidesNeeded(pulse: Pulse, { shape, lengthPx }: Trial): number {
  if (shape.kind === 'burst') return 2;
  return lengthOf(pulse) < LONG_MARK * lengthPx ? 0 : 1;
}

function quietSides(
  { firstU, lastU }: Pulse,
  line: number,
  { centresU, lines }: FoundLines,
): number {
  const asidePx = 1.5 * (centresU[1] - centresU[0]);
  return [firstU - asidePx, lastU + asidePx].filter(
    (u) => interpolate(centresU, lines[line].unrest, u) < RESTLESS,
  ).length;
}

function recurrenceOf(
  pulses: MarkPulses,
  lengthPx: number,
  { lines }: FoundLines,
  { seamsU }: Hints,
): Recurrence | null {
  const lengthsPx = lines.map(({ firstU, lastU }) => lastU - firstU);
  return findRecurrence(pulses.ofLength(lengthPx), lengthPx, { lengthsPx, seamsU });
}

function isAbout(px: number, expectedPx: number): boolean {
  return Math.abs(px / expectedPx - 1) < SPEED_TOLERANCE;
}

/** The shape and length whose marks recur most faithfully. Of two that do, the joined or the nearer is the line's own. */
function learnMarks(ink: InkField, sample: FoundLines, hints: Hints): Trial | null {
  const agrees = ({ minutePx }: Trial): boolean => isAbout(minutePx, hints.minutePx ?? minutePx);
  const ranked: { trial: Trial; merit: number }[] = [];
  for (const shape of likelyMarkShapes(ink, sample)) {
    for (const trial of trialsOf(new MarkPulses(ink, sample, shape), shape, sample, hints)) {
      // A step has the sharpest edges, unless the pen is wider than the mark is long.
      const isSharp = shape.kind === (trial.lengthPx > sample.strokeWidthPx ? 'step' : 'speck');
      const isJoined =
        isSharp && shape.kind === 'step' && shareWithRisers(ink, sample, trial.marks, shape) > 0.6;
      if (trial.share > CONVINCING && isJoined && agrees(trial)) return trial;
      const isNear = Math.abs(shape.offsetPx) < sample.spacingPx / 2;
      const favour =
        (isJoined ? 1.5 : 1) *
        (isNear ? 1.2 : 1) *
        (isSharp ? 1.15 : 1) *
        (shape.kind === 'burst' ? 1.3 : 1);
      ranked.push({ trial, merit: trial.share * favour });
    }
  }
  const agreeing = ranked.filter(({ trial }) => agrees(trial));
  // A resolution tag or a noted speed may be wrong, but only clear marks overrule them.
  const clear = ranked.filter(
    ({ trial }) =>
      trial.share > 2 * CREDIBLE && trial.marks.flat().length > 2.2 * trial.marks.length,
  );
  const choices = agreeing.length > 0 ? agreeing : clear;
  return choices.length > 0 ? bestOf(choices, ({ merit }) => merit).trial : null;
}

/** The lengths at which pulses of one shape recur, other than as ticks within a minute. */
function trialsOf(pulses: MarkPulses, shape: MarkShape, sample: FoundLines, hints: Hints): Trial[] {
  const trials = pulses.likelyLengthsPx().flatMap((lengthPx) => {
    const recurrence = recurrenceOf(pulses, lengthPx, sample, hints);
    return recurrence && recurrence.share > CREDIBLE ? { ...recurrence, shape, lengthPx } : [];
  });
  const minutesPx = hints.minutePx ? [hints.minutePx] : trials.map(({ minutePx }) => minutePx);
  const isTick = ({ minutePx: periodPx }: Trial): boolean =>
    minutesPx.some((minutePx) =>
      TICKS_A_MINUTE.some((count) => isAbout(count * periodPx, minutePx)),
    );
  return trials.filter((trial) => !isTick(trial));
}
