import { secondsBetween, type TimeUs } from '#core/time';
import type { Findings } from '../waveform/findings';
import { problems } from './messages';

/** No tape stays in a recorder longer than this between two blocks. */
const LONGEST_WAIT_S = 90 * 86_400;
/** Bounds the time that a wrong layout can take. */
const MOST_TRIALS = 300_000;

/**
 * Where each block starts. A playback that drops or repeats bytes puts all later blocks out of
 * step, so after two senseless stamps the next pair of sound ones is sought byte by byte.
 */
export function blockOffsets(
  [first, end]: readonly [number, number],
  blockBytes: number,
  stampAt: (offset: number) => TimeUs | null,
  findings: Findings,
): number[] {
  const offsets: number[] = [];
  let sound: { index: number; timeUs: TimeUs } | null = null;
  let [trials, searchedTo] = [0, 0];
  const isNear = (timeUs: TimeUs | null, otherUs: TimeUs | null): boolean =>
    timeUs !== null &&
    otherUs !== null &&
    Math.abs(secondsBetween(otherUs, timeUs)) <= LONGEST_WAIT_S;
  const isInStep = (at: number, lastUs: TimeUs): boolean => {
    const timeUs = stampAt(at);
    if (!isNear(timeUs, lastUs)) return false;
    const nextUs = stampAt(at + blockBytes);
    return at + blockBytes === end || (isNear(nextUs, timeUs) && nextUs! >= timeUs!);
  };
  const search = (from: number, to: number, lastUs: TimeUs): number | null => {
    for (let at = Math.max(from, searchedTo); at < to && trials++ < MOST_TRIALS; at++)
      if (isInStep(at, lastUs)) return at;
    searchedTo = to;
    return null;
  };

  for (let at = first; at < end; at += blockBytes) {
    const [timeUs, nextUs] = [stampAt(at), stampAt(at + blockBytes)];
    const lastUs: TimeUs | null = sound?.timeUs ?? null;
    if (isNear(timeUs, lastUs) || (isNear(timeUs, nextUs) && lastUs === null))
      sound = { index: offsets.length, timeUs: timeUs! };
    else if (sound && !isNear(nextUs, lastUs)) {
      const found = search(offsets[sound.index] + 1, Math.min(end, at + blockBytes), sound.timeUs);
      if (found !== null) {
        // The slip lies somewhere in the last block that had a sound stamp.
        const [lostFrom] = offsets.splice(sound.index);
        findings.warn(problems.outOfStep(lostFrom, found));
        at = found;
        sound = { index: offsets.length, timeUs: stampAt(at)! };
      } else if (isNear(timeUs, nextUs)) sound = { index: offsets.length, timeUs: timeUs! };
    }
    offsets.push(at);
  }
  return offsets;
}
