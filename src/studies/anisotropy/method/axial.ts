import { RAD_PER_DEG } from '#core/geodesy';
import { mean } from '#core/statistics';

/** A direction without a sense, from 0 up to 180. */
export function axialDeg(degrees: number): number {
  return ((degrees % 180) + 180) % 180;
}

/** The turn from one axis to another, from −90 up to 90. */
export function axialTurnDeg(fromDeg: number, toDeg: number): number {
  return axialDeg(toDeg - fromDeg + 90) - 90;
}

export function axialGapDeg(oneDeg: number, otherDeg: number): number {
  return Math.abs(axialTurnDeg(oneDeg, otherDeg));
}

export type AxialMean = Readonly<{
  meanDeg: number;
  /** The circular deviation, √(−2 ln R) / 2; null for one direction. */
  spreadDeg: number | null;
  /** R: 1 where all agree, near 0 where they scatter evenly. */
  resultant: number;
}>;

/** By doubling the angles (Mardia and Jupp, Directional Statistics). Null where none prevails. */
export function axialMean(directionsDeg: readonly number[]): AxialMean | null {
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    mean(directionsDeg.map((degrees) => part(2 * degrees * RAD_PER_DEG))),
  );
  const resultant = Math.min(1, Math.hypot(cos, sin));
  if (!(resultant > 1e-9)) return null;
  const spreadDeg = Math.sqrt(Math.abs(2 * Math.log(resultant))) / 2 / RAD_PER_DEG;
  return {
    meanDeg: axialDeg(Math.atan2(sin, cos) / 2 / RAD_PER_DEG),
    spreadDeg: directionsDeg.length > 1 ? spreadDeg : null,
    resultant,
  };
}

export const ROSE_SECTOR_DEG = 20;

/** How many directions fall in each sector from north to south. */
export function roseCounts(directionsDeg: readonly number[]): number[] {
  const counts = Array<number>(180 / ROSE_SECTOR_DEG).fill(0);
  for (const degrees of directionsDeg) counts[Math.floor(axialDeg(degrees) / ROSE_SECTOR_DEG)]++;
  return counts;
}

export type LeadingSector = Readonly<{
  fromDeg: number;
  toDeg: number;
  count: number;
  /** Of all the directions, from 0 to 1. */
  share: number;
  /** Of the directions within it. */
  meanDeg: number;
}>;

/** A rose's fullest sector; of several as full, the nearest to the axial mean. */
export function leadingSector(directionsDeg: readonly number[]): LeadingSector | null {
  if (directionsDeg.length === 0) return null;
  const counts = roseCounts(directionsDeg);
  const count = Math.max(...counts);
  const meanDeg = axialMean(directionsDeg)?.meanDeg ?? 0;
  const awayDeg = (fromDeg: number): number => axialGapDeg(fromDeg + ROSE_SECTOR_DEG / 2, meanDeg);
  const [fromDeg] = counts
    .flatMap((own, sector) => (own === count ? sector * ROSE_SECTOR_DEG : []))
    .sort((one, other) => awayDeg(one) - awayDeg(other));
  const toDeg = fromDeg + ROSE_SECTOR_DEG;
  const inside = directionsDeg.map(axialDeg).filter((deg) => deg >= fromDeg && deg < toDeg);
  return { fromDeg, toDeg, count, share: count / directionsDeg.length, meanDeg: mean(inside) };
}
