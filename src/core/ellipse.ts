import { RAD_PER_DEG } from './geodesy';
import type { Origin } from './origin';

export type Ellipse = Readonly<{
  majorKm: number;
  minorKm: number;
  /** Of the major axis, from 0 to 180: from north on a map, and from straight down in a section. */
  angleDeg: number;
}>;

type Uncertain = Pick<Origin, 'covarianceKm2' | 'errorFreedom'>;

/** Semi-axes of the region that holds the epicentre with that probability. */
export function epicentreEllipse(origin: Uncertain, confidence = 0.95): Ellipse | null {
  return ellipseInPlane(origin, [0, 1, 0], [1, 0, 0], confidence);
}

/** The same in a vertical section; its angle turns from down towards the section's azimuth. */
export function sectionEllipse(
  origin: Uncertain,
  azimuthDeg: number,
  confidence = 0.95,
): Ellipse | null {
  const along = [Math.sin(azimuthDeg * RAD_PER_DEG), Math.cos(azimuthDeg * RAD_PER_DEG), 0];
  return ellipseInPlane(origin, [0, 0, 1], along, confidence);
}

/**
 * The squared radius in standard errors: χ² with two degrees where the reading error is known,
 * and 2F(2, ν) where it comes from ν residuals (Flinn 1965, Rev. Geophys. 3, 157-185).
 */
function squaredRadius(confidence: number, freedom: number | null | undefined): number {
  if (!freedom) return -2 * Math.log(1 - confidence);
  return freedom * ((1 - confidence) ** (-2 / freedom) - 1);
}

function ellipseInPlane(
  { covarianceKm2, errorFreedom }: Uncertain,
  first: number[],
  second: number[],
  confidence: number,
): Ellipse | null {
  if (!covarianceKm2) return null;
  const between = (a: number[], b: number[]): number =>
    covarianceKm2.reduce(
      (total, line, i) => total + a[i] * (line[0] * b[0] + line[1] * b[1] + line[2] * b[2]),
      0,
    );
  const [aa, ab, bb] = [between(first, first), between(first, second), between(second, second)];
  const [middle, spread] = [(aa + bb) / 2, Math.hypot((aa - bb) / 2, ab)];
  const scale = squaredRadius(confidence, errorFreedom);
  return {
    majorKm: Math.sqrt(scale * (middle + spread)),
    minorKm: Math.sqrt(scale * Math.max(0, middle - spread)),
    angleDeg: (Math.atan2(2 * ab, aa - bb) / 2 / RAD_PER_DEG + 180) % 180,
  };
}
