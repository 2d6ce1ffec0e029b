import { extent } from '#core/statistics';
import type { Swings } from '../envelope/swings';
import { runsWhere, type Run } from '../geometry/series';

/** A swing is at most this many times the opposite ones beside it, and those a cycle or two away. */
const [LOPSIDED, LONE] = [1.5, 2.2];
/** In stroke widths. Where strokes merge, the first is more than half a period. */
const [BESIDE, AROUND] = [2, 6];

/**
 * Merged strokes are of like height above and below their line, and from one cycle to the next.
 * What stands out from that is a scratch, or the earthquake of another line. There, each of the
 * upper and the lower height is cut down in place to what its neighbours show.
 */
export function leaveOutForeignInk(swings: Swings): Run[] {
  const { columns, strokeWidth } = swings.ribbon;
  const [beside, around] = [BESIDE, AROUND].map((widths) => Math.ceil(widths * strokeWidth));
  const heights = swings.heights.map((side) => side.map((rows) => Math.max(0, rows)));
  const highest = (side: number, first: number, last: number): number =>
    extent(heights[side].subarray(first, last + 1))[1];
  const isChanged = new Uint8Array(columns);
  for (let column = around; column < columns - around; column++) {
    const isNearJump = swings.jolts.some(({ first, end }) => column > first - 2 && column <= end);
    if (!swings.isMerged[column] || isNearJump) continue;
    const further = Math.max(
      ...[0, 1].flatMap((side) => [
        highest(side, column - around, column - beside),
        highest(side, column + beside, column + around),
      ]),
    );
    heights.forEach((own, side) => {
      const opposite = highest(1 - side, column - beside, column + beside);
      if (own[column] <= Math.min(LOPSIDED * opposite, LONE * further) + strokeWidth) return;
      swings.heights[side][column] = Math.min(opposite, further);
      isChanged[column] = 1;
    });
  }
  // A speck of dust is cut off without remark.
  return runsWhere(columns, (column) => isChanged[column] === 1, 2 * around).filter(
    ({ first, end }) => end - first >= strokeWidth,
  );
}
