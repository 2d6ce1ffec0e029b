import { clamp } from '#core/statistics';
import { colours } from '../look';
import { traceLine, type Box, type Pen } from '../pen';
import type { Guide } from '../plot-content';
import type { Placing } from './series';

/** The part of the plot that a guide covers, or null if it lies outside. */
export function guideBox(axes: Placing, { axis, at, to = at }: Guide): Box | null {
  const { min, max, pixelOf } = axes[axis];
  if (!(Math.max(at, to) >= min && Math.min(at, to) <= max)) return null;
  const [from, end] = [at, to]
    .map((value) => pixelOf(clamp(value, min, max)))
    .sort((a, b) => a - b);
  const along = axis === 'x' ? { x: from, width: end - from } : { y: from, height: end - from };
  return { ...axes.area, ...along };
}

export function drawGuide(pen: Pen, axes: Placing, guide: Guide): void {
  const box = guideBox(axes, guide);
  if (!box) return;
  const { x, y, width, height } = box;
  const { colour = colours().muted } = guide;
  if (guide.to === undefined)
    pen.shape({ stroke: colour, widthPx: 0.8, dashPx: [4, 3] }, (path) =>
      traceLine(path, [box, { x: x + width, y: y + height }]),
    );
  else pen.shape({ fill: colour, opacity: 0.1 }, (path) => path.rect(x, y, width, height));
}
