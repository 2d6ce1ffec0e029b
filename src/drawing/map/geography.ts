import { geoArea, geoClipRectangle, geoMercator, geoStream, type GeoStream } from 'd3-geo';
import type { LineString, MultiPolygon, Polygon, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import { RAD_PER_DEG } from '#core/geodesy';
import { extent } from '#core/statistics';
import { northingOf, type MapFrame } from './frame';
import type { Path } from '../pen';

export type Geography = Readonly<{ land: Outline[]; coasts: Outline[]; borders: Outline[] }>;

const CLIP_MARGIN_PX = 4;
const FINEST_STEP_PX = 0.8;

/** Cuts at the date line, and gives longitude and southing in degrees. */
const mercator = geoMercator()
  .scale(1 / RAD_PER_DEG)
  .translate([0, 0])
  .precision(0);

/** One polygon or line. It is projected when it first comes into view, and from then only scaled. */
export class Outline {
  private readonly longitudes: [number, number];
  private readonly northings: number[];
  private runs?: number[][];

  constructor(private readonly geometry: Polygon | LineString) {
    const points = geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates;
    const [west, east] = extent(points.map(([longitude]) => longitude));
    const [south, north] = extent(points.map(([, latitude]) => latitude));
    const isAround = east - west > 180;
    this.longitudes = isAround ? [-180, 180] : [west, east];
    // Antarctica reaches beyond its coast, to the pole.
    this.northings = [isAround && north < 0 ? -90 : south, north].map(northingOf);
  }

  /** Adds the part in view to a path, with no more points than the pixels can show. */
  trace(path: Path, frame: MapFrame): void {
    const { centre, pxPerDeg } = frame.view;
    const [bottom, top] = this.northings.map((northing) => frame.yOfNorthing(northing));
    if (bottom < 0 || top > frame.height) return;
    for (const turnDeg of [-360, 0, 360]) {
      const meridianX = frame.width / 2 + (turnDeg - centre.longitude) * pxPerDeg;
      const [left, right] = this.longitudes.map((longitude) => meridianX + longitude * pxPerDeg);
      if (right < 0 || left > frame.width || right - left + bottom - top < 1.5) continue;
      const isArea = this.geometry.type === 'Polygon';
      const clipped = clipTo(frame, path, isArea);
      if (isArea) clipped.polygonStart();
      this.runs ??= projectedRuns(this.geometry);
      for (const run of this.runs) streamRun(run, clipped, frame, meridianX);
      if (isArea) clipped.polygonEnd();
    }
  }
}

let loading: Promise<Geography> | undefined;

/** Natural Earth at 1:10 million, read once and only when a map is first shown. */
export function loadGeography(): Promise<Geography> {
  loading ??= import('world-atlas/countries-10m.json').then(({ default: atlas }) => {
    const { land, countries } = atlas.objects;
    const lines = (list: Position[][]): Outline[] =>
      list.map((coordinates) => new Outline({ type: 'LineString', coordinates }));
    const polygons = feature(atlas, land)
      .features.flatMap(({ geometry }) => (geometry as MultiPolygon).coordinates)
      .map((coordinates): Polygon => ({ type: 'Polygon', coordinates }));
    return {
      land: polygons.filter((one) => !isInsideOut(one)).map((one) => new Outline(one)),
      coasts: lines(polygons.flatMap(({ coordinates }) => coordinates)),
      borders: lines(mesh(atlas, countries, (one, other) => one !== other).coordinates),
    };
  });
  return loading;
}

/** Rounding has turned a few islets of the atlas round, so that they would cover the globe. */
function isInsideOut(polygon: Polygon): boolean {
  return polygon.coordinates[0].length < 20 && geoArea(polygon) > 2 * Math.PI;
}

function streamOf(handlers: Partial<GeoStream>): GeoStream {
  const ignore = (): void => {};
  const rings = { polygonStart: ignore, polygonEnd: ignore, sphere: ignore };
  return { point: ignore, lineStart: ignore, lineEnd: ignore, ...rings, ...handlers };
}

function projectedRuns(geometry: Polygon | LineString): number[][] {
  const runs: number[][] = [];
  const recorder = streamOf({
    lineStart: () => runs.push([]),
    point: (x, y) => runs[runs.length - 1].push(x, y),
  });
  geoStream(geometry, mercator.stream(recorder));
  return runs;
}

function clipTo({ width, height }: MapFrame, path: Path, isArea: boolean): GeoStream {
  let isFirst = true;
  const margin = CLIP_MARGIN_PX;
  return geoClipRectangle(
    -margin,
    -margin,
    width + margin,
    height + margin,
  )(
    streamOf({
      lineStart: () => (isFirst = true),
      point(x, y) {
        if (isFirst) path.moveTo(x, y);
        else path.lineTo(x, y);
        isFirst = false;
      },
      lineEnd: () => isArea && path.closePath(),
    }),
  );
}

/** Of a stretch that stays beyond one edge, only the ends matter. */
function streamRun(run: number[], stream: GeoStream, frame: MapFrame, meridianX: number): void {
  const { pxPerDeg } = frame.view;
  const equatorY = frame.yOfNorthing(0);
  const [right, bottom] = [frame.width + CLIP_MARGIN_PX, frame.height + CLIP_MARGIN_PX];
  const edgesPassed = (x: number, y: number): number =>
    +(x < -CLIP_MARGIN_PX) |
    (+(x > right) << 1) |
    (+(y < -CLIP_MARGIN_PX) << 2) |
    (+(y > bottom) << 3);
  let [lastX, lastY, lastEdges] = [Infinity, Infinity, 0];
  stream.lineStart();
  for (let index = 0; index < run.length; index += 2) {
    const x = meridianX + run[index] * pxPerDeg;
    const y = equatorY + run[index + 1] * pxPerDeg;
    const edges = edgesPassed(x, y);
    if (index + 2 < run.length) {
      if (Math.abs(x - lastX) + Math.abs(y - lastY) < FINEST_STEP_PX) continue;
      const next = edgesPassed(
        meridianX + run[index + 2] * pxPerDeg,
        equatorY + run[index + 3] * pxPerDeg,
      );
      if (lastEdges & edges & next) continue;
    }
    stream.point(x, y);
    [lastX, lastY, lastEdges] = [x, y, edges];
  }
  stream.lineEnd();
}
