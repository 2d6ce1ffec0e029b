import type { Layer as VelocityLayer } from '#core/layers';
import { words } from './messages';
import { formatNumber, formatSignificant } from '../figures';
import { colours, t, withUnit } from '../look';
import { multiples, roundStep, type Layer } from './layer';
import { textWidthPx, traceLine, type Path } from '../pen';
import type { SectionFrame } from './section-frame';

const ALONG_GAP_PX = 130;
const DEPTH_GAP_PX = 64;
/** Beside the depths, since a legend takes the right-hand corner. */
const STRATA_LABEL_PX = 38;

function traceLevel(path: Path, y: number, { width }: SectionFrame): void {
  traceLine(path, [
    { x: 0, y },
    { x: width, y },
  ]);
}

/** Sea level and the layers of a model, darker with depth, each with its Vp. */
export function strataLayer(layers: readonly VelocityLayer[]): Layer<SectionFrame> {
  return {
    draw(pen, frame) {
      const { surface, line, muted } = colours();
      const { width, height } = frame;
      pen.shape({ fill: surface }, (path) => path.rect(0, 0, width, height));
      pen.shape({ stroke: line }, (path) => traceLevel(path, frame.yOf(0), frame));
      layers.forEach(({ topKm, vpKmS }, index) => {
        const y = frame.yOf(topKm);
        const top = Math.max(y, 0);
        const bottom = Math.min(height - 20, frame.yOf(layers[index + 1]?.topKm ?? Infinity));
        if (top > height) return;
        const shading = { fill: muted, opacity: 0.2 / Math.max(layers.length, 5) };
        pen.shape(shading, (path) => path.rect(0, top, width, height - top));
        if (index > 0)
          pen.shape({ stroke: line, dashPx: [4, 4], opacity: 0.8 }, (path) =>
            traceLevel(path, y, frame),
          );
        if (bottom - top < 11) return;
        const at = { x: STRATA_LABEL_PX, y: (top + bottom) / 2 };
        pen.write(`Vp ${formatNumber(vpKmS)} km/s`, at, { colour: muted });
      });
    },
  };
}

export const sectionAxesLayer: Layer<SectionFrame> = {
  draw(pen, frame) {
    const { muted, text, surface } = colours();
    const { width, height, view } = frame;
    const lettering = { colour: muted, halo: surface };
    const [from, to] = [
      frame.placeOf({ x: 44, y: 24 }),
      frame.placeOf({ x: width - 24, y: height - 22 }),
    ];
    for (const alongKm of multiples(
      roundStep(ALONG_GAP_PX / view.pxPerKm),
      from.alongKm,
      to.alongKm,
    )) {
      const x = frame.xOf(alongKm);
      pen.shape({ stroke: muted }, (path) =>
        traceLine(path, [
          { x, y: height - 4 },
          { x, y: height },
        ]),
      );
      pen.write(
        `${formatSignificant(alongKm, 6)} km`,
        { x, y: height - 11 },
        { ...lettering, align: 'center' },
      );
    }
    for (const depthKm of multiples(
      roundStep(DEPTH_GAP_PX / frame.pxPerKmDown),
      from.depthKm,
      to.depthKm,
    )) {
      const y = frame.yOf(depthKm);
      pen.shape({ stroke: muted }, (path) =>
        traceLine(path, [
          { x: 0, y },
          { x: 4, y },
        ]),
      );
      pen.write(formatSignificant(depthKm, 6), { x: 7, y }, lettering);
    }
    const end = { colour: text, halo: surface, isBold: true };
    const { name = 'A', stretch = 1 } = frame.line;
    const namePx = textWidthPx(name) + 13;
    pen.write(name, { x: 7, y: 10 }, end);
    const depth = withUnit(words.depth, 'km') + (stretch === 1 ? '' : ` ×${stretch}`);
    pen.write(depth, { x: namePx + 2, y: 10 }, lettering);
    const bearing = `${t(words.azimuth)} ${formatNumber(frame.line.azimuthDeg, 0)}°`;
    pen.write(bearing, { x: width - namePx - 6, y: 10 }, { ...lettering, align: 'end' });
    pen.write(`${name}′`, { x: width - 7, y: 10 }, { ...end, align: 'end' });
  },
};
