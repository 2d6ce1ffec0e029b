import type { Epicentre } from '#core/geodesy';
import { extent } from '#core/statistics';
import { colours } from '#figures/look';
import type { MapFrame, Pixel } from '#figures/map/frame';
import { placeLabel, RANKS } from '#figures/map/labels';
import type { Frame, Layer } from '#figures/map/layer';
import { shapeLayer } from '#figures/map/line-layers';
import { inset, partWithin } from '#figures/map/room';
import { textWidthPx } from '#figures/pen';
import { insideTest, type Zone } from '../method/filter';
import { placeInSwath, swathCorners, type Section } from '../method/section';
import { nthColour } from './group';
import { words } from './messages';

const HANDLE_PX = 3.5;
const SPOT_STEP_PX = 16;
const MOST_SPOTS = 150;

export function zoneLayer(zones: readonly Zone[]): Layer {
  return {
    name: zones.some(({ filter }) => filter.polygon) ? words.zones : undefined,
    draw(pen, frame) {
      zones.forEach(({ name, filter: { polygon } }, index) => {
        if (!polygon) return;
        const colour = nthColour(index);
        shapeLayer([
          { points: polygon, isClosed: true, style: { stroke: colour, widthPx: 1.2 } },
        ]).draw(pen, frame);
        const spots = nameSpots(polygon, frame, textWidthPx(name, true));
        placeLabel(pen, { words: name, at: spots[0], spots, lettering: { colour, isBold: true } });
      });
    },
  };
}

/** Within the zone from its top down; then, for a zone too small or too full, over each corner. */
function nameSpots(polygon: Epicentre[], frame: MapFrame, widthPx: number): Pixel[] {
  const corners = polygon.map((corner) => frame.pixelOf(corner)).sort((a, b) => a.y - b.y);
  const { x: left, y: top, width, height } = frame.inner;
  const [west, east] = extent(corners.map(({ x }) => x));
  const isInside = insideTest(polygon);
  const halfPx = widthPx / 2 + 6;
  const bottom = Math.min(top + height, corners[corners.length - 1].y);
  const spots: Pixel[] = [];
  for (
    let y = Math.max(top, corners[0].y) + 12;
    y < bottom && spots.length < MOST_SPOTS;
    y += SPOT_STEP_PX
  ) {
    for (
      let x = Math.max(left, west) + halfPx + 1;
      x < Math.min(left + width, east);
      x += SPOT_STEP_PX
    )
      if ([x - halfPx, x + halfPx].every((end) => isInside(frame.placeOf({ x: end, y }))))
        spots.push({ x, y });
  }
  return [...spots, ...corners.map(({ x, y }) => ({ x, y: y - 10 }))];
}

/** Every section's trace, and the whole swath of the chosen one. */
export function sectionTraceLayer(sections: readonly Section[], chosenId?: string): Layer {
  return {
    name: sections.length > 0 ? words.section : undefined,
    draw(pen, frame) {
      const { text, muted } = colours();
      for (const section of sections) {
        const isChosen = section.id === chosenId;
        const colour = isChosen ? text : muted;
        const points = [0, section.lengthKm].map((km) => placeInSwath(section, km));
        const swath = isChosen ? swathCorners(section) : [];
        shapeLayer([
          { points, style: { stroke: colour, widthPx: isChosen ? 1.3 : 0.5 } },
          { points: swath, isClosed: true, style: { stroke: muted, widthPx: 0.8, dashPx: [4, 3] } },
        ]).draw(pen, frame);
        const [from, to] = points.map((end) => frame.pixelOf(end));
        // A trace that runs off the map is named where it leaves.
        const ends = partWithin(from, to, inset(frame.inner, 2)) ?? [];
        const names =
          isChosen || sections.length === 1 ? [section.name, `${section.name}′`] : [section.name];
        ends.slice(0, names.length).forEach((at, end) => {
          const lettering = { colour, isBold: isChosen };
          const rank = isChosen ? RANKS.name : RANKS.station;
          placeLabel(pen, {
            words: names[end],
            at,
            radiusPx: isChosen ? HANDLE_PX : 0,
            rank,
            lettering,
          });
        });
      }
    },
  };
}

/** Small squares on what can be dragged. */
export function handleLayer<In extends Frame>(pixelsIn: (frame: In) => Pixel[]): Layer<In> {
  return {
    isScreenOnly: true,
    draw(pen, frame) {
      const { accent, surface } = colours();
      pen.shape({ fill: surface, stroke: accent, widthPx: 1.5 }, (path) => {
        for (const { x, y } of pixelsIn(frame))
          path.rect(x - HANDLE_PX, y - HANDLE_PX, 2 * HANDLE_PX, 2 * HANDLE_PX);
      });
    },
  };
}
