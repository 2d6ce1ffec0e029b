import { clamp, mean, median, sum } from '#core/statistics';
import { IMAGE_AXES, pixelOn, placeOf, QUARTER_TURN_AXES, type Axes } from '../geometry/axes';
import { bestOf, boxMean, runsWhere, wholeNumbers } from '../geometry/series';
import type { Seam } from '../sheet/flattening';
import { inkedRows } from './bend';
import type { InkField } from './ink';
import { findSpacing, regularPeaks, softened } from './line-rows';
import { evened, overlap, stack, withoutTrend, type Strips } from './strips';

/** The strips that are compared lie this many to each side. */
const REACH = 3;
/** A seam leans against the strips, so it is sought among this many lines only. */
const BAND_LINES = 24;
const STRIPS_A_SIDE = 9;
/** A lesser step, in spacings or in pixels, is followed as a bend. */
const [LEAST_STEP, LEAST_STEP_PX] = [0.06, 2];
const LEAST_LINES = 4;

/** Where halves of a sheet were joined out of line: all lines step aside at once. */
export function findSeams(ink: InkField, strips: Strips): Seam[] {
  const spacingPx = findSpacing(strips);
  if (spacingPx === null) return [];
  const { profiles, centresU } = strips;
  const centre = mean(inkedRows(profiles[profiles.length >> 1]));
  const halfPx = (BAND_LINES * spacingPx) / 2;
  const band = profiles.map((profile) =>
    evened(profile.subarray(Math.max(0, centre - halfPx), centre + halfPx)),
  );
  const steady = band.map((_, strip) =>
    withoutTrend(
      boxMean(stack(band.slice(Math.max(0, strip - 1), strip + 2), [0, 0, 0]), 1),
      spacingPx,
    ),
  );
  const shifts = steady
    .slice(2 * REACH)
    .map((later, strip) => shiftBetween(steady[strip], later, spacingPx));
  const slopePx = median(shifts.flatMap((shift) => shift ?? []));
  const leastPx = Math.max(LEAST_STEP_PX, LEAST_STEP * spacingPx);
  const isStep = (at: number): boolean => Math.abs((shifts[at] ?? slopePx) - slopePx) >= leastPx;
  return runsWhere(shifts.length, isStep, 1)
    .filter(({ first, end }) => end - first >= REACH)
    .flatMap(({ first, end }) => {
      const [firstU, lastU] = [centresU[first + REACH], centresU[end - 1 + REACH]];
      return seamWithin(ink, strips, { firstU, lastU, spacingPx }) ?? [];
    });
}

/** The shift, of at most half a spacing, that matches two profiles; null if none does. */
function shiftBetween(one: Float32Array, other: Float32Array, spacingPx: number): number | null {
  const stepPx = Math.ceil(spacingPx / 40);
  const most = Math.ceil(spacingPx / 2 / stepPx);
  const match = (shift: number): number => overlap(one, other, shift);
  const rough = stepPx * bestOf(wholeNumbers(-most, most), (step) => match(step * stepPx));
  const shift = bestOf(wholeNumbers(rough - stepPx, rough + stepPx), match);
  return match(shift) > 0.4 * Math.sqrt(overlap(one, one, 0) * overlap(other, other, 0))
    ? shift
    : null;
}

/** The seam between two places along the lines; null unless most lines step there. */
export function seamWithin(
  ink: InkField,
  strips: Strips,
  { firstU, lastU, spacingPx }: Readonly<{ firstU: number; lastU: number; spacingPx: number }>,
): Seam | null {
  const { axes, centresU, profiles, firstV, widthPx } = strips;
  // An editor joins images along a column of pixels, and tape joins paper across its lines.
  const upright = Math.abs(axes.along.x) > Math.abs(axes.along.y) ? IMAGE_AXES : QUARTER_TURN_AXES;
  const leanPx = Math.abs(leanOf(upright, axes) * profiles[0].length) / 2;
  const [before, after] = [
    profiles.filter((_, strip) => centresU[strip] < firstU - leanPx).slice(-STRIPS_A_SIDE),
    profiles.filter((_, strip) => centresU[strip] > lastU + leanPx).slice(0, STRIPS_A_SIDE),
  ].map((side) =>
    side.length > 0 ? regularPeaks(evened(softened(middleOf(side), spacingPx)), spacingPx) : [],
  );
  if (Math.min(before.length, after.length) < LEAST_LINES) return null;
  const stepPx = stepBetween(before, after, spacingPx);
  if (Math.abs(stepPx) < LEAST_STEP_PX) return null;

  // After a step of whole spacings, only the outer lines are not where others were.
  const [onlyBefore, onlyAfter] = [
    [before, after],
    [after, before],
  ].map(([own, others]) =>
    own.filter((row) => others.every((other) => Math.abs(other - row) >= LEAST_STEP_PX)),
  );
  if (onlyBefore.length === 0 || onlyAfter.length === 0) return null;
  const middleV = firstV + median(before);
  const places = wholeNumbers(Math.floor(firstU - widthPx), Math.ceil(lastU + widthPx));
  const trials = [upright, axes].map((joint) => {
    const inkAt = (u: number, v: number): number => {
      const { x, y } = pixelOn(axes, u + leanOf(joint, axes) * (v - middleV), v);
      return clamp(ink.at(x, y), 0, 1);
    };
    const meanOn = (rows: number[], u: number): number =>
      mean(rows.map((row) => inkAt(u, firstV + row)));
    // Above 0 where the lines are as before the seam, and below where they are as after it.
    const leads = places.map((u) => meanOn(onlyBefore, u) - meanOn(onlyAfter, u));
    const level = mean(leads);
    let passed = 0;
    const totals = leads.map((lead) => (passed += lead - level));
    const at = bestOf(wholeNumbers(0, places.length - 1), (place) => totals[place]);
    const [early, late] = [mean(leads.slice(0, at + 1)), -mean(leads.slice(at + 1))];
    const isStep = Math.min(early, late) > 0.3 * Math.max(early, late);
    return { joint, u: places[at] + 0.5, clarity: totals[at], isStep };
  });
  const { joint, u, isStep } = bestOf(trials, ({ clarity }) => clarity);
  if (!isStep) return null;
  return { at: pixelOn(axes, u, middleV), beyond: joint.along, shift: pixelOn(axes, 0, stepPx) };
}

/** How far `u` moves along a joint for each pixel of `v`. */
function leanOf(joint: Axes, axes: Axes): number {
  const { u, v } = placeOf(axes, joint.across);
  return u / v;
}

function middleOf(profiles: readonly Float32Array[]): Float32Array {
  return profiles[0].map((_, row) => median(profiles.map((profile) => profile[row])));
}

/**
 * Lines look alike, so a step is ambiguous by whole spacings. Only the right one leaves no line
 * over at the top or the bottom. 0 if none pairs most lines.
 */
function stepBetween(before: number[], after: number[], spacingPx: number): number {
  const stepsNear = (trialPx: number): number[] =>
    before
      .map((row) => bestOf(after, (other) => -Math.abs(other - row - trialPx)) - row)
      .filter((stepPx) => Math.abs(stepPx - trialPx) < 0.25 * spacingPx);
  const trials = wholeNumbers(-20, 20).map((eighths) => stepsNear((eighths * spacingPx) / 8));
  const isEnough = (steps: number[]): boolean => steps.length > 0.6 * before.length;
  // Outer lines count in full, and one that an earthquake has hidden counts for little.
  const leftOver = (stepPx: number): number =>
    sum(
      [0, -1].map((end) =>
        Math.round(Math.abs(after.at(end)! - before.at(end)! - stepPx) / spacingPx),
      ),
    );
  const steps = trials.filter(isEnough).map(median);
  if (steps.length === 0) return 0;
  return bestOf(steps, (stepPx) => -leftOver(stepPx) - Math.abs(stepPx) / (3 * spacingPx));
}
