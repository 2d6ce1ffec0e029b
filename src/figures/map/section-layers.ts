import type { Layer as VelocityLayer } from '#core/layers';
import { formatNumber, formatSignificant } from '../figures';
import { colours, t, withUnit } from '../look';
import { textWidthPx, traceLine, type Path, type Pen } from '../pen';
import { placeLabel, RANKS } from './labels';
import { multiples, roundStep, type Layer } from './layer';
import { words } from './messages';
import { drawNeatLine, type Tick } from './neat-line';
import type { SectionFrame } from './section-frame';

const ALONG_GAP_PX = 130;
const DEPTH_GAP_PX = 80;
const STRATUM_LABEL_PX = 13;

function traceLevel(path: Path, y: number, { width }: SectionFrame): void {
  traceLine(path, [
    { x: 0, y },
    { x: width, y },
  ]);
}

export const seaLevelLayer: Layer<SectionFrame> = {
  isGround: true,
  draw: (pen, frame) =>
    pen.shape({ stroke: colours().line }, (path) => traceLevel(path, frame.yOf(0), frame)),
};

/** The layers of a model, darker with depth, each with its Vp. */
export function strataLayer(layers: readonly VelocityLayer[]): Layer<SectionFrame> {
  return {
    name: layers.length > 0 ? words.strata : undefined,
    isGround: true,
    draw(pen, frame) {
      const { line, muted } = colours();
      const { inner, width } = frame;
      const floor = inner.y + inner.height;
      layers.forEach(({ topKm, vpKmS }, index) => {
        const y = frame.yOf(topKm);
        const top = Math.max(y, inner.y);
        const bottom = Math.min(floor, frame.yOf(layers[index + 1]?.topKm ?? Infinity));
        if (top > floor) return;
        const shading = { fill: muted, opacity: 0.2 / Math.max(layers.length, 5) };
        pen.shape(shading, (path) => path.rect(0, top, width, floor - top));
        if (index > 0)
          pen.shape({ stroke: line, dashPx: [4, 4], opacity: 0.8 }, (path) =>
            traceLevel(path, y, frame),
          );
        if (bottom - top < STRATUM_LABEL_PX) return;
        const label = `Vp ${formatNumber(vpKmS)} km/s`;
        const halfPx = textWidthPx(label) / 2 + 5;
        const levels = [(top + bottom) / 2, bottom - 7, top + 7];
        const spots = [inner.x + halfPx, inner.x + inner.width - halfPx].flatMap((x) =>
          levels.map((level) => ({ x, y: level })),
        );
        const lettering = { colour: muted, halo: undefined };
        placeLabel(pen, { words: label, at: spots[0], spots, rank: RANKS.stratum, lettering });
      });
    },
  };
}

/** The frame and its axes, and above it the section's name, azimuth and exaggeration. */
export const sectionAxesLayer: Layer<SectionFrame> = {
  draw() {},
  annotate(pen, frame) {
    const { inner } = frame;
    const { xMin, xMax, yMin, yMax } = frame.extent();
    const ticks = (
      low: number,
      high: number,
      limitKm: number,
      pxOf: (km: number) => number,
    ): Tick[] =>
      multiples(roundStep(Math.min(limitKm, (high - low) / 3)), low, high).map((km) => ({
        px: pxOf(km),
        label: formatSignificant(km, 6),
      }));
    drawNeatLine(
      pen,
      frame,
      ticks(xMin, xMax, ALONG_GAP_PX / frame.view.pxPerKm, (km) => frame.xOf(km)),
      ticks(yMin, yMax, DEPTH_GAP_PX / frame.pxPerKmDown, (km) => frame.yOf(km)),
    );
    const title = { colour: colours().text, align: 'center' } as const;
    const [x, y] = [inner.x + inner.width / 2, inner.y + inner.height / 2];
    pen.write(withUnit(words.distance, 'km'), { x, y: frame.height - 8 }, title);
    pen.write(withUnit(words.depth, 'km'), { x: 7, y }, { ...title, isTurned: true });
    drawHeading(pen, frame);
  },
};

function drawHeading(pen: Pen, { inner, line }: SectionFrame): void {
  const { name = 'A', stretch = 1, azimuthDeg } = line;
  const { text: colour } = colours();
  const y = inner.y - 11;
  const azimuth = `${formatNumber((azimuthDeg + 360) % 360, 0)}°`;
  const scale = stretch === 1 ? words.trueScale : words.exaggerated(stretch);
  const brief = `${azimuth}, ${t(words.exaggeratedBriefly(stretch))}`;
  // A long name gives way to the exaggeration, which must always be read.
  const isNamed = textWidthPx(`${name}${brief}${name}′`, true) + 16 <= inner.width;
  const roomPx = inner.width - (isNamed ? 2 * textWidthPx(`${name}′`, true) + 12 : 0);
  const full = `${t(words.azimuth)} ${azimuth}, ${t(scale)}`;
  const middle = { x: inner.x + inner.width / 2, y };
  pen.write(textWidthPx(full) <= roomPx ? full : brief, middle, { colour, align: 'center' });
  if (!isNamed) return;
  pen.write(name, { x: inner.x, y }, { colour, isBold: true });
  pen.write(`${name}′`, { x: inner.x + inner.width, y }, { colour, isBold: true, align: 'end' });
}
