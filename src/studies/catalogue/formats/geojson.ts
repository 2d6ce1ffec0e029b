import { cutAtDateLine } from './date-line';
import { outlinesOf, type Outline } from './outlines';
import { eventTable, type CatalogueExport } from './table';

/** RFC 7946. The third coordinate is a height in metres, so it is negative below sea level. */
export function writeGeoJson(content: CatalogueExport): string {
  const { columns, rows } = eventTable(content);
  const events = content.events.map(({ id, longitude, latitude, depthKm }, index) => ({
    type: 'Feature',
    id,
    geometry: { type: 'Point', coordinates: [longitude, latitude, Math.round(-1000 * depthKm)] },
    properties: Object.fromEntries(columns.map((name, column) => [name, rows[index][column]])),
  }));
  const outlines = outlinesOf(content).map((outline) => ({
    type: 'Feature',
    geometry: geometryOf(outline),
    properties: { kind: outline.kind, name: outline.name },
  }));
  const features = [...events, ...outlines].map((feature) => JSON.stringify(feature));
  const name = JSON.stringify(content.title);
  return `{"type":"FeatureCollection","name":${name},"features":[\n${features.join(',\n')}\n]}\n`;
}

function geometryOf({ kind, points }: Outline): { type: string; coordinates: unknown } {
  const isZone = kind === 'zone';
  const parts = cutAtDateLine(points, isZone).map((part) => (isZone ? [part] : part));
  const type = isZone ? 'Polygon' : 'LineString';
  return parts.length === 1
    ? { type, coordinates: parts[0] }
    : { type: `Multi${type}`, coordinates: parts };
}
