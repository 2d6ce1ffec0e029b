// The words inside a plot. Each goes clear of the others, where it covers least of the data.
import { clamp } from '#core/statistics';
import { colours, t } from '../look';
import type { Pixel } from '../map/frame';
import { overlap, type Box, type Pen } from '../pen';
import type { Guide } from '../plot-content';
import { LINE_PX, textWidthPx } from '../text-width';
import { guideBox } from './guides';
import { pixelOf, type Coloured, type Placing } from './series';

const GAP_PX = 3;
const STEP_PX = 3;
const PLACES_ALONG = 9;

/** Places along a line, a few pixels apart, as far as it lies within the area. */
function alongLine(corners: readonly Pixel[], area: Box): Pixel[] {
  return corners.slice(1).flatMap((to, index) => {
    const from = corners[index];
    let [enters, leaves] = [0, 1];
    for (const [name, length] of [
      ['x', area.width],
      ['y', area.height],
    ] as const) {
      const shares = [0, length].map(
        (edge) => (area[name] + edge - from[name]) / (to[name] - from[name] || 1e-9),
      );
      [enters, leaves] = [
        Math.max(enters, Math.min(...shares)),
        Math.min(leaves, Math.max(...shares)),
      ];
    }
    if (!(enters <= leaves)) return [];
    const length = Math.ceil(
      (Math.hypot(to.x - from.x, to.y - from.y) * (leaves - enters)) / STEP_PX,
    );
    return Array.from({ length }, (_, step) => {
      const share = enters + ((leaves - enters) * (step + 1)) / length;
      return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    });
  });
}

function inkOf(axes: Placing, { kind, points }: Coloured): Pixel[] {
  const pixels = points.map((point) => pixelOf(axes, point));
  return kind === 'scatter' ? pixels : alongLine(pixels, axes.area);
}

/** The usual place first: the top of an upright guide, the right end of a level one. */
function besideGuide({ axis, to }: Guide, box: Box, area: Box, width: number): Pixel[] {
  const rightmost = area.x + area.width - GAP_PX - width;
  return Array.from({ length: PLACES_ALONG }, (_, step) => {
    const share = step / (PLACES_ALONG - 1);
    if (axis === 'y') {
      const ys = to === undefined ? [box.y - LINE_PX, box.y + 1] : [box.y + 1];
      return ys.map((y) => ({ x: rightmost - share * (rightmost - area.x - GAP_PX), y }));
    }
    const xs = [box.x + GAP_PX, box.x + box.width - GAP_PX - width];
    return xs.map((x) => ({ x, y: area.y + 1 + share * (area.height - 2 - LINE_PX) }));
  }).flat();
}

/** Straight on from its end, and then beside it, back towards its middle. */
function besideLine(ink: readonly Pixel[], width: number): Pixel[] {
  const beyond = ink.slice(-1).map(({ x, y }) => ({ x: x + GAP_PX, y: y - LINE_PX / 2 }));
  const beside = Array.from({ length: ink.length > 0 ? PLACES_ALONG : 0 }, (_, step) => {
    const { x, y } = ink[Math.round((ink.length - 1) * (1 - (0.6 * step) / PLACES_ALONG))];
    return [x - GAP_PX - width, x + GAP_PX].flatMap((left) =>
      [y - LINE_PX - 1, y + 1].map((top) => ({ x: left, y: top })),
    );
  }).flat();
  return [...beyond, ...beside];
}

/** A label for which no place is free is left out. */
export function drawLabels(
  pen: Pen,
  axes: Placing,
  guides: readonly Guide[],
  series: readonly Coloured[],
): void {
  if (!guides.some(({ label }) => label) && !series.some(({ isLabelled }) => isLabelled)) return;
  const { area } = axes;
  const inks = series.map((one) => inkOf(axes, one));
  const marks = inks.flat();
  const taken: Box[] = [];
  const coveredBy = ({ x, y, width, height }: Box): number =>
    marks.filter((at) => at.x > x - 2 && at.x < x + width + 2 && at.y > y && at.y < y + height)
      .length;
  const write = (words: string, colour: string, placesFor: (width: number) => Pixel[]): void => {
    const width = textWidthPx(words);
    const pushedIn = ({ x, y }: Pixel): Pixel => ({
      x: Math.min(area.x + area.width - 1 - width, Math.max(area.x + 1, x)),
      y: clamp(y, area.y, area.y + area.height - LINE_PX),
    });
    const places = placesFor(width);
    const inside = places.filter((at) => pushedIn(at).x === at.x && pushedIn(at).y === at.y);
    const free = (inside.length > 0 ? inside : places.map(pushedIn))
      .map((at) => ({ ...at, width, height: LINE_PX }))
      .filter((box) => taken.every((other) => !overlap(box, other, -1)));
    const counts = free.map(coveredBy);
    const best = free[counts.indexOf(Math.min(...counts))];
    if (!best) return;
    taken.push(best);
    const { line, grid, muted, surface } = colours();
    // A line or a shade may be fainter than words can be.
    const ink = [line, grid].includes(colour) ? muted : colour;
    pen.write(words, { x: best.x, y: best.y + LINE_PX / 2 }, { colour: ink, halo: surface });
  };
  for (const guide of guides) {
    const [box, { label, colour = colours().muted }] = [guideBox(axes, guide), guide];
    if (box && label) write(t(label), colour, (width) => besideGuide(guide, box, area, width));
  }
  series.forEach(({ isLabelled, label, colour }, index) => {
    if (isLabelled) write(t(label), colour, (width) => besideLine(inks[index], width));
  });
}
