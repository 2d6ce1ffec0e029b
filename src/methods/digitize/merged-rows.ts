import { median } from '#core/statistics';
import type { DamageKind } from '../coda/damage';
import type { EnvelopeRow } from '../coda/envelope';
import type { Outline } from './outlines';
import type { Swings } from './swings';

/** One side that is this many times the other puts a row a fifth out. */
const LOPSIDED = 1.45;
/** The rows on either side whose middles show where the pen rests. */
const AROUND = 4;
/** In stroke widths: a step of merged strokes that is this long holds whole swings. */
const SEVERAL_SWINGS = 3;
/** A tip this many columns inside a step may belong to the next. It may add this much to a row. */
const [EDGE_COLUMNS, MOST_AT_EDGE] = [1, 1.25];

/** Why a row of merged strokes may be wrong, though no damage lies over it. */
export function doubtAboutRow(
  { ribbon: { strokeWidth }, isMerged, cellsPerMm }: Swings,
  outlines: readonly Outline[],
  rows: readonly EnvelopeRow[],
  at: number,
  { from, to }: Readonly<{ from: number; to: number }>,
): DamageKind | undefined {
  if (to - from < SEVERAL_SWINGS * strokeWidth || isMerged.subarray(from, to).includes(0))
    return undefined;
  const strokeMm = strokeWidth / cellsPerMm;
  if (isLopsided(rows, at, 1.5 * strokeMm)) return 'crossed';
  const [top, bottom] = outlines.map((side) =>
    side.extremeRow(from + EDGE_COLUMNS, to - EDGE_COLUMNS),
  );
  const [wholeMm, innerMm] = [rows[at].upperMm - rows[at].lowerMm, (bottom - top) / cellsPerMm];
  return wholeMm > Math.max(MOST_AT_EDGE * innerMm, innerMm + strokeMm) ? 'faint' : undefined;
}

/**
 * Several merged swings reach about as far up as down. Where they do not, by more than `leastMm`,
 * the taller side has run into another line or its mark.
 */
function isLopsided(rows: readonly EnvelopeRow[], at: number, leastMm: number): boolean {
  const near = rows.slice(Math.max(0, at - AROUND), at + AROUND + 1);
  const restMm = median(near.map(({ upperMm, lowerMm }) => (upperMm + lowerMm) / 2));
  const sides = [rows[at].upperMm - restMm, restMm - rows[at].lowerMm];
  const [less, more] = [Math.min(...sides), Math.max(...sides)];
  return more > LOPSIDED * less && more - less > leastMm;
}
