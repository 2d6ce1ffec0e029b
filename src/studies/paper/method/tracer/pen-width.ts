import { quantile } from '#core/statistics';
import type { Track } from '../track/track';
import { followLane, type LanePath } from './lane';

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
  const strokeWidth = Math.max(FINEST_PEN, quantile(lane.strokes.widths, 0.25));
  if (!(strokeWidth < FINE_SHARE * track.strokeWidth)) return { track, lane };
  const finer = { ...track, strokeWidth };
  return { track: finer, lane: followLane(finer, track.own, columns) };
}
