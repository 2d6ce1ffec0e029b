import { quantile } from '#core/statistics';
import { followLane, type LanePath } from './lane';
import type { Track } from './track';

/** In cells. */
const FINEST_PEN = 2.5;
/** A pen nearly as wide as its line changes nothing. */
const FINE_SHARE = 0.75;

/**
 * A track with its own line's path in its lane. A line that ripples is thicker than its pen, whose
 * width shows in its steep strokes, and then the track has that width.
 */
export function withPenMeasured(track: Track): { track: Track; lane: LanePath | null } {
  if (!track.own) return { track, lane: null };
  const columns = { first: 0, end: track.columns };
  const lane = followLane(track, track.own, columns);
  const strokeWidth = Math.max(FINEST_PEN, quantile(widthsAlong(lane), 0.25));
  if (!(strokeWidth < FINE_SHARE * track.strokeWidth)) return { track, lane };
  const finer = { ...track, strokeWidth };
  return { track: finer, lane: followLane(finer, track.own, columns) };
}

/** At half height, down or across, whichever is less: one for each cell of the path that is on a stroke. */
function widthsAlong({ patch, strokes, path }: LanePath): number[] {
  const { smooth, slowInk } = strokes;
  const most = 2 * patch.lineWidth;
  const reachFrom = (cell: number, step: number): number => {
    const half = smooth[cell] / 2;
    let by = 0;
    while (by < most && smooth[cell + (by + 1) * step] > half) by++;
    return by + 0.5;
  };
  const widths: number[] = [];
  path.exit.forEach((exit, column) => {
    const cell = column * patch.rows + ((path.entry[column] + exit) >> 1);
    if (smooth[cell] < slowInk) return;
    const width = Math.min(
      reachFrom(cell, 1) + reachFrom(cell, -1),
      reachFrom(cell, patch.rows) + reachFrom(cell, -patch.rows),
    );
    for (let left = Math.abs(exit - path.entry[column]); left >= 0; left--) widths.push(width);
  });
  return widths;
}
