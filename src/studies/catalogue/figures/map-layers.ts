import type { Epicentre } from '#core/geodesy';
import { colours } from '#figures/look';
import type { MapFrame, Pixel } from '#figures/map/frame';
import type { Frame, Layer } from '#figures/map/layer';
import { shapeLayer, type MapShape } from '#figures/map/line-layers';
import { insideTest, type Zone } from '../method/filter';
import { placeInSwath, swathCorners, type Section } from '../method/section';
import { nthColour } from './group';

const HANDLE_PX = 3.5;

export function zoneLayer(zones: readonly Zone[]): Layer {
  return {
    draw(pen, frame) {
      zones.forEach(({ name, filter: { polygon } }, index) => {
        if (!polygon) return;
        const colour = nthColour(index);
        shapeLayer([
          { points: polygon, isClosed: true, style: { stroke: colour, widthPx: 1.4 } },
        ]).draw(pen, frame);
        pen.write(name, labelPixel(polygon, frame), {
          colour,
          halo: colours().surface,
          isBold: true,
        });
      });
    },
  };
}

/** Above the highest corner; or within the zone, where it runs off the top of the map. */
function labelPixel(polygon: Epicentre[], frame: MapFrame): Pixel {
  const [top] = polygon
    .map((corner) => frame.pixelOf(corner))
    .sort((a, b) => Math.round(a.y - b.y) || a.x - b.x);
  const above = { x: top.x + 2, y: top.y - 9 };
  const within = { x: Math.max(top.x, 0) + 6, y: Math.max(top.y, 0) + 12 };
  return above.y < 8 && insideTest(polygon)(frame.placeOf(within)) ? within : above;
}

/** Every section's trace, and the whole swath of the chosen one. */
export function sectionTraceLayer(sections: readonly Section[], chosenId?: string): Layer {
  return {
    draw(pen, frame) {
      const { text, muted } = colours();
      const shapes = sections.flatMap((section): MapShape[] => {
        const { name, lengthKm } = section;
        const overhangKm = 11 / frame.pxPerKm();
        const at = (km: number): Epicentre => placeInSwath(section, km);
        const isChosen = section.id === chosenId;
        return [
          {
            points: [at(0), at(lengthKm)],
            style: { stroke: isChosen ? text : muted, widthPx: isChosen ? 1.4 : 1 },
          },
          {
            points: [at(-overhangKm), at(lengthKm + overhangKm)],
            style: {},
            label: name,
            endLabel: `${name}′`,
          },
          {
            points: isChosen ? swathCorners(section) : [],
            isClosed: true,
            style: { stroke: muted, dashPx: [4, 3] },
          },
        ];
      });
      shapeLayer(shapes).draw(pen, frame);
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
