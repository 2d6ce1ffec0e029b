import { expect, test } from 'vitest';
import { cutAtDateLine } from '#studies/catalogue/formats/date-line';
import { writeGeoJson } from '#studies/catalogue/formats/geojson';

const places = (...pairs) => pairs.map(([longitude, latitude]) => ({ longitude, latitude }));
const areaOf = (ring) =>
  ring.slice(1).reduce((sum, [x, y], at) => sum + (ring[at][0] * y - x * ring[at][1]) / 2, 0);

test("RFC 7946's line from 170° E to 170° W is cut in two", () => {
  expect(cutAtDateLine(places([170, 45], [-170, 45]), false)).toEqual([
    [
      [170, 45],
      [180, 45],
    ],
    [
      [-180, 45],
      [-170, 45],
    ],
  ]);
});

test.each([
  [
    'a rectangle',
    [
      [170, 40],
      [-170, 40],
      [-170, 50],
      [170, 50],
    ],
    [100, 100],
  ],
  [
    'one that starts in the west',
    [
      [-170, 50],
      [170, 50],
      [170, 40],
      [-170, 40],
    ],
    [100, 100],
  ],
  [
    'a C with both arms across',
    [
      [170, 0],
      [-170, 0],
      [-170, 1],
      [175, 1],
      [175, 2],
      [-170, 2],
      [-170, 3],
      [170, 3],
    ],
    [10, 10, 25],
  ],
  [
    'one that only touches',
    [
      [180, 0],
      [-170, 0],
      [-170, 1],
      [180, 1],
    ],
    [10],
  ],
])('a zone at the date line keeps its area and its winding: %s', (_, corners, areas) => {
  const zones = [{ id: '1', name: 'Fiji', filter: { polygon: places(...corners) } }];
  const { geometry } = JSON.parse(
    writeGeoJson({ title: '', events: [], columns: [], zones, sections: [] }),
  ).features[0];
  const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  expect(geometry.type).toBe(areas.length > 1 ? 'MultiPolygon' : 'Polygon');
  expect(rings.map(areaOf).sort((a, b) => a - b)).toEqual(areas);
  for (const ring of rings) {
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(Math.max(...ring.map(([x]) => Math.abs(x)))).toBe(180);
  }
});
