import { difference, type Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import type { Run } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { findLines } from '../lines/lines';
import { strokeWidthAt } from '../lines/stroke-width';
import { problems } from '../messages';
import { followPen } from '../tracer/follow-pen';
import { withLaneThrough } from '../tracer/ownership';
import { PlainTrack } from '../track/plain-track';

export type FollowedLine = Readonly<{
  /** In order from the first point given to the last. */
  points: Pixel[];
  uncertain: { from: Pixel; to: Pixel }[];
}>;

/** Follows one line through the given pixels, the first and last being its ends. It needs no time scale. */
export function followLine(ink: Ink, through: readonly Pixel[]): FollowedLine {
  const { widthPx, heightPx } = ink.image;
  const off = through.find(({ x, y }) => !(x >= 0 && y >= 0 && x <= widthPx && y <= heightPx));
  if (off) throw new InputError(problems.offScan(off, widthPx, heightPx));
  if (!ink.isLineDrawing) throw new InputError(problems.noSeismogram);
  const [start, end] = [through[0], through.at(-1)!];
  // The strokes of a lone, swinging line look like the lines of a sheet that lies on its side.
  const apart = difference(end, start);
  const found = findLines(ink, Math.abs(apart.y) > 3 * Math.abs(apart.x));
  const strokeWidthPx = found?.strokeWidthPx ?? strokeWidthAt(ink, through);
  const track = new PlainTrack(ink, found, [start, end], strokeWidthPx);
  if (track.columns < 3) throw new InputError(problems.endsTooClose);
  const pins = through.map((pixel) => track.spotOf(pixel));
  const astray = pins.findIndex(({ column }) => column < -0.5 || column >= track.columns - 0.5);
  if (astray >= 0) throw new InputError(problems.waypointOffStretch(through[astray]));

  const { path, spots, unsure, lost } = followPen(
    withLaneThrough(track, [pins[0], pins.at(-1)!]),
    pins,
  );
  const shareOf = (runs: Run[]): number =>
    sum(runs.map((run) => run.end - run.first)) / track.columns;
  // Some path crosses any picture. Where nothing else shows it to be a record, it must be a drawn line.
  const hasBareEnds = lost[0]?.first === 0 && lost.at(-1)!.end === track.columns;
  const isDrawn = found !== null || (shareOf(unsure) < 0.5 && !hasBareEnds);
  if (shareOf(lost) > 0.5 || !isDrawn) throw new InputError(problems.noTrace);
  const pixelIn = (column: number): Pixel => track.pixelOf({ column, row: path.exit[column] });
  return {
    points: [start, ...spots.slice(1, -1).map((spot) => track.pixelOf(spot)), end],
    uncertain: unsure.map((run) => ({ from: pixelIn(run.first), to: pixelIn(run.end - 1) })),
  };
}
