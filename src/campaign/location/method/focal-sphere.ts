import { RAD_PER_DEG } from '#core/geodesy';

/** Within the unit circle, whose edge holds the level rays. */
export type SpherePoint = Readonly<{ east: number; north: number }>;

/**
 * A ray on the lower focal hemisphere in equal area: r = √2 sin(i/2), with i from straight down.
 * One that leaves upward is drawn at its antipode, where a double couple has the same polarity.
 */
export function onLowerHemisphere(azimuthDeg: number, takeoffDeg: number): SpherePoint {
  const isUpward = takeoffDeg > 90;
  const fromDownDeg = isUpward ? 180 - takeoffDeg : takeoffDeg;
  const radius = (isUpward ? -1 : 1) * Math.SQRT2 * Math.sin((fromDownDeg * RAD_PER_DEG) / 2);
  return {
    east: radius * Math.sin(azimuthDeg * RAD_PER_DEG),
    north: radius * Math.cos(azimuthDeg * RAD_PER_DEG),
  };
}
