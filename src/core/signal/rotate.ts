import { RAD_PER_DEG } from '../geodesy';
import { InputError } from '../problem';
import type { Orientation } from '../trace';
import { problems } from './messages';

type Series = ArrayLike<number>;
type Vector = readonly number[];

export type OrientedSamples = Readonly<{ samples: Series; orientation: Orientation }>;
export type GroundMotion = Readonly<{ up: Float64Array; north: Float64Array; east: Float64Array }>;

/** The volume spanned by three unit directions; below this they nearly share a plane. */
const MIN_VOLUME = 0.1;

/** Motion along an azimuth, and along the azimuth 90° clockwise from it. */
export function rotateHorizontals(
  north: Series,
  east: Series,
  azimuthDeg: number,
): { along: Float64Array; across: Float64Array } {
  const [cos, sin] = [Math.cos(azimuthDeg * RAD_PER_DEG), Math.sin(azimuthDeg * RAD_PER_DEG)];
  return { along: combine([north, east], [cos, sin]), across: combine([north, east], [-sin, cos]) };
}

/** Radial points away from the source, and transverse 90° clockwise from it, as in ObsPy. */
export function toRadialTransverse(
  north: Series,
  east: Series,
  backAzimuthDeg: number,
): { radial: Float64Array; transverse: Float64Array } {
  const { along, across } = rotateHorizontals(north, east, backAzimuthDeg + 180);
  return { radial: along, transverse: across };
}

/** L along the ray, Q across it in its vertical plane (toward the source and up), T transverse. */
export function toRayFrame(
  { up, north, east }: Readonly<Record<keyof GroundMotion, Series>>,
  backAzimuthDeg: number,
  incidenceDeg: number,
): { l: Float64Array; q: Float64Array; t: Float64Array } {
  const { radial, transverse } = toRadialTransverse(north, east, backAzimuthDeg);
  const [cos, sin] = [Math.cos(incidenceDeg * RAD_PER_DEG), Math.sin(incidenceDeg * RAD_PER_DEG)];
  return {
    l: combine([up, radial], [cos, sin]),
    q: combine([up, radial], [sin, -cos]),
    t: transverse,
  };
}

/** From three aligned components in any independent directions, at right angles or not. */
export function toUpNorthEast(components: readonly OrientedSamples[]): GroundMotion {
  if (components.length !== 3) throw new InputError(problems.dependentComponents);
  const [a, b, c] = components.map(({ orientation }) => direction(orientation));
  const duals = [cross(b, c), cross(c, a), cross(a, b)];
  const volume = a.reduce((total, value, axis) => total + value * duals[0][axis], 0);
  if (!(Math.abs(volume) >= MIN_VOLUME)) throw new InputError(problems.dependentComponents);
  const series = components.map(({ samples }) => samples);
  const [up, north, east] = [0, 1, 2].map((axis) =>
    combine(
      series,
      duals.map((dual) => dual[axis] / volume),
    ),
  );
  return { up, north, east };
}

export function angleBetweenDeg(one: Orientation, other: Orientation): number {
  const [a, b] = [one, other].map(direction);
  const along = a.reduce((total, value, axis) => total + value * b[axis], 0);
  return Math.atan2(Math.hypot(...cross(a, b)), along) / RAD_PER_DEG;
}

function direction({ azimuthDeg, dipDeg }: Orientation): Vector {
  const [azimuth, dip] = [azimuthDeg * RAD_PER_DEG, dipDeg * RAD_PER_DEG];
  return [-Math.sin(dip), Math.cos(dip) * Math.cos(azimuth), Math.cos(dip) * Math.sin(azimuth)];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function combine(series: readonly Series[], weights: Vector): Float64Array {
  const out = new Float64Array(series[0].length);
  series.forEach((samples, which) => {
    if (samples.length !== out.length) throw new RangeError('Align components before rotating.');
    const weight = weights[which];
    for (let index = 0; index < out.length; index++) out[index] += weight * samples[index];
  });
  return out;
}
