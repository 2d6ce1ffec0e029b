import { EigenvalueDecomposition } from 'ml-matrix';
import { azimuthDeg, RAD_PER_DEG } from '#core/geodesy';
import { demean } from '#core/signal/condition';
import type { GroundMotion } from '#core/signal/rotate';
import { mean, rootMeanSquare } from '#core/statistics';
import { axialDeg } from './axial';
import { indexAt, timeAt, type Motion, type Window } from './motion';

/** The shape of the motion in one short window. λ1 ≥ λ2 ≥ λ3 are its covariance's eigenvalues. */
export type Attributes = Readonly<{
  /** Of the first eigenvector, pointing the way that the ground is displaced at the window's middle. */
  azimuthDeg: number;
  /** Positive up. */
  inclinationDeg: number;
  /** Of that axis, from the vertical: 0 to 90. */
  incidenceDeg: number;
  /** Jurkevics (1988): 1 − (λ2 + λ3) / 2λ1. */
  rectilinearity: number;
  /** Kanasewich (1981): 1 − √(λ2 / λ1). */
  linearity: number;
  /** 1 − 2λ3 / (λ1 + λ2). */
  planarity: number;
  ellipticity21: number;
  ellipticity31: number;
  ellipticity32: number;
  /** Samson's τ: 1 for a line, 0.5 for a circle, 0 for a sphere. */
  globalPolarization: number;
  /** Aster's (λ1 − λ2) / tr C, times the squared share of the axis along each direction. */
  fastLinearity: number;
  slowLinearity: number;
  /** Moritz's product of correlations in three planes, and the direction that their lines give. */
  correlationLinearity: number;
  planesAzimuthDeg: number;
  planesInclinationDeg: number;
  amplitude: number;
}>;

/** North, east and up. */
type Covariance = number[][];

const WINDOW_PERIODS = 1.25;
const LEAST_SAMPLES = 5;
const MAX_WINDOWS = 400;
/** Variance below this share of the total is rounding, not motion. */
const STILL = 1e-12;

export function attributesOf({ north, east, up }: GroundMotion, fastDeg: number): Attributes {
  const axes = [north, east, up].map(demean);
  const c = axes.map((one) => axes.map((other) => mean(one.map((value, at) => value * other[at]))));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(c, {
    assumeSymmetric: true,
  });
  const trace = c[0][0] + c[1][1] + c[2][2];
  const [third, second, first] = realEigenvalues.map((value) =>
    value > STILL * trace ? value : 0,
  );
  const axis = eigenvectorMatrix.getColumn(2);
  const middle = north.length >> 1;
  const sense =
    axis.reduce((total, part, which) => total + part * axes[which][middle], 0) < 0 ? -1 : 1;
  const [n, e, u] = axis.map((part) => sense * part);
  const inclinationDeg = Math.atan2(u, Math.hypot(n, e)) / RAD_PER_DEG;
  const along = (degrees: number): number =>
    ratio(first - second, trace) *
    (n * Math.cos(degrees * RAD_PER_DEG) + e * Math.sin(degrees * RAD_PER_DEG)) ** 2;
  const squares = first ** 2 + second ** 2 + third ** 2;
  return {
    azimuthDeg: azimuthDeg({ eastKm: e, northKm: n }),
    inclinationDeg,
    incidenceDeg: 90 - Math.abs(inclinationDeg),
    rectilinearity: ratio(2 * first - second - third, 2 * first),
    linearity: first > 0 ? 1 - Math.sqrt(second / first) : 0,
    planarity: ratio(first + second - 2 * third, first + second),
    ellipticity21: Math.sqrt(ratio(second, first)),
    ellipticity31: Math.sqrt(ratio(third, first)),
    ellipticity32: Math.sqrt(ratio(third, second)),
    globalPolarization: Math.sqrt(Math.max(0, ratio(3 * squares - trace ** 2, 2 * trace ** 2))),
    fastLinearity: along(fastDeg),
    slowLinearity: along(fastDeg + 90),
    ...byPlanes(c, trace),
    amplitude: Math.hypot(...[north, east, up].map(rootMeanSquare)),
  };
}

/** In a window of 1.25 periods that moves over `span`, with the linearity smoothed over three. */
export function attributesAlong(
  motion: Motion,
  span: Window,
  periodS: number,
  fastDeg: number,
): (Attributes & { timeS: number })[] {
  const { north, east, samplingRateHz } = motion;
  const up = motion.up ?? new Float64Array(north.length);
  const half = Math.max(
    LEAST_SAMPLES >> 1,
    Math.round((WINDOW_PERIODS * periodS * samplingRateHz) / 2),
  );
  const first = Math.max(half, indexAt(motion, span.fromS));
  const last = Math.min(north.length - half - 1, indexAt(motion, span.toS));
  const step = Math.max(1, Math.ceil((last - first) / MAX_WINDOWS));
  const series = Array.from(
    { length: Math.max(0, Math.floor((last - first) / step) + 1) },
    (_, index) => {
      const at = first + index * step;
      const cut = (samples: Float64Array): Float64Array =>
        samples.subarray(at - half, at + half + 1);
      return {
        timeS: timeAt(motion, at),
        ...attributesOf({ north: cut(north), east: cut(east), up: cut(up) }, fastDeg),
      };
    },
  );
  return series.map((each, index) => ({
    ...each,
    linearity: mean(
      series.slice(Math.max(0, index - 1), index + 2).map(({ linearity }) => linearity),
    ),
  }));
}

/** The whole sphere on a disc: straight down at 0, the horizon at 1, straight up at √3. */
export function sphereRadius(inclinationDeg: number): number {
  const [sin, cos] = [
    Math.sin(inclinationDeg * RAD_PER_DEG),
    Math.cos(inclinationDeg * RAD_PER_DEG),
  ];
  return inclinationDeg < 0 ? cos / (1 - sin) : Math.sqrt(1 + 2 * sin);
}

function ratio(above: number, below: number): number {
  return below > 0 ? above / below : 0;
}

function byPlanes(
  c: Covariance,
  trace: number,
): Pick<Attributes, 'correlationLinearity' | 'planesAzimuthDeg' | 'planesInclinationDeg'> {
  const [xy, xz, yz] = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map(([one, other]) => {
    const [aa, bb, ab] = [c[one][one], c[other][other], c[one][other]];
    // A line that stands across a plane leaves a point in it, which spoils nothing.
    if (aa + bb <= STILL * trace) return { correlation: trace > 0 ? 1 : 0, angleRad: 0 };
    const direct = ratio(Math.abs(ab), Math.sqrt(aa * bb));
    const turned = ratio(Math.abs(aa - bb), Math.sqrt((aa + bb) ** 2 - 4 * ab * ab));
    return {
      correlation: Math.min(1, Math.max(direct, turned)),
      angleRad: Math.atan2(2 * ab, aa - bb) / 2,
    };
  });
  const [sin, cos] = [Math.sin(xy.angleRad), Math.cos(xy.angleRad)];
  const [overNorth, overEast] = [Math.tan(xz.angleRad) * cos, Math.tan(yz.angleRad) * sin];
  // tan² φ = tan φxz tan φyz sin(2 φxy) / 2, which is infinity times zero along north or east.
  const isAlongAxis = Math.abs(sin * cos) < 0.01;
  const tangent = isAlongAxis
    ? Math.abs(Math.abs(cos) > Math.abs(sin) ? overNorth : overEast)
    : Math.sqrt(Math.abs(overNorth * overEast));
  return {
    correlationLinearity: xy.correlation * xz.correlation * yz.correlation,
    planesAzimuthDeg: axialDeg(xy.angleRad / RAD_PER_DEG),
    planesInclinationDeg: Math.atan(tangent) / RAD_PER_DEG,
  };
}
