import { sensorDepthKm, type Station } from '#core/station';
import { words } from './messages';
import { colours, isForPrint, t } from '../look';
import { isWithin, type Pixel } from './frame';
import { placeLabel, RANKS } from './labels';
import type { Frame, Layer } from './layer';
import { traceLine } from '../pen';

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
    name: stations.length > 0 ? words.stations : undefined,
    draw(pen, frame) {
      const { text, surface, accent } = colours();
      for (const { x, y, station } of spotsIn(frame)) {
        const isSelected = station.code === selectedCode && !isForPrint();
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
        if (!hasLabels) continue;
        placeLabel(pen, {
          words: station.code,
          at: { x, y: y - 0.25 * size },
          radiusPx: size,
          rank: isSelected ? RANKS.name : RANKS.station,
          lettering: { colour: text, isBold: isSelected },
        });
      }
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
