import { difference, dot, type Pixel } from '#core/pixel';
import { pixelOn, placeOf } from '../geometry/axes';
import { interpolate, wholeNumbers } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { findLines, type FoundLines } from '../lines/lines';
import type { SheetMap } from '../sheet/sheet-map';

/** Finding a scan's lines takes longer than tracing a piece of one. */
const linesOfScans = new WeakMap<Ink, FoundLines | null>();

/**
 * How far above a pixel on the baseline of `line` each line around it rests, its own among them.
 * They come in the same order anywhere on a sheet.
 */
export function neighbourHeightsPx(
  ink: Ink,
  map: SheetMap,
  pixel: Pixel,
  line: number,
  reachPx: number,
): number[] {
  const { lines, lineSpacingPx, up } = map.layout;
  if (lines.length === 1)
    return restsBeside(ink, pixel).map((rest) => dot(difference(rest, pixel), up));
  const heightOf = (other: number): number => map.baselineAbovePx(pixel, other);
  const stepPx = Math.sign(heightOf(lines.length - 1) - heightOf(0)) * lineSpacingPx;
  const most = Math.ceil(reachPx / lineSpacingPx);
  // A scan may show more lines than were dated.
  return wholeNumbers(-most, most).map((by) =>
    lines[line + by] ? heightOf(line + by) : by * stepPx,
  );
}

/** For a sheet of which one line alone is dated. */
function restsBeside(ink: Ink, pixel: Pixel): Pixel[] {
  if (!linesOfScans.has(ink)) linesOfScans.set(ink, findLines(ink));
  const found = linesOfScans.get(ink);
  if (!found) return [];
  const { u } = placeOf(found.axes, pixel);
  return found.lines.map(({ restV }) =>
    pixelOn(found.axes, u, interpolate(found.centresU, restV, u)),
  );
}
