import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { SheetMap } from '../sheet-map';

/** What the clock last did to the pen: a minute mark, or a tick since then. */
function lastSignal(
  map: SheetMap,
  timeUs: TimeUs,
): { agoS: number; lengthS: number; heightPx: number } {
  const { markHeightPx, ticks } = map.layout;
  const { timeUs: markUs, lengthS } = map.markBefore(timeUs);
  const agoS = secondsBetween(markUs, timeUs);
  const isInMark = agoS >= 0 && agoS < Math.max(1, Math.ceil(lengthS + 0.05));
  if (!ticks || isInMark) return { agoS, lengthS, heightPx: markHeightPx };
  return { ...ticks, agoS: agoS - Math.floor(agoS) };
}

/** How far a time mark holds the pen aside at that time. */
export function liftMm(map: SheetMap, timeUs: TimeUs): number {
  const { agoS, lengthS, heightPx } = lastSignal(map, timeUs);
  return agoS >= 0 && agoS < lengthS ? heightPx / map.pixelsPerMm : 0;
}

/** Whether, within `reachS`, the pen is jumping to or from a mark, or is in a gap or a burst. */
export function isHiddenByMark(map: SheetMap, timeUs: TimeUs, reachS: number): boolean {
  return [0, reachS].some((aheadS) => {
    const { agoS, lengthS, heightPx } = lastSignal(map, addSeconds(timeUs, aheadS));
    const intoS = agoS - aheadS;
    if (lengthS === 0 || intoS < -reachS || intoS > lengthS + reachS) return false;
    return heightPx === 0 || intoS < reachS || intoS > lengthS - reachS;
  });
}
