import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { fitLine, median } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { siftArrivals, sitesOf } from './sifting';

export type WadatiPoint = Readonly<{
  station: string;
  /** Index of the S among the event's readings. */
  reading: number;
  /** After the diagram's `startUs`. */
  pTimeS: number;
  sMinusPS: number;
  isUsed: boolean;
  isOffLine: boolean;
}>;

export type WadatiFit = Readonly<{
  vpVs: number;
  /** One standard error; null for two stations, which fit exactly. */
  vpVsError: number | null;
  originUs: TimeUs;
}>;

export type WadatiDiagram = Readonly<{
  /** The earliest P that has an S. */
  startUs: TimeUs;
  points: WadatiPoint[];
  /** Null without two P times that differ, or if S−P does not grow with them. */
  fit: WadatiFit | null;
}>;

const OFF_LINE_DEVIATIONS = 4;
const LEAST_OFF_LINE_S = 0.3;
const DEVIATION_PER_MAD = 1.4826;

/**
 * Wadati (1933): tS − tP = (Vp/Vs − 1)(tP − t0) wherever Vp/Vs is uniform, whatever the velocities.
 * A station whose clock is not trusted has no P time, and is left out. Null without any pair.
 */
export function wadatiDiagram(readings: readonly Reading[]): WadatiDiagram | null {
  const pairs = pairsOf(readings);
  if (pairs.length === 0) return null;
  const startUs = Math.min(...pairs.map(({ p }) => p.timeUs));
  const plain = pairs.map(({ p, s, isUsed }) => ({
    station: p.station,
    reading: readings.indexOf(s),
    pTimeS: secondsBetween(startUs, p.timeUs),
    sMinusPS: secondsBetween(p.timeUs, s.timeUs),
    isUsed,
  }));
  const used = plain.filter(({ isUsed }) => isUsed);
  const isOffLine = outlierTest(used);
  const points = plain.map((point) => ({ ...point, isOffLine: isOffLine(point) }));
  const line = fitLine(
    used.map(({ pTimeS }) => pTimeS),
    used.map(({ sMinusPS }) => sMinusPS),
  );
  if (!line || line.slope <= 0) return { startUs, points, fit: null };
  const originUs = addSeconds(startUs, -line.intercept / line.slope);
  return { startUs, points, fit: { vpVs: line.slope + 1, vpVsError: line.slopeError, originUs } };
}

/** The pair that the locator takes; where it takes none, one that is only shown. */
export function pairsOf(
  readings: readonly Reading[],
): { p: Reading; s: Reading; isUsed: boolean }[] {
  return [...sitesOf(readings, new Network([]))].flatMap(([code, site]) => {
    const { P, S } = siftArrivals(code, site);
    const [p, s] = [P.at(0) ?? site.P.at(0), S.at(0) ?? site.S.at(0)];
    const isUsed = P.length > 0 && S.length > 0;
    return p && s && !p.isClockUntrusted && !s.isClockUntrusted ? [{ p, s, isUsed }] : [];
  });
}

type Pair = Pick<WadatiPoint, 'pTimeS' | 'sMinusPS'>;

/** Judges by the Theil-Sen line, because a bad pick drags the least-squares line toward itself. */
function outlierTest(used: readonly Pair[]): (point: Pair) => boolean {
  const slopes = used.flatMap((one) =>
    used
      .filter((other) => other.pTimeS > one.pTimeS)
      .map((other) => (other.sMinusPS - one.sMinusPS) / (other.pTimeS - one.pTimeS)),
  );
  if (used.length < 4 || slopes.length === 0) return () => false;
  const slope = median(slopes);
  const intercept = median(used.map(({ pTimeS, sMinusPS }) => sMinusPS - slope * pTimeS));
  const missS = ({ pTimeS, sMinusPS }: Pair): number =>
    Math.abs(sMinusPS - intercept - slope * pTimeS);
  const deviationS = DEVIATION_PER_MAD * median(used.map(missS));
  return (point) => missS(point) > Math.max(LEAST_OFF_LINE_S, OFF_LINE_DEVIATIONS * deviationS);
}
