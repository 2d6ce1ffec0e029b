import { difference, distancePx, dot, scaled, type Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { addSeconds } from '#core/time';
import type { Ink } from '../lines/ink';
import { findLines } from '../lines/lines';
import { strokeWidthAt } from '../lines/stroke-width';
import { problems } from '../messages';
import type { Anchor, SheetReading } from './read-sheet';

const LEAST_MINUTE_PX = 10;
/** In stroke widths, for a line that has no neighbours. */
const LONE_SPACING = 30;

/** For a cutting, or a sheet whose marks are not found: one straight line through two marks. */
export function readOneLine(
  ink: Ink,
  first: Anchor,
  later: Pixel,
  minutesApart: number,
): SheetReading {
  const apartPx = distancePx(first, later);
  if (apartPx < LEAST_MINUTE_PX * minutesApart) throw new InputError(problems.endsTooClose);
  const along = scaled(difference(later, first), 1 / apartPx);
  const corners = ink.corners.map((corner) => dot(difference(corner, first), along));
  const baseline = [Math.min(...corners), Math.max(...corners)].map((px) => ({
    x: first.x + px * along.x,
    y: first.y + px * along.y,
  }));
  const found = findLines(ink);
  const strokeWidthPx = found?.strokeWidthPx ?? strokeWidthAt(ink, [first, later]);
  const marks = [first, later].map(({ x, y }, at) => {
    return {
      x,
      y,
      timeUs: addSeconds(first.timeUs, 60 * minutesApart * at),
      lengthS: 0,
      isSeen: true,
    };
  });
  const lengthPx = distancePx(baseline[0], baseline[1]);
  const layout = {
    along,
    up: { x: along.y, y: -along.x },
    minutePx: apartPx / minutesApart,
    strokeWidthPx,
    lineSpacingPx: found?.spacingPx ?? LONE_SPACING * strokeWidthPx,
    // The line has no cut edge, so one is put well beyond each end.
    cutPx: dot(baseline[0], along) - lengthPx,
    turnPx: 3 * lengthPx,
    markHeightPx: 0,
    lines: [{ baseline, marks }],
  };
  return { layout, earthquakes: [], warnings: [problems.oneLineOnly] };
}
