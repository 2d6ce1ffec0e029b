import type { BlockModel } from '#core/block-model';
import { groupBy } from '#core/lists';
import { mean } from '#core/statistics';
import type { Pixel } from '../map/frame';
import type { Layer } from '../map/layer';
import { boxAround, HOLDS, Room } from '../map/room';
import { FONT_PX, textWidthPx } from '../pen';
import type { Cut, CutFrame } from './cut';
import { edgesOf, INK, PAPER } from './layers';

/** A label that filled its cell would hide the colour. */
const MARGIN_PX = 12;
/** Of the cells nearest to a region's middle. */
const MOST_TRIED = 200;
/** Covering what the room counts as 1 is as bad as lying this far from the middle. */
const COVER_PX = 0.1;

const apartPx = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);
const middleOf = (pixels: Pixel[]): Pixel => ({
  x: mean(pixels.map(({ x }) => x)),
  y: mean(pixels.map(({ y }) => y)),
});

/** Words in each region that has room for them: near its middle, and off its edges and the dots. */
export function labelLayer(
  model: BlockModel,
  cut: Cut,
  labelOf: (region: number) => string | null,
  dotsIn: (frame: CutFrame) => Pixel[] = () => [],
): Layer<CutFrame> {
  const byRegion = groupBy(cut.cells, (cell) => model.cells[cell]);
  function roomIn(frame: CutFrame): Room {
    const room = new Room(frame.inner);
    for (const dot of dotsIn(frame)) room.take(boxAround(dot, 0), HOLDS.symbol);
    for (const [from, to] of edgesOf(model, cut, frame)) room.takeLine(from, to, HOLDS.words);
    return room;
  }
  return {
    draw(pen, frame) {
      let room: Room | undefined;
      for (const [region, cells] of byRegion) {
        const label = labelOf(region);
        if (!label) continue;
        const outlines = cells.map((cell) => cut.outline(frame, cell));
        if (!holds(outlines, label)) continue;
        const at =
          cells.length === 1
            ? middleOf(outlines[0])
            : clearest(outlines, label, (room ??= roomIn(frame)));
        pen.write(label, at, { colour: INK, halo: PAPER, align: 'center' });
      }
    },
  };
}

function holds(outlines: Pixel[][], label: string): boolean {
  const [[a, b, c], across] = [outlines[0], Math.sqrt(outlines.length)];
  // Figures need the same room with a sign as without, or only the positive ones would show.
  const widthPx = Math.max(textWidthPx(label), textWidthPx('−0.0'));
  return across * apartPx(a, b) >= widthPx + MARGIN_PX && across * apartPx(b, c) >= FONT_PX + 2;
}

/** The middle of one of the cells, since that of a bent region may lie outside it. */
function clearest(outlines: Pixel[][], label: string, room: Room): Pixel {
  const spots = outlines.map(middleOf);
  const middle = middleOf(spots);
  const nearest = spots
    .sort((a, b) => apartPx(a, middle) - apartPx(b, middle))
    .slice(0, MOST_TRIED);
  const costs = nearest.map((spot) => {
    const box = boxAround(spot, textWidthPx(label), FONT_PX);
    return room.contains(box) ? apartPx(spot, middle) + COVER_PX * room.covered(box).sum : Infinity;
  });
  return nearest[costs.indexOf(Math.min(...costs))];
}
