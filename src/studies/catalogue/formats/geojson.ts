import { outlinesOf } from './outlines';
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
  const outlines = outlinesOf(content).map(({ kind, name, points }) => {
    const line = points.map(({ longitude, latitude }) => [longitude, latitude]);
    return {
      type: 'Feature',
      geometry:
        kind === 'zone'
          ? { type: 'Polygon', coordinates: [line] }
          : { type: 'LineString', coordinates: line },
      properties: { kind, name },
    };
  });
  const features = [...events, ...outlines].map((feature) => JSON.stringify(feature));
  const name = JSON.stringify(content.title);
  return `{"type":"FeatureCollection","name":${name},"features":[\n${features.join(',\n')}\n]}\n`;
}
