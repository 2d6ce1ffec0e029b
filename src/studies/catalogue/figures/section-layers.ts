import { centroid, distanceKm, type Position } from '#core/geodesy';
import { extent, quantile } from '#core/statistics';
import { colours, t } from '#figures/look';
import type { Band } from '#figures/map/band-layer';
import type { Pixel } from '#figures/map/frame';
import type { Layer } from '#figures/map/layer';
import type { SectionFrame } from '#figures/map/section-frame';
import { traceLine, type Style } from '#figures/pen';
import type { CatalogueEvent } from '../method/catalogue-event';
import type { DipFit } from '../method/dip';
import { drawnDipDeg } from '../method/drawn-line';
import type { DrawnLine, Projection, SectionPoint } from '../method/section';
import { words } from './messages';

/** More would hide the events. */
const MOST_ERROR_BARS = 2000;

/** Whether the events reach so deep for their spread that a section of them wants a tall picture. */
export function isSteep(events: readonly Position[]): boolean {
  if (events.length === 0) return false;
  const middle = centroid(events);
  const [topKm, bottomKm] = extent(events.map(({ depthKm }) => depthKm));
  return (
    bottomKm - topKm >
    quantile(
      events.map((one) => distanceKm(middle, one)),
      0.9,
    )
  );
}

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
    name: hasErrors ? words.errorBars : undefined,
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

export function bandsOf(fit: DipFit | undefined, drawn: DrawnLine | undefined): Band[] {
  const bands: Band[] = [];
  if (fit) {
    const { from, to, thicknessKm, dipDeg } = fit;
    bands.push({ name: words.fitted, from, to, thicknessKm, dipDeg });
  }
  if (drawn) bands.push({ name: words.drawn, ...drawn, dipDeg: drawnDipDeg(drawn), isDrawn: true });
  return bands;
}

/** Where the swath begins and ends, since the picture may reach beyond it. */
export function sectionEndsLayer(lengthKm: number): Layer<SectionFrame> {
  return {
    name: words.sectionEnds,
    draw(pen, frame) {
      pen.shape({ stroke: colours().muted, dashPx: [2, 3], opacity: 0.7 }, (path) => {
        for (const x of [frame.xOf(0), frame.xOf(lengthKm)])
          traceLine(path, [
            { x, y: 0 },
            { x, y: frame.height },
          ]);
      });
    },
  };
}
