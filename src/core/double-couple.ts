import { RAD_PER_DEG } from './geodesy';
import type { Quality } from './origin';
import { clamp } from './statistics';

/** North, east, down. */
export type Vector = readonly [number, number, number];
/** As Aki and Richards define them: the plane dips to the right of its strike. */
export type NodalPlane = Readonly<{ strikeDeg: number; dipDeg: number; rakeDeg: number }>;
/** Unit vectors. Swapping them, or reversing both, gives the same source. */
export type DoubleCouple = Readonly<{ normal: Vector; slip: Vector }>;
export type Axis = Readonly<{ trendDeg: number; plungeDeg: number }>;

/** Either nodal plane of a solution, and how well first motions hold it. */
export type FocalMechanism = NodalPlane &
  Readonly<{
    /** The RMS angle of the acceptable planes from this solution's. */
    errorDeg: number;
    /** The weighted share of first motions that it gets wrong. */
    misfit: number;
    /** Near 0 where the rays lie on the nodal planes, and 1 in the middle of the quadrants. */
    distribution: number;
    quality: Quality;
    polarities: number;
    wrongPolarities: number;
    azimuthGapDeg: number;
  }>;

export function dot(one: Vector, other: Vector): number {
  return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}

export function cross([a, b, c]: Vector, [x, y, z]: Vector): Vector {
  return [b * z - c * y, c * x - a * z, a * y - b * x];
}

export function scaled([north, east, down]: Vector, factor: number): Vector {
  return [north * factor, east * factor, down * factor];
}

/** `one` plus `factor` times `other`. */
export function added(one: Vector, other: Vector, factor = 1): Vector {
  return [one[0] + factor * other[0], one[1] + factor * other[1], one[2] + factor * other[2]];
}

export function unit(vector: Vector): Vector {
  return scaled(vector, 1 / Math.sqrt(dot(vector, vector)));
}

export function angleOfCosineDeg(cosine: number): number {
  return Math.acos(clamp(cosine, -1, 1)) / RAD_PER_DEG;
}

/** The take-off angle is from straight down. */
export function rayToward(azimuthDeg: number, takeoffDeg: number): Vector {
  const [azimuth, takeoff] = [azimuthDeg * RAD_PER_DEG, takeoffDeg * RAD_PER_DEG];
  const level = Math.sin(takeoff);
  return [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.cos(takeoff)];
}

export function trendDegOf([north, east]: Vector): number {
  return (Math.atan2(east, north) / RAD_PER_DEG + 360) % 360;
}

/** Of a unit vector's downward end. */
export function axisAlong(vector: Vector): Axis {
  const down = vector[2] < 0 ? scaled(vector, -1) : vector;
  return { trendDeg: trendDegOf(down), plungeDeg: 90 - angleOfCosineDeg(down[2]) };
}

export function coupleOf({ strikeDeg, dipDeg, rakeDeg }: NodalPlane): DoubleCouple {
  const [strike, dip, rake] = [strikeDeg, dipDeg, rakeDeg].map((angle) => angle * RAD_PER_DEG);
  const along: Vector = [Math.cos(strike), Math.sin(strike), 0];
  const normal: Vector = [-Math.sin(dip) * along[1], Math.sin(dip) * along[0], -Math.cos(dip)];
  const upDip = cross(normal, along);
  return { normal, slip: added(scaled(along, Math.cos(rake)), upDip, Math.sin(rake)) };
}

export function planeOf(couple: DoubleCouple): NodalPlane {
  const sense = couple.normal[2] > 0 ? -1 : 1;
  const [normal, slip] = [scaled(couple.normal, sense), scaled(couple.slip, sense)];
  const strikeDeg = (trendDegOf(normal) + 270) % 360;
  const along = rayToward(strikeDeg, 90);
  const rake = Math.atan2(dot(slip, cross(normal, along)), dot(slip, along));
  return { strikeDeg, dipDeg: angleOfCosineDeg(-normal[2]), rakeDeg: rake / RAD_PER_DEG };
}

export function auxiliaryPlane(plane: NodalPlane): NodalPlane {
  const { normal, slip } = coupleOf(plane);
  return planeOf({ normal: slip, slip: normal });
}

/** Pressure, tension, and the null axis. */
export function axesOf(plane: NodalPlane): Record<'p' | 't' | 'b', Axis> {
  const { normal, slip } = coupleOf(plane);
  return {
    p: axisAlong(unit(added(normal, slip, -1))),
    t: axisAlong(unit(added(normal, slip))),
    b: axisAlong(cross(normal, slip)),
  };
}

/** From −1 to 1; positive is a first motion up. */
export function pRadiation({ normal, slip }: DoubleCouple, ray: Vector): number {
  return 2 * dot(ray, normal) * dot(ray, slip);
}

/** From 0 to 1: SV and SH together. */
export function sRadiation({ normal, slip }: DoubleCouple, ray: Vector): number {
  const [across, along] = [dot(ray, normal) ** 2, dot(ray, slip) ** 2];
  return Math.sqrt(Math.max(0, across + along - 4 * across * along));
}

/** The one of a source's four descriptions that the least rotation takes to `reference`. */
export function alignedWith(reference: DoubleCouple, { normal, slip }: DoubleCouple): DoubleCouple {
  const same = dot(reference.normal, normal) + dot(reference.slip, slip);
  const swapped = dot(reference.normal, slip) + dot(reference.slip, normal);
  const nullCosine = nullAxesCosine(reference, normal, slip);
  const isSwapped = Math.abs(swapped) - nullCosine > Math.abs(same) + nullCosine;
  const sense = (isSwapped ? swapped : same) < 0 ? -1 : 1;
  return {
    normal: scaled(isSwapped ? slip : normal, sense),
    slip: scaled(isSwapped ? normal : slip, sense),
  };
}

/**
 * The cosine of the least rotation that takes one source's axes to the other's, which is at most
 * 120°. Kagan (1991), Geophys. J. Int. 106, 709.
 */
export function kaganCosine(one: DoubleCouple, { normal, slip }: DoubleCouple): number {
  const same = dot(one.normal, normal) + dot(one.slip, slip);
  const swapped = dot(one.normal, slip) + dot(one.slip, normal);
  const nullCosine = nullAxesCosine(one, normal, slip);
  return (Math.max(Math.abs(same) + nullCosine, Math.abs(swapped) - nullCosine) - 1) / 2;
}

export function kaganAngleDeg(one: NodalPlane, other: NodalPlane): number {
  return angleOfCosineDeg(kaganCosine(coupleOf(one), coupleOf(other)));
}

function nullAxesCosine(one: DoubleCouple, normal: Vector, slip: Vector): number {
  return (
    dot(one.normal, normal) * dot(one.slip, slip) - dot(one.normal, slip) * dot(one.slip, normal)
  );
}
