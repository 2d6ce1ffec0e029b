import { median, sum } from '#core/statistics';
import type { Pulse } from './mark-pulses';
import { bestOf } from './series';

/** How far one minute's length may be from the usual. */
const WANDER = 0.03;
/** A mark this many times the usual length tells an hour. */
export const LONG_MARK = 1.6;

/** Where a mark begins on line `line`, in the direction of time. */
export type Sighting = Readonly<{ line: number; u: number; lengthPx: number }>;
export type CountedMark = Sighting & Readonly<{ minute: number }>;

/** The distance at which pulses recur along the lines; null if they do not. */
export function findMinutePx(byLine: readonly Pulse[][], markLengthPx: number): number | null {
  const pairs = byLine.flatMap((pulses) =>
    pulses.flatMap((pulse, at) =>
      pulses.slice(at + 1, at + 7).map((later) => ({
        gapPx: later.firstU - pulse.firstU,
        weight: likeness(pulse, markLengthPx) * likeness(later, markLengthPx),
      })),
    ),
  );
  // A mark lasts a second or two, so a minute is many marks long.
  const gaps = pairs.filter(({ gapPx }) => gapPx > 8 * markLengthPx);
  const near = (trial: number): typeof gaps =>
    gaps.filter(({ gapPx }) => Math.abs(gapPx - trial) < 1 + (WANDER / 2) * trial);
  const trials = [...new Set(gaps.map(({ gapPx }) => Math.round(Math.log(gapPx) * 200)))]
    .map((step) => Math.exp(step / 200))
    .map((gapPx) => ({ gapPx, support: sum(near(gapPx).map(({ weight }) => weight)) }));
  if (trials.length === 0) return null;
  const best = bestOf(trials, ({ support }) => support);
  const fractions = [6, 5, 4, 3, 2, 1].map((parts) => near(best.gapPx / parts));
  const minute = fractions.find(
    (some) => sum(some.map(({ weight }) => weight)) > 0.55 * best.support,
  );
  return minute && minute.length >= 2 ? median(minute.map(({ gapPx }) => gapPx)) : null;
}

function likeness({ firstU, lastU, strength }: Pulse, markLengthPx: number): number {
  const ratio = (lastU - firstU) / markLengthPx;
  return strength * Math.max(0.3, Math.min(ratio, 1 / ratio) ** 2);
}

/** The best chain of one line's pulses that are whole minutes apart. */
export function chainOf(pulses: readonly Pulse[], minutePx: number, markLengthPx: number): Pulse[] {
  const links: { score: number; pulses: Pulse[] }[] = [];
  for (const pulse of pulses) {
    let best = { score: 0, pulses: [] as Pulse[] };
    for (const link of links) {
      const last = link.pulses.at(-1)!;
      const minutes = Math.round((pulse.firstU - last.firstU) / minutePx);
      // A long mark keeps time by one edge only, and which one is not yet known.
      const missPx = Math.min(
        Math.abs(pulse.firstU - last.firstU - minutes * minutePx),
        Math.abs(pulse.lastU - last.lastU - minutes * minutePx),
      );
      const miss = missPx / (1.5 + WANDER * minutePx * Math.sqrt(minutes));
      const score = link.score - 0.3 * miss * likeness(pulse, markLengthPx);
      if (minutes > 0 && miss < 1 && score > best.score) best = { score, pulses: link.pulses };
    }
    links.push({
      score: best.score + likeness(pulse, markLengthPx),
      pulses: [...best.pulses, pulse],
    });
  }
  return links.length === 0 ? [] : bestOf(links, ({ score }) => score).pulses;
}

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
