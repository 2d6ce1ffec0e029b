import { colours } from '../look';
import type { Pixel, Size } from './frame';
import type { Frame, Layer, LegendEntry } from './layer';
import { SectionFrame } from './section-frame';
import { textWidthPx, traceLine, type Pen } from '../pen';

const MARGIN_PX = 8;
const SECTION_HEADING_PX = 20;
const PADDING_PX = 8;
const LEAST_WIDTH_PX = 104;
const SAMPLE_PX = 22;
const RAMP_STEPS = 26;
const HEIGHT_PX = { ramp: 44, sizes: 46, line: 17 };

export function drawLayers<In extends Frame>(
  pen: Pen,
  frame: In,
  layers: readonly Layer<In>[],
  { hasLegend = true } = {},
): void {
  for (const layer of layers) layer.draw(pen, frame);
  if (!hasLegend) return;
  const entries = layers.flatMap((layer) => layer.legend?.(frame) ?? []);
  drawLegend(pen, frame, [...new Map(entries.map((entry) => [entry.label, entry])).values()]);
}

/** In the top right corner, and part of the picture so that it is saved with it. */
export function drawLegend(pen: Pen, frame: Size, entries: readonly LegendEntry[]): void {
  if (entries.length === 0) return;
  const { surface, grid, text } = colours();
  const indentOf = ({ kind }: LegendEntry): number => (kind === 'line' ? SAMPLE_PX : 0);
  const innerPx = Math.max(
    LEAST_WIDTH_PX,
    ...entries.map((entry) => indentOf(entry) + textWidthPx(entry.label)),
  );
  const topPx = frame instanceof SectionFrame ? SECTION_HEADING_PX : MARGIN_PX;
  const x = frame.width - MARGIN_PX - PADDING_PX - innerPx;
  const heightPx = entries.reduce((total, { kind }) => total + HEIGHT_PX[kind], PADDING_PX);
  pen.shape({ fill: surface, stroke: grid, opacity: 0.92 }, (path) =>
    path.rect(x - PADDING_PX, topPx, innerPx + 2 * PADDING_PX, heightPx),
  );
  let y = topPx + PADDING_PX + 5;
  for (const entry of entries) {
    pen.write(entry.label, { x: x + indentOf(entry), y }, { colour: text });
    drawSample(pen, entry, { x, y }, innerPx);
    y += HEIGHT_PX[entry.kind];
  }
}

function drawSample(pen: Pen, entry: LegendEntry, { x, y }: Pixel, widthPx: number): void {
  const { muted } = colours();
  if (entry.kind === 'line') {
    pen.shape(entry.style, (path) =>
      traceLine(path, [
        { x, y },
        { x: x + SAMPLE_PX - 6, y },
      ]),
    );
  } else if (entry.kind === 'ramp') {
    const stepPx = widthPx / RAMP_STEPS;
    for (let step = 0; step < RAMP_STEPS; step++) {
      const fill = entry.colourAt(step / (RAMP_STEPS - 1));
      pen.shape({ fill }, (path) => path.rect(x + step * stepPx, y + 9, stepPx + 0.6, 7));
    }
    pen.write(entry.ends[0], { x, y: y + 25 }, { colour: muted });
    pen.write(entry.ends[1], { x: x + widthPx, y: y + 25 }, { colour: muted, align: 'end' });
  } else {
    entry.sizes.forEach(({ label, radiusPx }, index) => {
      const left = x + (index * widthPx) / entry.sizes.length;
      pen.shape({ stroke: muted }, (path) => path.circle(left + radiusPx, y + 21, radiusPx));
      pen.write(label, { x: left + 2 * radiusPx + 3, y: y + 21 }, { colour: muted });
    });
  }
}
