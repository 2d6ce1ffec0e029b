import { geoClipRectangle, geoMercator, geoStream, type GeoStream } from 'd3-geo';
import type { LineString, Polygon } from 'geojson';
import { RAD_PER_DEG } from '#core/geodesy';
import { northingOf, type MapFrame } from './frame';
import type { Path } from '../pen';

export type Bounds = readonly [west: number, south: number, east: number, north: number];

const CLIP_MARGIN_PX = 4;
const FINEST_STEP_PX = 0.8;

/** Cuts at the date line, and gives longitude and southing in degrees. */
const mercator = geoMercator()
  .scale(1 / RAD_PER_DEG)
  .translate([0, 0])
  .precision(0);

/** One polygon or line. It is decoded and projected when it first comes into view, then only scaled. */
export class Outline {
  private readonly longitudes: [number, number];
  private readonly northings: number[];
  private readonly isAround: boolean;
  private runs?: number[][];

  constructor(
    [west, south, east, north]: Bounds,
    private readonly isArea: boolean,
    private readonly decode: () => Polygon | LineString | null,
  ) {
    const isAround = (this.isAround = east - west > 180);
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
      const { isArea } = this;
      const clipped = clipTo(frame, path, isArea);
      if (isArea) clipped.polygonStart();
      this.runs ??= (this.isAround ? cutRuns : plainRuns)(this.decode());
      for (const run of this.runs) streamRun(run, clipped, frame, meridianX);
      if (isArea) clipped.polygonEnd();
    }
  }
}

function streamOf(handlers: Partial<GeoStream>): GeoStream {
  const ignore = (): void => {};
  const rings = { polygonStart: ignore, polygonEnd: ignore, sphere: ignore };
  return { point: ignore, lineStart: ignore, lineEnd: ignore, ...rings, ...handlers };
}

/** For what does not reach the date line. Looking for cuts in a continent would hold up the window. */
function plainRuns(geometry: Polygon | LineString | null): number[][] {
  if (!geometry) return [];
  const lines =
    geometry.type === 'Polygon'
      ? geometry.coordinates.map((ring) => ring.slice(0, -1))
      : [geometry.coordinates];
  return lines.map((line) => {
    const run: number[] = [];
    for (const point of line) run.push(point[0], -northingOf(point[1]));
    return run;
  });
}

function cutRuns(geometry: Polygon | LineString | null): number[][] {
  const runs: number[][] = [];
  const recorder = streamOf({
    lineStart: () => runs.push([]),
    point: (x, y) => runs[runs.length - 1].push(x, y),
  });
  if (geometry) geoStream(geometry, mercator.stream(recorder));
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
