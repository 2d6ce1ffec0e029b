import { z } from 'zod';
import { wrapLongitude } from '#core/geodesy';
import { InputError, type Problem } from '#core/problem';
import type { Shape } from '#core/shape';
import { roundTo } from '#core/statistics';
import { readJson } from '../text/json';
import { BYTES_PER_MB, type Source } from '../text/source';
import { problems } from './messages';

export const MAX_GEOJSON_BYTES = 20 * BYTES_PER_MB;
/** Every map draws them all at each step of a pan. */
export const MAX_VERTICES = 200_000;
const NAME_KEYS = ['name', 'nombre', 'title', 'titulo', 'label', 'etiqueta'];
const MAX_NAME_LENGTH = 80;
/** WGS 84, and the datums that lie within a few metres of it. */
const DEGREE_SYSTEMS = /(CRS:?8[34]|4326|4979|4269|4258|4674|4167|4283|6365|4483|7844)$/i;

const position = z.array(z.number()).min(2);
const positions = z.array(position);
const plainGeometries = [
  z.object({ type: z.literal('Point'), coordinates: z.array(z.number()) }),
  z.object({ type: z.enum(['MultiPoint', 'LineString']), coordinates: positions }),
  z.object({ type: z.enum(['MultiLineString', 'Polygon']), coordinates: z.array(positions) }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(z.array(positions)) }),
] as const;
const geometries = [
  ...plainGeometries,
  z.object({
    type: z.literal('GeometryCollection'),
    geometries: z.array(z.discriminatedUnion('type', plainGeometries)),
  }),
] as const;
const geometry = z.discriminatedUnion('type', geometries);
const feature = z.object({
  type: z.literal('Feature'),
  geometry: geometry.nullish(),
  properties: z.unknown().optional(),
});
const collection = z.object({
  type: z.literal('FeatureCollection'),
  features: z.array(feature),
  crs: z.object({ properties: z.object({ name: z.string().optional() }).optional() }).nullish(),
});
const document = z.discriminatedUnion('type', [collection, feature, ...geometries]);

type Part = Readonly<{ kind: Shape['kind']; positions: number[][] }>;

export function isGeoJson(head: string): boolean {
  const typed =
    /"type"\s*:\s*"(Feature|FeatureCollection|GeometryCollection|(Multi)?(Point|LineString|Polygon))"/;
  return /^\s*(\{|\/[/*]|```)/.test(head) && typed.test(head);
}

/** The points, lines and rings of a GeoJSON file (RFC 7946), each with its feature's name. */
export function readGeoJson(source: Source): { shapes: Shape[]; warnings: Problem[] } {
  const place = { file: source.name };
  const read = readJson(source, document);
  const system = read.type === 'FeatureCollection' ? read.crs?.properties?.name : undefined;
  if (system && !DEGREE_SYSTEMS.test(system))
    throw new InputError(problems.projected(system), place);
  const features =
    read.type === 'FeatureCollection'
      ? read.features
      : [read.type === 'Feature' ? read : { geometry: read, properties: null }];
  let [vertexCount, emptyCount] = [0, 0];
  const shapes = features.flatMap((one, index) => {
    const parts = one.geometry ? partsOf(one.geometry).filter((part) => part.positions.length) : [];
    if (parts.length === 0) emptyCount++;
    const name = nameOf(one.properties);
    return parts.map(({ kind, positions: vertices }): Shape => {
      vertexCount += vertices.length;
      if (vertexCount > MAX_VERTICES) throw new InputError(problems.tooMany(MAX_VERTICES), place);
      const degrees = vertices.flatMap(([longitude, latitude]) => {
        if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90))
          throw new InputError(problems.notDegrees(index + 1, longitude, latitude), place);
        return [roundTo(wrapLongitude(longitude), 6), roundTo(latitude, 6)];
      });
      return { kind, degrees, ...(name && { name }) };
    });
  });
  if (shapes.length === 0) throw new InputError(problems.nothing, place);
  return { shapes, warnings: emptyCount > 0 ? [problems.noGeometry(emptyCount)] : [] };
}

function partsOf(given: z.infer<typeof geometry>): Part[] {
  const all = (kind: Shape['kind'], lists: number[][][]): Part[] =>
    lists.map((list) => ({ kind, positions: list }));
  switch (given.type) {
    case 'GeometryCollection':
      return given.geometries.flatMap(partsOf);
    case 'Point':
      return all('point', given.coordinates.length > 0 ? [[given.coordinates]] : []);
    case 'MultiPoint':
      return all(
        'point',
        given.coordinates.map((point) => [point]),
      );
    case 'LineString':
      return all('line', [given.coordinates]);
    case 'MultiLineString':
      return all('line', given.coordinates);
    case 'Polygon':
      return all('ring', given.coordinates);
    case 'MultiPolygon':
      return all('ring', given.coordinates.flat());
  }
}

function nameOf(properties: unknown): string | undefined {
  const named = Object.entries(properties ?? {}).find(
    ([key, value]) => NAME_KEYS.includes(key.toLowerCase()) && /string|number/.test(typeof value),
  );
  return named && String(named[1]).trim().slice(0, MAX_NAME_LENGTH);
}
