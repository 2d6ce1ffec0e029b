import { pointAtOffset, RAD_PER_DEG, type Epicentre } from '#core/geodesy';
import type { Station } from '#core/station';
import { colours } from '#figures/look';
import type { Layer } from '#figures/map/layer';
import { shapeLayer } from '#figures/map/line-layers';
import { words } from '#figures/map/messages';
import { FONT_PX, textWidthPx } from '#figures/pen';

/** How far an end may lie from the centre, as a share of the map's shorter side, best first. */
const REACHES = [0.42, 0.46, 0.38, 0.34, 0.3, 0.26];
const CLEARANCE_PX = 20;

/** The line of the depth section. Each end stops where its letter covers no station or its name. */
export function sectionTraceLayer(
  centre: Epicentre,
  azimuthDeg: number,
  stations: readonly Station[],
): Layer {
  const [east, north] = [Math.sin, Math.cos].map((of) => of(azimuthDeg * RAD_PER_DEG));
  return {
    name: words.section,
    draw(pen, frame) {
      const sideKm = Math.min(frame.width, frame.height) / frame.pxPerKm();
      const spots = stations.map((one) => ({
        ...frame.pixelOf(one),
        reachPx: textWidthPx(one.code) + CLEARANCE_PX,
      }));
      const isClear = (end: Epicentre): boolean => {
        const { x, y } = frame.pixelOf(end);
        return spots.every(
          (spot) => Math.abs(spot.y - y) > FONT_PX + 2 || Math.abs(spot.x - x) > spot.reachPx,
        );
      };
      const [first, last] = [-sideKm, sideKm].map((km) => {
        const ends = REACHES.map((share) =>
          pointAtOffset(centre, { eastKm: share * km * east, northKm: share * km * north }),
        );
        return ends.find(isClear) ?? ends[0];
      });
      const style = { stroke: colours().muted, dashPx: [8, 3, 2, 3], opacity: 0.7 };
      const points = [first, centre, last];
      shapeLayer([{ points, style, label: 'A', endLabel: 'A′' }]).draw(pen, frame);
    },
  };
}
