import { scaled } from '#core/pixel';
import { clamp, extent, mean, sum } from '#core/statistics';
import {
  IMAGE_AXES,
  pixelOn,
  placeOf,
  QUARTER_TURN_AXES,
  turned,
  type Axes,
} from '../geometry/axes';
import { bestOf, boxMean, wholeNumbers } from '../geometry/series';
import type { InkField } from './ink';

/** Less ink than this is grain or a blotch. */
export const INK_FLOOR = 0.2;
const STEEPEST_TILT = Math.tan((10 * Math.PI) / 180);
const STRIPS_A_GROUP = 16;
const ROWS_FOR_TILT = 2000;
/** A tall sheet is sampled more thinly, and has the more lines to make up for it. */
const MOST_SAMPLES = 12e6;
/** Half the width of a frame. */
const FRAME_PX = 28;

/** The scan cut across its lines. Each strip's profile is its mean ink at every `v`. */
export type Strips = Readonly<{
  axes: Axes;
  widthPx: number;
  centresU: number[];
  firstV: number;
  profiles: Float32Array[];
}>;

/** Where there are more than `mostRows`, the middle ones are read. */
type Sampling = Readonly<{
  centresU: number[];
  widthPx: number;
  samples: number;
  mostRows?: number;
}>;

function boundsOf(ink: InkField, axes: Axes): Record<'u' | 'v', [number, number]> {
  const corners = ink.corners.map((corner) => placeOf(axes, corner));
  return { u: extent(corners.map(({ u }) => u)), v: extent(corners.map(({ v }) => v)) };
}

function profilesAt(
  ink: InkField,
  axes: Axes,
  { centresU, widthPx, samples, mostRows = Infinity }: Sampling,
): Strips {
  const [topV, bottomV] = boundsOf(ink, axes).v;
  const rows = Math.min(mostRows, Math.ceil(bottomV - topV));
  const firstV = topV + Math.max(0, Math.floor((bottomV - topV - rows) / 2));
  const profiles = centresU.map(() => new Float32Array(rows));
  // The strips adjoin, so a row of them all is one even run of samples, and is read in one sweep.
  const step = scaled(axes.along, widthPx / samples);
  const firstU = centresU[0] + (0.5 / samples - 0.5) * widthPx;
  const cells = new Float32Array(centresU.length * samples);
  for (let row = 0; row < rows; row++) {
    ink.readAlong(pixelOn(axes, firstU, firstV + row), step, cells);
    for (let strip = 0, cell = 0; strip < profiles.length; strip++) {
      let total = 0;
      for (const end = cell + samples; cell < end; cell++) {
        if (cells[cell] > INK_FLOOR) total += Math.min(1, cells[cell]) - INK_FLOOR;
      }
      profiles[strip][row] = total / samples;
    }
  }
  return { axes, widthPx, centresU, firstV, profiles };
}

export function cutStrips(ink: InkField, axes: Axes): Strips {
  const [firstU, lastU] = boundsOf(ink, axes).u;
  const widthPx = Math.max(32, Math.round((lastU - firstU) / 300));
  const centresU = wholeNumbers(0, Math.floor((lastU - firstU) / widthPx) - 1).map(
    (strip) => firstU + (strip + 0.5) * widthPx,
  );
  const [firstV, lastV] = boundsOf(ink, axes).v;
  const samples = clamp(Math.round(MOST_SAMPLES / centresU.length / (lastV - firstV)), 5, 12);
  return profilesAt(ink, axes, { centresU, widthPx, samples });
}

/** The direction in which the ink adds up to the sharpest profile, lying or standing. */
export function findLineAxes(ink: InkField, mayStand: boolean): Axes {
  if (!mayStand) return bestTilt(ink, IMAGE_AXES).axes;
  const [lying, standing] = [IMAGE_AXES, QUARTER_TURN_AXES].map((axes) => bestTilt(ink, axes));
  return standing.sharpness > 1.5 * lying.sharpness ? standing.axes : lying.axes;
}

function bestTilt(ink: InkField, axes: Axes): { axes: Axes; sharpness: number } {
  const [firstU, lastU] = boundsOf(ink, axes).u;
  const groupPx = clamp((lastU - firstU) / 4, 256, 640);
  const widthPx = groupPx / STRIPS_A_GROUP;
  const offsets = wholeNumbers(0, STRIPS_A_GROUP - 1).map(
    (at) => (at + 0.5) * widthPx - groupPx / 2,
  );
  const groups = [0.2, 0.4, 0.6, 0.8].map((part) => {
    const centresU = offsets.map((offset) => firstU + part * (lastU - firstU) + offset);
    return profilesAt(ink, axes, {
      centresU,
      widthPx,
      samples: 4,
      mostRows: ROWS_FOR_TILT,
    }).profiles.map((profile) => withoutTrend(evened(profile), FRAME_PX));
  });
  const trial = (step: number): { step: number; sharpness: number } => {
    const shifts = offsets.map((offset) => Math.round((offset * step) / groupPx));
    return { step, sharpness: sum(groups.map((group) => power(stack(group, shifts)))) };
  };
  const bestAmong = (steps: number[]): ReturnType<typeof trial> =>
    bestOf(steps.map(trial), ({ sharpness }) => sharpness);
  const most = Math.ceil((STEEPEST_TILT * groupPx) / 2);
  const rough = bestAmong(wholeNumbers(-most, most).map((step) => 2 * step));
  const { step, sharpness } = bestAmong(wholeNumbers(rough.step - 1, rough.step + 1));
  return { axes: turned(axes, step / groupPx), sharpness };
}

/** A frame, or the table beside the paper, holds far more ink than a line and must count for less. */
export function evened(profile: Float32Array): Float32Array {
  const [around, overall] = [boxMean(profile, FRAME_PX), mean(profile) + 1e-9];
  for (let row = 0; row < around.length; row++)
    around[row] = profile[row] / (around[row] + overall);
  return around;
}

/** Frames and labels are broad, and go with the trend. */
export function withoutTrend(profile: Float32Array, radiusPx: number): Float32Array {
  const trend = boxMean(profile, Math.round(radiusPx));
  for (let row = 0; row < trend.length; row++) trend[row] = profile[row] - trend[row];
  return trend;
}

function power(profile: Float32Array): number {
  let total = 0;
  for (let row = 0; row < profile.length; row++) total += profile[row] * profile[row];
  return total / profile.length;
}

/** The sum of profiles, each read `shift` rows further on. */
export function stack(profiles: readonly Float32Array[], shifts: readonly number[]): Float32Array {
  const total = new Float32Array(profiles[0].length);
  profiles.forEach((profile, strip) => {
    const shift = shifts[strip];
    const end = Math.min(total.length, total.length - shift);
    for (let row = Math.max(0, -shift); row < end; row++) total[row] += profile[row + shift];
  });
  return total;
}

/** The sum of products of one profile with another that is read `shift` rows further on. */
export function overlap(one: Float32Array, other: Float32Array, shift: number): number {
  let total = 0;
  const end = Math.min(one.length, other.length - shift);
  for (let row = Math.max(0, -shift); row < end; row++) total += one[row] * other[row + shift];
  return total;
}

/** Of a peak, by default the highest; null if it runs out of the profile. */
export function edgesAtHalfHeight(
  profile: Float32Array,
  peak = profile.indexOf(extent(profile)[1]),
): number[] | null {
  const most = profile[peak];
  const edges = [-1, 1].map((step) => {
    let row = peak;
    while (profile[row + step] > most / 2) row += step;
    return row + (step * (profile[row] - most / 2)) / (profile[row] - profile[row + step]);
  });
  return edges.some(Number.isNaN) ? null : edges;
}
