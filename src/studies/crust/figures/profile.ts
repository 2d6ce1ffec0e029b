import type { Epicentre } from '#core/geodesy';
import { INTERFACES } from '#core/sp-reading';
import { formatNumber } from '#figures/figures';
import { colours, t } from '#figures/look';
import type { Layer } from '#figures/map/layer';
import type { PlotContent, Series } from '#figures/plot-content';
import { projectOnto, type Swath } from '#studies/catalogue/method/section';
import type { ConversionPoint, ReviewedStation } from '../method/review';
import { interfaceNames, words } from './messages';
import { interfaceColour } from './station-plots';

export type SitedStation = ReviewedStation & Epicentre;

const POINT_PX = 2.6;
const REACH_PX = 5;

/** Each interface under the stations of a swath, with its customary error, over the single readings. */
export function profilePlot(
  swath: Swath,
  stations: readonly SitedStation[],
  conversions: readonly ConversionPoint[],
  selectedCode?: string | null,
): PlotContent {
  const singles = projectOnto(swath, conversions);
  const series = INTERFACES.flatMap((kind): Series[] => {
    const found = stations.flatMap((station) => {
      const estimate = station[kind]?.estimate.value;
      return estimate ? { ...station, ...estimate } : [];
    });
    const { events: inside, alongKm } = projectOnto(swath, found);
    const points = inside
      .map(({ station, depthKm, errorKm }, index) => ({
        x: alongKm[index],
        y: depthKm,
        yError: errorKm,
        label: station,
        key: station,
        selected: station === selectedCode,
      }))
      .sort((one, other) => one.x - other.x);
    const look = { label: interfaceNames[kind], colour: interfaceColour(kind), points };
    return points.length > 0
      ? [
          { ...look, kind: 'scatter', size: 4 },
          { ...look, kind: 'line', dashed: true, width: 1, inLegend: false },
        ]
      : [];
  });
  const points = singles.events.map(({ depthKm, event }, index) => ({
    x: singles.alongKm[index],
    y: depthKm,
    label: event,
  }));
  return {
    x: { label: words.along, unit: 'km', min: 0, max: swath.lengthKm },
    y: { label: words.depth, unit: 'km', reversed: true, min: 0 },
    series: [
      ...series,
      { label: words.singleReadings, colour: colours().line, kind: 'scatter', size: 1.5, points },
    ],
  };
}

export function conversionLayer(
  points: readonly ConversionPoint[],
  onpick?: (point: ConversionPoint) => unknown,
): Layer {
  const kinds = INTERFACES.filter((kind) => points.some((point) => point.interface === kind));
  return {
    draw(pen, frame) {
      for (const kind of kinds) {
        pen.shape({ fill: interfaceColour(kind), opacity: 0.75 }, (path) => {
          for (const point of points.filter((one) => one.interface === kind)) {
            const { x, y } = frame.pixelOf(point);
            path.circle(x, y, POINT_PX);
          }
        });
      }
    },
    hit(pixel, frame) {
      const found = points.find((point) => {
        const { x, y } = frame.pixelOf(point);
        return Math.hypot(x - pixel.x, y - pixel.y) <= REACH_PX;
      });
      if (!found) return null;
      const label = `${found.station} · ${found.event} · ${t(interfaceNames[found.interface])} ${formatNumber(found.depthKm, 1)} km`;
      return { label, pick: onpick?.bind(null, found) };
    },
    legend: () =>
      kinds.map((kind) => ({
        kind: 'line',
        label: t(words.conversions(interfaceNames[kind])),
        style: { stroke: interfaceColour(kind), widthPx: 4, dashPx: [4, 2] },
      })),
    numbers: () => ({
      columns: ['station', 'event', 'interface', 'latitude', 'longitude', 'depth_km'],
      rows: points.map((one) => [
        one.station,
        one.event,
        one.interface,
        one.latitude,
        one.longitude,
        one.depthKm,
      ]),
    }),
  };
}
