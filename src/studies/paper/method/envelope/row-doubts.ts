import type { DamageKind } from '#campaign/coda-decay/method/damage';
import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { extent, mean, median } from '#core/statistics';
import { wholeNumbers } from '../geometry/series';
import type { MarkEdge } from './marks-in-ribbon';
import type { Outline } from './outlines';
import { restsOnPaleInk } from './pale-swings';
import type { Swings } from './swings';

/** A side this many times the other is suspect: sooner among ticks, which any tip may run into. */
const LOPSIDED = { plain: 1.75, amongTicks: 1.45 };
/** The rows on either side whose middles show where the pen rests. */
const AROUND = 4;
/** In stroke widths: a step that is this long holds whole swings. */
const SEVERAL_SWINGS = 3;
/** A step's place is known to this many columns. Moving it so far may change a row by this factor. */
const [EDGE_COLUMNS, MOST_AT_EDGE] = [1, 1.4];
/** In stroke widths: a lesser row is mostly the pen's own width, which is not known to a quarter of it. */
const LEAST_HEIGHT = 0.8;
/** Merged strokes taller than so many stroke widths, with less ink than this, may fade out before their tips. */
const [TALL, LEAST_INK] = [8, 0.22];

/** In a mark's heights. A taller row shows its swings beyond the mark's upright stroke. */
const SMALL_BESIDE_MARK = 1.4;

/** The columns of a row, which need not be whole. */
export type Step = Readonly<{ from: number; to: number }>;

/** Why a row may be wrong, though no damage lies over it. */
export function doubtAboutRow(
  swings: Swings,
  outlines: readonly Outline[],
  rows: readonly EnvelopeRow[],
  at: number,
  step: Step,
): DamageKind | undefined {
  const { ribbon, isMerged, cellsPerMm, markEdges } = swings;
  const [{ strokeWidth }, { from, to }] = [ribbon, step];
  const height = (rows[at].upperMm - rows[at].lowerMm) * cellsPerMm;
  if (to - from < SEVERAL_SWINGS * strokeWidth) return undefined;
  if (height < LEAST_HEIGHT * strokeWidth) return 'faint';
  // The upright stroke of a mark hides the swing under it.
  const hidesSwing = ({ column, rows: markRows }: MarkEdge): boolean =>
    column > from && column < to && height < SMALL_BESIDE_MARK * markRows;
  if (markEdges.some(hidesSwing)) return 'mark';
  if (!isMerged.subarray(from, to).includes(0)) {
    const most = swings.hasTicks ? LOPSIDED.amongTicks : LOPSIDED.plain;
    if (isLopsided(rows, at, most, (1.5 * strokeWidth) / cellsPerMm)) return 'crossed';
    if (height > TALL * strokeWidth && inkOnBaseline(swings, step) < LEAST_INK) return 'faint';
  }
  if (restsOnPaleInk(swings, step)) return 'crossed';
  return hangsOnEdge(outlines, step, height, strokeWidth) ? 'faint' : undefined;
}

/**
 * Several merged swings reach about as far up as down. Where they do not, by more than `leastMm`,
 * the taller side has run into another line or its mark.
 */
function isLopsided(
  rows: readonly EnvelopeRow[],
  at: number,
  most: number,
  leastMm: number,
): boolean {
  const near = rows.slice(Math.max(0, at - AROUND), at + AROUND + 1);
  const restMm = median(near.map(({ upperMm, lowerMm }) => (upperMm + lowerMm) / 2));
  const sides = [rows[at].upperMm - restMm, restMm - rows[at].lowerMm];
  const [less, more] = [Math.min(...sides), Math.max(...sides)];
  return more > most * less && more - less > leastMm;
}

/** There the pen is fastest. */
function inkOnBaseline({ ribbon: { ink, rows }, restRow }: Swings, { from, to }: Step): number {
  const cells = wholeNumbers(Math.ceil(from), Math.floor(to)).map((at) => at * rows + restRow);
  return median(cells.map((cell) => mean(ink.subarray(cell - 2, cell + 3))));
}

/** Whether the row's height rests on a swing that may belong to the step before or after it. */
function hangsOnEdge(
  [upper, lower]: readonly Outline[],
  { from, to }: Step,
  height: number,
  strokeWidth: number,
): boolean {
  const moved = [-EDGE_COLUMNS, EDGE_COLUMNS].map(
    (by) => lower.extremeRow(from + by, to + by) - upper.extremeRow(from + by, to + by),
  );
  const [least, most] = extent([height, ...moved]);
  return most > Math.max(MOST_AT_EDGE * least, least + strokeWidth / 3);
}
