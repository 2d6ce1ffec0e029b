import { median, sum } from '#core/statistics';
import { bestOf } from '../geometry/series';

/** A mark this many times the usual length tells an hour. */
export const LONG_MARK = 1.6;

/** Where a mark begins on line `line`, in the direction of time. */
export type Sighting = Readonly<{ line: number; u: number; lengthPx: number }>;
export type CountedMark = Sighting & Readonly<{ minute: number }>;

/**
 * The length of one turn of the drum: the one nearest to the lines' length that puts the last
 * mark of each line whole minutes before the first of the next.
 */
export function findTurnPx(
  sightings: readonly Sighting[],
  minutePx: number,
  lineLengthPx: number,
): number {
  const wrapped = (px: number): number => px - minutePx * Math.round(px / minutePx);
  const misses = sightings.slice(1).flatMap((next, at) => {
    const last = sightings[at];
    return next.line === last.line + 1 ? [wrapped(next.u + lineLengthPx - last.u)] : [];
  });
  if (misses.length === 0) return lineLengthPx;
  const centre = bestOf(
    misses,
    (trial) => -sum(misses.map((miss) => Math.abs(wrapped(miss - trial)))),
  );
  return lineLengthPx - centre - median(misses.map((miss) => wrapped(miss - centre)));
}

/** A mark that is a little too long or short has an edge that is some other stroke's. */
export function withUsualLength(sightings: readonly Sighting[], markLengthPx: number): Sighting[] {
  const missPx = ({ lengthPx }: Sighting): number => Math.abs(lengthPx - markLengthPx);
  const limitPx = Math.max(1.2, 0.03 * markLengthPx, 7 * median(sightings.map(missPx)));
  return sightings.filter(
    (mark) => missPx(mark) <= limitPx || mark.lengthPx > LONG_MARK * markLengthPx,
  );
}

/** Numbers the marks along the unrolled helix. */
export function countMinutes(
  sightings: readonly Sighting[],
  minutePx: number,
  turnPx: number,
): CountedMark[] {
  const travelOf = ({ line, u }: Sighting): number => line * turnPx + u;
  const counted: CountedMark[] = [];
  for (const sighting of sightings) {
    // The last few vote, so that one false mark cannot shift all that follow.
    const votes = counted
      .slice(-5)
      .map((mark) => mark.minute + (travelOf(sighting) - travelOf(mark)) / minutePx);
    const minute = votes.length === 0 ? 0 : Math.round(median(votes));
    if (minute > (counted.at(-1)?.minute ?? -1)) counted.push({ ...sighting, minute });
  }
  return counted;
}
