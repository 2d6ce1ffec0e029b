import { wrapLongitude } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import { formatSignificant } from '../figures';
import { colours, look, t } from '../look';
import { textWidthPx, traceLine, type Pen, type Style } from '../pen';
import { drawNeatLine, type Tick } from './neat-line';
import { northingOf, type MapFrame } from './frame';
import type { Land } from './geography';
import { multiples, roundStep, type Layer } from './layer';
import { words } from './messages';
import type { Outline } from './outline';
import { HOLDS } from './room';
import { SEA_RGB } from './shading';

const GRATICULE_GAP_PX = 210;
const LONGEST_BAR_PX = 120;
const NEEDLE_PX = 22;

export function seaColour(): string {
  return `rgb(${look().isDark ? SEA_RGB.dark : SEA_RGB.light})`;
}

export function drawOutlines(pen: Pen, frame: MapFrame, style: Style, parts: Outline[]): void {
  pen.shape(style, (path) => parts.forEach((part) => part.trace(path, frame)));
}

export function seaLayer({ land }: Land): Layer {
  return {
    isGround: true,
    draw(pen, frame) {
      pen.shape({ fill: seaColour() }, (path) => path.rect(0, 0, frame.width, frame.height));
      drawOutlines(pen, frame, { fill: colours().surface }, land);
    },
  };
}

export function outlineLayer(parts: Outline[], dashPx?: number[]): Layer {
  return {
    name: words.coasts,
    isGround: true,
    draw: (pen, frame) =>
      drawOutlines(
        pen,
        frame,
        { stroke: colours().muted, widthPx: 0.7, opacity: 0.75, dashPx },
        parts,
      ),
  };
}

export const graticuleLayer: Layer = {
  name: words.graticule,
  isGround: true,
  draw(pen, frame) {
    const { meridians, parallels } = graticuleOf(frame);
    pen.shape({ stroke: colours().muted, widthPx: 0.7, opacity: 0.18 }, (path) => {
      for (const { px: x } of meridians)
        traceLine(path, [
          { x, y: 0 },
          { x, y: frame.height },
        ]);
      for (const { px: y } of parallels)
        traceLine(path, [
          { x: 0, y },
          { x: frame.width, y },
        ]);
    });
  },
};

/** The frame, with longitudes under it and latitudes up its left side. */
export const mapFrameLayer: Layer = {
  draw() {},
  annotate(pen, frame) {
    const { meridians, parallels } = graticuleOf(frame);
    drawNeatLine(pen, frame, meridians, parallels, { isTurned: true });
  },
};

function graticuleOf(frame: MapFrame): Record<'meridians' | 'parallels', Tick[]> {
  const { width, height } = frame.inner;
  const { xMin, xMax, yMin, yMax } = frame.extent();
  const gapPx = Math.min(GRATICULE_GAP_PX, width / 2, height / 2);
  const roundDegrees = (low: number, high: number, lengthPx: number): number[] => {
    const limitDeg = (gapPx * (high - low)) / lengthPx;
    return multiples(limitDeg >= 30 ? 30 : roundStep(limitDeg), low, high);
  };
  return {
    meridians: roundDegrees(xMin, xMax, width).map((longitude) => ({
      px: frame.xOf(longitude),
      label: degrees(wrapLongitude(longitude), 'E', t(words.west)),
    })),
    parallels: roundDegrees(yMin, yMax, height).map((latitude) => ({
      px: frame.yOfNorthing(northingOf(latitude)),
      label: degrees(latitude, 'N', 'S'),
    })),
  };
}

function degrees(signed: number, positive: string, negative: string): string {
  const size = roundTo(Math.abs(signed), 6);
  return `${size}°${size % 180 === 0 ? '' : signed > 0 ? positive : negative}`;
}

/** A bar that is true at the middle of the view, and north, in the corner that has most room. */
export const scaleLayer: Layer = {
  name: words.scale,
  draw() {},
  annotate(pen, frame, room) {
    const { text, surface } = colours();
    const lettering = { colour: text, halo: surface, align: 'center' } as const;
    const lengthKm = roundStep(Math.min(LONGEST_BAR_PX, frame.inner.width / 4) / frame.pxPerKm());
    const [label, barPx] = [`${formatSignificant(lengthKm)} km`, lengthKm * frame.pxPerKm()];
    const widthPx = Math.max(barPx, textWidthPx(label));
    const [topRight, bottomRight, bottomLeft, topLeft] = room.corners(widthPx + NEEDLE_PX, 28, 7);
    const corners = [bottomLeft, bottomRight, topLeft, topRight];
    // Where every corner holds data, moving would only distract.
    const box = corners.find((one) => room.covered(one).worst < HOLDS.symbol) ?? bottomLeft;
    room.take(box, HOLDS.words);
    const [middle, y] = [box.x + NEEDLE_PX + widthPx / 2, box.y + box.height];
    const [left, right] = [middle - barPx / 2, middle + barPx / 2];
    const bar = [
      { x: left, y: y - 4 },
      { x: left, y },
      { x: right, y },
      { x: right, y: y - 4 },
    ];
    pen.shape({ stroke: text, widthPx: 1.2 }, (path) => traceLine(path, bar));
    pen.write(label, { x: middle, y: y - 11 }, lettering);
    const x = box.x + 6;
    const needle = [
      { x, y: y - 15 },
      { x: x + 4.5, y },
      { x, y: y - 4 },
      { x: x - 4.5, y },
    ];
    pen.shape({ fill: text }, (path) => traceLine(path, needle, true));
    pen.write('N', { x, y: y - 22 }, lettering);
  },
};
