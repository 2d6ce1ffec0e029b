import { geoArea } from 'd3-geo';
import type { Polygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Relief } from '#core/elevation';
import type { NamedPlace } from '#core/shape';
import { extent } from '#core/statistics';
import { Outline, type Bounds } from './outline';
import type { ShownOverlay } from './overlay-layer';

export type Land = Readonly<{ land: Outline[]; coasts: Outline[]; borders: Outline[] }>;

/** What a campaign adds to all its maps. */
export type OwnGround = Readonly<{
  relief?: Relief;
  overlays?: readonly ShownOverlay[];
  places?: readonly NamedPlace[];
  hasTowns?: boolean;
  hasLocator?: boolean;
}>;

/** All that lies under the data of a map. `coarse` is for the locator inset. */
export type Geography = Land & Readonly<{ coarse: Land; towns: NamedPlace[]; own?: OwnGround }>;

type Atlas = Topology<Record<'land' | 'countries', GeometryCollection>>;

let loading: Promise<Geography> | undefined;

/** Natural Earth at 1:10 and 1:50 million, read once and only when a map is first shown. */
export function loadGeography(): Promise<Geography> {
  loading ??= Promise.all([
    import('world-atlas/countries-10m.json'),
    import('world-atlas/countries-50m.json'),
    import('../../../resources/gazetteer/towns.csv?raw'),
  ]).then(([fine, coarse, towns]) => ({
    ...landOf(fine.default),
    coarse: landOf(coarse.default),
    towns: townsOf(towns.default),
  }));
  return loading;
}

function townsOf(table: string): NamedPlace[] {
  const [, ...rows] = table.trim().split(/\r?\n/);
  return rows.map((row) => {
    const [latitude, longitude, name] = row.split(',');
    return { name, latitude: Number(latitude), longitude: Number(longitude) };
  });
}

/** Decoding the whole world would hold the window for a second, so only bounds are found here. */
function landOf(atlas: Atlas): Land {
  const bounds = atlas.arcs.map((arc) => boundsOf(arc, atlas.transform!));
  const line = (arc: number): Outline =>
    new Outline(
      bounds[arc],
      false,
      () => feature(atlas, { type: 'LineString', arcs: [arc] }).geometry,
    );
  const area = (rings: number[][]): Outline => {
    const side = (index: number): number[] => arcsOf([rings[0]]).map((arc) => bounds[arc][index]);
    const [[west], [south], [, east], [, north]] = [0, 1, 2, 3].map((index) => extent(side(index)));
    return new Outline([west, south, east, north], true, () => {
      const { geometry } = feature(atlas, { type: 'Polygon', arcs: rings });
      return isInsideOut(geometry) ? null : geometry;
    });
  };
  const land = polygonsOf(atlas.objects.land);
  const coasts = new Set(arcsOf(land.flat()));
  const frontiers = new Set(arcsOf(polygonsOf(atlas.objects.countries).flat()));
  return {
    land: land.map(area),
    coasts: [...coasts].map(line),
    borders: [...frontiers].filter((arc) => !coasts.has(arc)).map(line),
  };
}

function polygonsOf({ geometries }: GeometryCollection): number[][][] {
  return geometries.flatMap((one) =>
    one.type === 'MultiPolygon' ? one.arcs : one.type === 'Polygon' ? [one.arcs] : [],
  );
}

/** TopoJSON writes an arc that is walked backward as its complement. */
function arcsOf(rings: number[][]): number[] {
  return rings.flat().map((arc) => (arc < 0 ? ~arc : arc));
}

function boundsOf(
  steps: number[][],
  { scale, translate }: NonNullable<Atlas['transform']>,
): Bounds {
  let [x, y, left, bottom, right, top] = [0, 0, Infinity, Infinity, -Infinity, -Infinity];
  for (const step of steps) {
    x += step[0];
    y += step[1];
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  const degrees = (value: number, axis: number): number => value * scale[axis] + translate[axis];
  return [degrees(left, 0), degrees(bottom, 1), degrees(right, 0), degrees(top, 1)];
}

/** Rounding has turned a few islets of the atlas round, so that they would cover the globe. */
function isInsideOut(polygon: Polygon): boolean {
  return polygon.coordinates[0].length < 20 && geoArea(polygon) > 2 * Math.PI;
}
