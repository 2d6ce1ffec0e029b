import { sensorDepthKm, type Station } from '#core/station';
import { words } from './messages';
import { colours, t } from '../look';
import { isWithin, type Pixel } from './frame';
import type { Frame, Layer } from './layer';
import { textWidthPx, traceLine, type Pen } from '../pen';

export type StationOptions = Readonly<{
  selectedCode?: string | null;
  onpick?(station: Station): unknown;
  /** A fill for each, such as its correction's colour. Null draws it hollow. */
  colourOf?(station: Station): string | null;
  /** Times the usual size. */
  scaleOf?(station: Station): number;
  hasLabels?: boolean;
}>;

const SIZE_PX = 5.5;
const LABEL_HEIGHT_PX = 12;

export function stationLayer(
  stations: readonly Station[],
  options: StationOptions = {},
): Layer<Frame> {
  const { selectedCode, onpick, colourOf, scaleOf, hasLabels = true } = options;
  const spotsIn = (frame: Frame): (Pixel & { station: Station })[] =>
    stations
      .map((station) => ({
        ...frame.pixelOf({ ...station, depthKm: sensorDepthKm(station) }),
        station,
      }))
      .filter((spot) => isWithin(spot, frame, SIZE_PX));
  return {
    draw(pen, frame) {
      const { text, surface, accent } = colours();
      const spots = spotsIn(frame);
      for (const { x, y, station } of spots) {
        const isSelected = station.code === selectedCode;
        const size = SIZE_PX * (scaleOf?.(station) ?? 1) * (isSelected ? 1.4 : 1);
        const fill = colourOf ? (colourOf(station) ?? surface) : isSelected ? accent : text;
        const corners = [
          { x, y: y - 1.15 * size },
          { x: x + size, y: y + 0.6 * size },
          { x: x - size, y: y + 0.6 * size },
        ];
        pen.shape({ fill, stroke: colourOf ? text : surface }, (path) =>
          traceLine(path, corners, true),
        );
      }
      if (hasLabels) drawLabels(pen, spots, selectedCode);
    },
    hit(pixel, frame) {
      const spot = spotsIn(frame).find(
        ({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y) <= SIZE_PX + 1,
      );
      if (!spot) return null;
      const { code, elevationM } = spot.station;
      const label = `${t(words.station)} ${code}${elevationM === null ? '' : ` · ${elevationM} m`}`;
      return { label, pick: onpick?.bind(null, spot.station) };
    },
    numbers: () => ({
      columns: ['station', 'latitude', 'longitude', 'elevation_m'],
      rows: stations.map((one) => [one.code, one.latitude, one.longitude, one.elevationM]),
    }),
  };
}

/** A label goes right of its station, else left; one that would cover another is left out. */
function drawLabels(
  pen: Pen,
  spots: (Pixel & { station: Station })[],
  selectedCode?: string | null,
): void {
  const { text, surface } = colours();
  const taken: { left: number; right: number; y: number }[] = [];
  for (const { x, y, station } of spots) {
    const widthPx = 1.15 * textWidthPx(station.code);
    const isBold = station.code === selectedCode;
    const sides = [x + SIZE_PX + 3, x - SIZE_PX - 3 - widthPx];
    const isFree = (left: number): boolean =>
      taken.every(
        (box) =>
          Math.abs(box.y - y) > LABEL_HEIGHT_PX || left > box.right || left + widthPx < box.left,
      );
    const left = isBold ? sides[0] : sides.find(isFree);
    if (left === undefined) continue;
    taken.push({ left, right: left + widthPx, y });
    const [at, align] = left > x ? ([left, 'start'] as const) : ([left + widthPx, 'end'] as const);
    pen.write(station.code, { x: at, y }, { colour: text, halo: surface, align, isBold });
  }
}
