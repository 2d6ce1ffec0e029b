import { pathBetween, type Path } from '#campaign/event-records/method/plan';
import type { Medium, Wave } from '#campaign/travel-time/method/medium';
import { mediumOf } from '#campaign/travel-time/method/medium-of';
import { azimuthDeg, RAD_PER_DEG, type Position } from '#core/geodesy';
import { demean } from '#core/signal/condition';
import { rootMeanSquare, sum } from '#core/statistics';
import type { VelocityModel } from '#core/velocity-model';
import { ellipseOf } from './correction';
import { motionFaults, within, type Motion } from './motion';
import { varianceRatio } from './s-wave';

/** What a record shows of its own fitness, whatever its splitting. */
export type RecordChecks = Readonly<{
  /** The variance in the 130 ms after S over that in the 130 ms before. */
  snr: number | null;
  snrClass: 'A' | 'B' | 'C';
  /** (rmsN − rmsE) / (rmsN + rmsE) of the 2 s before S. */
  gainImbalance: number | null;
  /** From the P wave; null without a vertical, or where P is not polarized. */
  pBackAzimuthDeg: number | null;
}>;

export const SOUND_GAIN_IMBALANCE = 0.15;
const [SNR_WINDOW_S, GAIN_WINDOW_S] = [0.13, 2];
const P_PERIODS = 1.5;
const LEAST_P_CORRELATION = 0.5;

/** The rule of variance of Vázquez Contreras (1994), made for single cycles near 12 Hz. */
export function signalOf(motion: Motion): Pick<RecordChecks, 'snr' | 'snrClass'> {
  const snr = varianceRatio(
    motion,
    { fromS: 0, toS: SNR_WINDOW_S },
    { fromS: -SNR_WINDOW_S, toS: 0 },
  );
  const ratio = snr ?? 0;
  return { snr, snrClass: ratio > 12 ? 'A' : ratio >= 7 ? 'B' : 'C' };
}

/** `pS` is the time of P after S, and so negative. */
export function checkRecord(motion: Motion, pS: number, periodS: number): RecordChecks {
  const [north, east] = [motion.north, motion.east].map((series) =>
    rootMeanSquare(within(motion, series, { fromS: -GAIN_WINDOW_S, toS: 0 })),
  );
  return {
    ...signalOf(motion),
    gainImbalance: north + east > 0 ? (north - east) / (north + east) : null,
    pBackAzimuthDeg: pBackAzimuthDeg(motion, pS, Math.min(P_PERIODS * periodS, -pS / 2)),
  };
}

/**
 * Plesinger, Hellweg and Seidl (1986), J. Geophys. 59, 129-139: the direction in which transverse
 * times vertical sums to zero, and radial times vertical is positive, points away from the source.
 */
export function pBackAzimuthDeg(motion: Motion, pS: number, lengthS: number): number | null {
  const window = { fromS: pS - lengthS / 4, toS: pS + lengthS };
  if (!motion.up || pS < motion.startS || motionFaults(motion, window).length > 0) return null;
  const [north, east, up] = [motion.north, motion.east, motion.up].map((series) =>
    demean(within(motion, series, window)),
  );
  const [northUp, eastUp] = [north, east].map((series) =>
    sum(series.map((value, at) => value * up[at])),
  );
  const radial = north.map((value, at) => value * northUp + east[at] * eastUp);
  if (!(ellipseOf(radial, up).correlation >= LEAST_P_CORRELATION)) return null;
  return azimuthDeg({ northKm: -northUp, eastKm: -eastUp });
}

export type Ray = Readonly<{ incidenceDeg: number; lengthKm: number }>;

/** An incidence is that of the model's ray at the sensor, or of the straight line from the hypocentre. */
export const INCIDENCES = ['ray', 'straight'] as const;
/** The shear-wave window: asin(Vs / Vp) for a ray; wider for a straight line, as rays steepen near the surface. */
export const USUAL_WINDOW_DEG = { ray: 35, straight: 45 };

/** atan(distance / depth), with the depth taken below the sensor. */
export function straightIncidenceDeg({ epicentralKm, source, receiver }: Path): number {
  return Math.atan2(epicentralKm, source.depthKm - receiver.depthKm) / RAD_PER_DEG;
}

/** A block model would need a grid of times for each event, so its mean layers give the angles. */
export function mediumForAngles({ layers }: VelocityModel): Medium {
  return mediumOf({ layers });
}

/** The S ray at the sensor; without a model, the straight one. */
export function sRayAt(medium: Medium | null, source: Position, receiver: Position): Ray {
  const path = pathBetween(source, receiver);
  if (!medium) return { incidenceDeg: straightIncidenceDeg(path), lengthKm: path.hypocentralKm };
  const { incidenceDeg, lengthKm } = rayAt(medium, 'S', source, receiver);
  return { incidenceDeg, lengthKm };
}

/** A ray at one of its ends, 0° from straight below. It is traced from there, to know its slowness. */
export function rayAt(
  medium: Medium,
  wave: Wave,
  from: Position,
  end: Position,
): Ray & { slownessSPerKm: number } {
  const fan = medium.fan([{ receiver: from, wave }]);
  fan.sharpen?.(end);
  fan.trace(end);
  const lengthsKm = new Float64Array(medium.regionCount);
  fan.pathLengths(lengthsKm);
  const [level, down] = [Math.hypot(fan.eastSPerKm[0], fan.northSPerKm[0]), -fan.downSPerKm[0]];
  return {
    incidenceDeg: Math.atan2(level, down) / RAD_PER_DEG,
    lengthKm: sum(lengthsKm),
    slownessSPerKm: Math.hypot(level, down),
  };
}

/** The angle from a ray to the normal of vertical cracks with that strike, from 0 to 90. */
export function angleFromCrackNormalDeg(
  backAzimuthDeg: number,
  incidenceDeg: number,
  strikeDeg: number,
): number {
  const along =
    Math.sin(incidenceDeg * RAD_PER_DEG) * Math.sin((backAzimuthDeg - strikeDeg) * RAD_PER_DEG);
  return Math.acos(Math.abs(along)) / RAD_PER_DEG;
}
