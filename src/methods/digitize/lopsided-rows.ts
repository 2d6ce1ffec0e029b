import { median } from '#core/statistics';
import type { EnvelopeRow } from '../coda/envelope';

/** One side that is this many times the other puts a row a fifth out. */
const LOPSIDED = 1.45;
/** The rows on either side whose middles show where the pen rests. */
const AROUND = 4;

/**
 * Several merged swings reach about as far up as down. Where they do not, by more than `leastMm`,
 * the taller side has run into another line or its mark.
 */
export function isLopsided(rows: readonly EnvelopeRow[], at: number, leastMm: number): boolean {
  const near = rows.slice(Math.max(0, at - AROUND), at + AROUND + 1);
  const restMm = median(near.map(({ upperMm, lowerMm }) => (upperMm + lowerMm) / 2));
  const sides = [rows[at].upperMm - restMm, restMm - rows[at].lowerMm];
  const [less, more] = [Math.min(...sides), Math.max(...sides)];
  return more > LOPSIDED * less && more - less > leastMm;
}
