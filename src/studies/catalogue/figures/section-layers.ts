import { formatNumber } from '#figures/figures';
import { colours, t } from '#figures/look';
import type { Pixel } from '#figures/map/frame';
import type { Layer } from '#figures/map/layer';
import type { SectionFrame } from '#figures/map/section-frame';
import { traceLine, type Style } from '#figures/pen';
import type { CatalogueEvent } from '../method/catalogue-event';
import type { DipFit } from '../method/dip';
import { drawnDipDeg, normalOf } from '../method/drawn-line';
import type { DrawnLine, Projection, SectionPoint } from '../method/section';
import { words } from './messages';

/** More would hide the events. */
const MOST_ERROR_BARS = 2000;

export function sectionPixel(frame: SectionFrame, { alongKm, depthKm }: SectionPoint): Pixel {
  return { x: frame.xOf(alongKm), y: frame.yOf(depthKm) };
}

export function errorBarLayer({
  events,
  alongKm,
}: Projection<CatalogueEvent>): Layer<SectionFrame> {
  const style = (): Style => ({ stroke: colours().muted, opacity: 0.45 });
  const isCrowded = events.length > MOST_ERROR_BARS;
  const hasErrors = events.slice(0, MOST_ERROR_BARS).some(({ erhKm, erzKm }) => erhKm || erzKm);
  return {
    draw(pen, frame) {
      if (isCrowded) return;
      pen.shape(style(), (path) =>
        events.forEach(({ depthKm, erhKm, erzKm }, index) => {
          const at = (rightKm: number, downKm: number): Pixel =>
            sectionPixel(frame, { alongKm: alongKm[index] + rightKm, depthKm: depthKm + downKm });
          if (erhKm) traceLine(path, [at(-erhKm, 0), at(erhKm, 0)]);
          if (erzKm) traceLine(path, [at(0, -erzKm), at(0, erzKm)]);
        }),
      );
    },
    legend() {
      if (!hasErrors) return [];
      const label = isCrowded ? words.noErrorBars(MOST_ERROR_BARS) : words.errorBars;
      return [{ kind: 'line', label: t(label), style: style() }];
    },
  };
}

export function fittedLayer(fit: DipFit): Layer<SectionFrame> {
  return bandLayer(fit, `${t(words.fitted)} ${formatNumber(fit.dipDeg, 1)}°`, {
    stroke: colours().text,
    widthPx: 1.6,
  });
}

export function drawnLayer(line: DrawnLine): Layer<SectionFrame> {
  const label = `${t(words.drawn)} ${formatNumber(drawnDipDeg(line), 1)}°`;
  return bandLayer(line, label, { stroke: colours().accent, widthPx: 1.6, dashPx: [6, 3] });
}

/** A line, and two faint ones for its thickness. */
function bandLayer(line: DrawnLine, label: string, style: Style): Layer<SectionFrame> {
  const { from, to, thicknessKm } = line;
  const { along, down } = normalOf(line);
  return {
    draw(pen, frame) {
      const shifted = (km: number): Pixel[] =>
        [from, to].map(({ alongKm, depthKm }) =>
          sectionPixel(frame, { alongKm: alongKm + km * along, depthKm: depthKm + km * down }),
        );
      pen.shape(style, (path) => traceLine(path, shifted(0)));
      pen.shape({ ...style, widthPx: 0.8, opacity: 0.55 }, (path) => {
        for (const side of [-0.5, 0.5]) traceLine(path, shifted(side * thicknessKm));
      });
    },
    legend: () => [{ kind: 'line', label, style }],
  };
}

/** Where the swath begins and ends, since the picture may reach beyond it. */
export function sectionEndsLayer(lengthKm: number): Layer<SectionFrame> {
  return {
    draw(pen, frame) {
      pen.shape({ stroke: colours().muted, dashPx: [2, 3], opacity: 0.7 }, (path) => {
        for (const x of [frame.xOf(0), frame.xOf(lengthKm)])
          traceLine(path, [
            { x, y: 20 },
            { x, y: frame.height - 20 },
          ]);
      });
    },
  };
}
