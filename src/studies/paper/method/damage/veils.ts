import { extent, mean, quantile } from '#core/statistics';
import { SIDES, type Swings } from '../envelope/swings';
import { bestOf, runsWhere, wholeNumbers, type Run } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import type { Surroundings } from './surroundings';

const BLOCK_MM = 0.5;
/** Under a veil, the nearest lines keep less than this share of their contrast. */
const FADED = 0.62;
const LEAST_WIDTH_MM = 2.5;
/** A coda never falls by this factor from one stretch to the next. */
const [COLLAPSE, BEFORE_MM, AFTER_MM] = [2.2, 2, 3];
/** It began where the outline was last under this share of its height. */
const STAYS = 0.6;
/** Tips with less than this share of the usual ink, for this long, are not the pen's. */
const [PALE, LEAST_PALE_MM] = [0.6, 1.5];

function blocksOf({ ribbon, cellsPerMm }: Swings, blockMm = BLOCK_MM): Run[] {
  const size = Math.max(2, Math.round(blockMm * cellsPerMm));
  return wholeNumbers(0, Math.floor(ribbon.columns / size) - 1).map((at) => ({
    first: at * size,
    end: (at + 1) * size,
  }));
}

function columnsOf(blocks: readonly Run[], { first, end }: Run): Run {
  return { first: blocks[first].first, end: blocks[end - 1].end };
}

/** Where tape or a stain dims the lines next to the swings, and so the swings too. */
export function findDimming(swings: Swings, around: Surroundings, map: SheetMap): Run[] {
  const { ribbon, restRow } = swings;
  // Only blocks that each hold one tick are alike.
  const blockMm = map.layout.ticks ? map.pixelsPerS / map.pixelsPerMm : BLOCK_MM;
  const blocks = blocksOf(swings, blockMm);
  const { ink, rows, usualCover } = around;
  const reach = Math.ceil(2 * ribbon.strokeWidth);
  const lines = runsWhere(rows, (row) => usualCover[row] > 0.3, 1).map((line) => {
    const [top, end] = [Math.max(0, line.first - reach), Math.min(rows, line.end + reach)];
    const contrasts = blocks.map((block) =>
      mean(
        wholeNumbers(block.first, block.end - 1).map((column) => {
          const cells = ink.subarray(column * rows + top, column * rows + end);
          return cells.includes(NaN) ? NaN : mean(cells) - quantile(cells, 0.2);
        }),
      ),
    );
    const seen = contrasts.filter((contrast) => contrast >= 0);
    const usual = seen.length > 0 ? quantile(seen, 0.7) : Infinity;
    return {
      offset: line.first - restRow,
      shares: contrasts.map((one) => one / usual),
    };
  });
  lines.sort((one, other) => Math.abs(one.offset) - Math.abs(other.offset));
  const isFaded = (at: number): boolean =>
    [-1, 1].some((side) => {
      const nearest = lines.find(({ offset, shares }) => side * offset > 0 && shares[at] >= 0);
      return nearest !== undefined && nearest.shares[at] < FADED;
    });
  const least = LEAST_WIDTH_MM / blockMm;
  return runsWhere(blocks.length, isFaded)
    .filter(({ first, end }) => end - first >= least)
    .map((run) => columnsOf(blocks, run));
}

/** Where bright tape passes for merged swings. No coda ends so suddenly, and so it is told. */
export function findSwellings(swings: Swings): Run[] {
  const { ribbon, heights, isMerged } = swings;
  const blocks = blocksOf(swings);
  const [before, after] = [BEFORE_MM, AFTER_MM].map((mm) => Math.round(mm / BLOCK_MM));
  const slack = 2 * ribbon.strokeWidth;
  return heights.flatMap((side) => {
    const levels = blocks.map(({ first, end }) => quantile(side.subarray(first, end), 0.7));
    return wholeNumbers(before, blocks.length - after - 1).flatMap((at) => {
      const later = extent(levels.slice(at + 1, at + 1 + after))[1];
      const isSwollen = (block: number, factor: number): boolean =>
        isMerged[blocks[block].first] === 1 && levels[block] > factor * Math.max(0, later) + slack;
      if (!wholeNumbers(at - before, at - 1).every((block) => isSwollen(block, COLLAPSE)))
        return [];
      let first = at - before;
      let tallest = extent(levels.slice(first, at))[1];
      while (extent(levels.slice(Math.max(0, first - before), first))[1] > STAYS * tallest) {
        tallest = Math.max(tallest, levels[--first]);
      }
      return [columnsOf(blocks, { first, end: at + 1 })];
    });
  });
}

/** A pen turns slowly, and leaves its strongest ink at a tip. An outline that fades out is a smear's. */
export function findPaleTips(swings: Swings): Run[] {
  const { ribbon, restRow, heights, isMerged } = swings;
  const { ink, rows, strokeWidth } = ribbon;
  const [blocks, apart] = [blocksOf(swings), Math.ceil(strokeWidth)];
  return SIDES.flatMap((step, side) => {
    const tips = blocks.map(({ first, end }) => {
      const column = bestOf(wholeNumbers(first, end - 1), (at) => heights[side][at]);
      if (!isMerged[column] || heights[side][column] < 2 * strokeWidth) return NaN;
      // Thin, fast strokes are pale too, but stand out singly.
      const [left, right] = [-apart, apart].map((by) => heights[side][column + by]);
      if (heights[side][column] - (left + right) / 2 > strokeWidth) return NaN;
      const cell = column * rows + restRow + step * Math.round(heights[side][column]);
      const within = wholeNumbers(-1, Math.ceil(strokeWidth)).map((back) => cell - step * back);
      return Math.max(...within.flatMap((at) => [ink[at - rows], ink[at], ink[at + rows]]));
    });
    const seen = tips.filter((tip) => tip > 0);
    if (seen.length === 0) return [];
    const least = PALE * quantile(seen, 0.6);
    return runsWhere(blocks.length, (at) => tips[at] < least)
      .filter(({ first, end }) => end - first >= LEAST_PALE_MM / BLOCK_MM)
      .map((run) => columnsOf(blocks, run));
  });
}
