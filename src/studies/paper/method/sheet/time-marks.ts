import { holds, widened, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { wholeNumbers } from '../geometry/series';
import type { SheetMap } from './sheet-map';

/** What the clock does to the pen: a minute mark or a tick. A gap or a burst has no height. */
export type ClockSignal = TimeSpan & Readonly<{ heightMm: number; isTick: boolean }>;

/** The last to have begun; the first mark, for a time before any. */
function lastSignal(map: SheetMap, timeUs: TimeUs): ClockSignal {
  const { markHeightPx, ticks } = map.layout;
  const mark = map.markBefore(timeUs);
  const second = Math.floor(secondsBetween(mark.timeUs, timeUs));
  const isInMark = second >= 0 && second < Math.max(1, Math.ceil(mark.lengthS + 0.05));
  const tick = isInMark ? undefined : ticks;
  const fromUs = addSeconds(mark.timeUs, tick ? second : 0);
  return {
    fromUs,
    toUs: addSeconds(fromUs, (tick ?? mark).lengthS),
    heightMm: (tick?.heightPx ?? markHeightPx) / map.pixelsPerMm,
    isTick: tick !== undefined,
  };
}

/** Those that touch a stretch, in order. */
export function signalsWithin(map: SheetMap, { fromUs, toUs }: TimeSpan): ClockSignal[] {
  return wholeNumbers(0, Math.ceil(secondsBetween(fromUs, toUs)))
    .map((second) => lastSignal(map, addSeconds(fromUs, second)))
    .filter((signal, at, all) => signal.fromUs !== all[at - 1]?.fromUs)
    .filter((signal) => signal.toUs >= fromUs && signal.fromUs <= toUs);
}

/** How far a time mark holds the pen aside at that time. */
export function liftMm(map: SheetMap, timeUs: TimeUs): number {
  const { fromUs, toUs, heightMm } = lastSignal(map, timeUs);
  return timeUs >= fromUs && timeUs < toUs ? heightMm : 0;
}

/** Whether, within `reachS`, the pen is jumping to or from a mark, or is in a gap or a burst. */
export function isHiddenByMark(map: SheetMap, timeUs: TimeUs, reachS: number): boolean {
  return [0, reachS].some((aheadS) => {
    const signal = lastSignal(map, addSeconds(timeUs, aheadS));
    if (signal.toUs === signal.fromUs || !holds(widened(signal, reachS), timeUs)) return false;
    return signal.heightMm === 0 || !holds(widened(signal, -reachS), timeUs);
  });
}
