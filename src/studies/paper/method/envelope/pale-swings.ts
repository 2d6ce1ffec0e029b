import { extent, median, sum } from '#core/statistics';
import { wholeNumbers } from '../geometry/series';
import { SIDES, type Swings } from './swings';

/** The tips within this distance show how strong the pen's own ink is. */
const AROUND_MM = 3;
/** Ink with less than this share of theirs is pale. */
const PALE = 0.6;
/** Pale ink may make a row this many times as high as it is without it. */
const MOST_GAIN = 1.3;

/**
 * Whether a row owes its height to ink that is paler than the tips around it. A pen is slowest, and
 * so strongest, at a tip: such ink is a scratch or dust that has joined the swings.
 */
export function restsOnPaleInk(
  swings: Swings,
  step: Readonly<{ from: number; to: number }>,
): boolean {
  const { heights, ribbon } = swings;
  const tips = inksOfTips(swings, (step.from + step.to) / 2);
  if (tips.length === 0) return false;
  const least = PALE * median(tips);
  const columns = wholeNumbers(Math.ceil(step.from), Math.floor(step.to));
  const firmHeight = (side: number, column: number): number => {
    let height = heights[side][column];
    while (height > 0 && inkAt(swings, side, column, height - ribbon.strokeWidth / 4) < least)
      height--;
    return height;
  };
  const peakToPeak = (heightAt: typeof firmHeight): number =>
    sum(SIDES.map((_, side) => extent(columns.map((column) => heightAt(side, column)))[1]));
  return (
    peakToPeak((side, column) => heights[side][column]) > MOST_GAIN * (peakToPeak(firmHeight) + 1)
  );
}

function inksOfTips(swings: Swings, middle: number): number[] {
  const { heights, ribbon, cellsPerMm } = swings;
  const reach = AROUND_MM * cellsPerMm;
  const columns = wholeNumbers(
    Math.max(2, Math.ceil(middle - reach)),
    Math.min(ribbon.columns - 3, middle + reach),
  );
  const inwards = wholeNumbers(0, Math.ceil(ribbon.strokeWidth / 2));
  return heights.flatMap((own, side) =>
    columns
      .filter((at) => own[at] > own[at + 1] && own[at] >= extent(own.subarray(at - 2, at + 3))[1])
      .map((at) =>
        Math.max(
          ...inwards.flatMap((back) =>
            [-1, 0, 1].map((by) => inkAt(swings, side, at + by, own[at] - back)),
          ),
        ),
      ),
  );
}

function inkAt({ ribbon, restRow }: Swings, side: number, column: number, height: number): number {
  return ribbon.ink[column * ribbon.rows + Math.round(restRow + SIDES[side] * height)] ?? 0;
}
