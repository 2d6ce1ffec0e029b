import {
  centroid,
  EARTH_RADIUS_KM,
  offsetBetween,
  pointAtOffset,
  RAD_PER_DEG,
  type Epicentre,
  type Position,
} from '#core/geodesy';
import { extent } from '#core/statistics';
import type { Size } from '#figures/map/frame';
import type { MapView, SectionLine, SectionView } from '#page/plots/map/index';

// The usual views span some kilometres, and a section takes in sea level. A cluster would be a speck.

/** What a picture's title and axes take of its cell. */
const FURNITURE_PX = 120;
const LEAST_SPAN_KM = 0.1;

type Span = Readonly<{ middleKm: number; pxPerKm: number }>;

function spanOf(valuesKm: readonly number[], cellPx: number): Span {
  const [leastKm, mostKm] = extent(valuesKm);
  const roomPx = Math.max(cellPx - FURNITURE_PX, FURNITURE_PX);
  return {
    middleKm: (leastKm + mostKm) / 2,
    pxPerKm: roomPx / Math.max(mostKm - leastKm, LEAST_SPAN_KM),
  };
}

function alongKm(places: readonly Epicentre[], { centre, azimuthDeg }: SectionLine): number[] {
  const turnRad = azimuthDeg * RAD_PER_DEG;
  return places
    .map((place) => offsetBetween(centre, place))
    .map(({ eastKm, northKm }) => eastKm * Math.sin(turnRad) + northKm * Math.cos(turnRad));
}

export function closeMapView(places: readonly Epicentre[], { width, height }: Size): MapView {
  const centre = centroid(places);
  const east = spanOf(alongKm(places, { centre, azimuthDeg: 90 }), width);
  const north = spanOf(alongKm(places, { centre, azimuthDeg: 0 }), height);
  const kmPerDeg = EARTH_RADIUS_KM * RAD_PER_DEG * Math.cos(centre.latitude * RAD_PER_DEG);
  return {
    centre: pointAtOffset(centre, { eastKm: east.middleKm, northKm: north.middleKm }),
    pxPerDeg: Math.min(east.pxPerKm, north.pxPerKm) * kmPerDeg,
  };
}

export function closeSectionView(
  places: readonly Position[],
  line: SectionLine,
  { width, height }: Size,
): SectionView {
  const along = spanOf(alongKm(places, line), width);
  const down = spanOf(
    places.map(({ depthKm }) => depthKm),
    height,
  );
  return {
    alongKm: along.middleKm,
    depthKm: down.middleKm,
    pxPerKm: Math.min(along.pxPerKm, down.pxPerKm),
  };
}
