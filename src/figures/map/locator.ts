import { clamp } from '#core/statistics';
import { colours } from '../look';
import type { Box } from '../pen';
import { MapFrame } from './frame';
import { drawOutlines, seaColour } from './furniture';
import type { Land } from './geography';
import type { Layer } from './layer';
import { words } from './messages';
import { boxAround, HOLDS, inset, type Room } from './room';

/** A wider map shows by itself where it is. */
const WIDEST_MAP_DEG = 25;
const SIDES_PX = [96, 80, 68, 56, 46];
/** Of the map's shorter side. */
const LARGEST_SHARE = 0.36;
const GAP_PX = 5;
const LEAST_MARK_PX = 5;

/** A small map of the region that marks the view. It is left out while every corner holds data. */
export function locatorLayer({ land, borders, coasts }: Land): Layer {
  return {
    name: words.locator,
    draw() {},
    annotate(pen, frame, room) {
      const { width, height } = frame.inner;
      const { centre, pxPerDeg } = frame.view;
      const spanDeg = Math.max(width, height) / pxPerDeg;
      const box = spanDeg <= WIDEST_MAP_DEG && freeCorner(room);
      if (!box) return;
      room.take(inset(box, -1), HOLDS.words);
      const view = { centre, pxPerDeg: box.width / clamp(8 * spanDeg, 30, 100) };
      const small = new MapFrame(view, box);
      const { sunken, muted, text, danger } = colours();
      const [across, down] = [width, height].map((px) =>
        Math.max(LEAST_MARK_PX, (px * view.pxPerDeg) / pxPerDeg),
      );
      const mark = boxAround({ x: box.width / 2, y: box.height / 2 }, across, down);
      pen.within(box, () => {
        pen.shape({ fill: seaColour() }, (path) => path.rect(0, 0, box.width, box.height));
        drawOutlines(pen, small, { fill: sunken }, land);
        drawOutlines(pen, small, { stroke: muted, widthPx: 0.4 }, [...coasts, ...borders]);
        pen.shape({ stroke: danger, widthPx: 1.3 }, (path) =>
          path.rect(mark.x, mark.y, across, down),
        );
      });
      pen.shape({ stroke: text, widthPx: 0.7 }, (path) =>
        path.rect(box.x, box.y, box.width, box.height),
      );
    },
  };
}

function freeCorner(room: Room): Box | undefined {
  const largestPx = LARGEST_SHARE * Math.min(room.box.width, room.box.height);
  const corners = SIDES_PX.filter((sidePx) => sidePx <= largestPx).flatMap((sidePx) =>
    room.corners(sidePx, sidePx, GAP_PX),
  );
  const upTo = (holding: number): Box | undefined =>
    corners.find((corner) => room.covered(inset(corner, -2)).worst <= holding);
  return upTo(HOLDS.nothing) ?? upTo(HOLDS.line);
}
