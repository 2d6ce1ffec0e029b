import { describe, expect, test } from 'vitest';
import { STATIONS, TRUE_LAYERS } from '#campaign/demo/method/el-chichon';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { readingSchema } from '#core/reading';
import { stationSchema } from '#core/station';
import { BULLETIN_EXPORTS } from '#formats/bulletin/exports';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { readGeoJson } from '#formats/geojson/read';
import { madeUpBulletin } from '#test/made-up-bulletin';

const content = { events: madeUpBulletin(5, 3), stations: STATIONS, layers: TRUE_LAYERS };
const SPLICES = [
  '\n',
  '\n\n',
  ' ',
  '-',
  '.',
  '9999999999',
  '1e999',
  'NaN',
  '#',
  '$',
  '<',
  '</event>',
  '&',
  '\t',
  '*',
  'é',
];

function mutated(text: string, random: Random) {
  let changed = text;
  for (let count = random.choice([1, 2, 8]); count > 0; count--) {
    const at = Math.floor(random.uniform(0, changed.length));
    const put = random.choice([
      random.choice(SPLICES),
      String.fromCharCode(random.uniform(32, 127)),
      '',
    ]);
    changed =
      changed.slice(0, at) + put + changed.slice(at + random.choice([0, put.length, 1, 40]));
  }
  return Buffer.from(changed);
}

describe.each(['nordic', 'nordic2', 'station0', 'quakeml', 'hypoinverse', 'hypodd'] as const)(
  '%s',
  (format) => {
    const text = BULLETIN_EXPORTS[format].write(content).content;
    const kind = recogniseBulletin(text);
    const read = (bytes: Buffer) => attempt(() => readBulletin({ name: format, bytes }, kind));

    test('gives sound values or a refusal, whatever is done to it', () => {
      const random = new Random(4);
      let readCount = 0;
      for (let round = 0; round < 300; round++) {
        const { value } = read(mutated(text, random));
        if (!value) continue;
        readCount++;
        for (const station of value.stations ?? []) stationSchema.parse(station);
        for (const { origin, readings } of value.events ?? []) {
          for (const reading of readings) readingSchema.parse(reading);
          if (!origin) continue;
          const { timeUs, latitude, longitude, depthKm } = origin;
          const isSound = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && depthKm <= 800;
          expect(isSound && Number.isSafeInteger(timeUs)).toBe(true);
        }
      }
      expect(readCount).toBeGreaterThan(150);
    });

    test('cut short anywhere, never gives a time or a site that the whole file has not', () => {
      const factsOf = ({ events = [], stations = [] }) => [
        ...events.flatMap(({ readings }) =>
          readings.map(({ station, timeUs }) => `${station} ${timeUs}`),
        ),
        ...stations.map((station) => JSON.stringify(station)),
      ];
      const whole = new Set(factsOf(read(Buffer.from(text)).value));
      for (let length = 1; length < text.length; length += format === 'quakeml' ? 97 : 3) {
        const { value = {} } = read(Buffer.from(text.slice(0, length)));
        expect(factsOf(value).filter((fact) => !whole.has(fact))).toEqual([]);
      }
    });
  },
);

test('GeoJSON gives places on Earth or a refusal, whatever is done to it', () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [-93.2, 17.3],
      [-93.1, 17.5],
    ],
  };
  const ring = {
    type: 'Polygon',
    coordinates: [
      [
        [-93, 17],
        [-92, 17],
        [-92, 18],
        [-93, 17],
      ],
    ],
  };
  const features = [line, ring].map((geometry) => ({
    type: 'Feature',
    geometry,
    properties: { name: 'A' },
  }));
  const text = JSON.stringify({ type: 'FeatureCollection', features });
  const random = new Random(4);
  const degrees = Array.from({ length: 500 }, () =>
    attempt(() => readGeoJson({ name: 'a', bytes: mutated(text, random) })),
  ).flatMap(({ value }) => value?.shapes.flatMap((shape) => shape.degrees) ?? []);
  expect(degrees.length).toBeGreaterThan(100);
  expect(degrees.every((value) => Math.abs(value) <= 180)).toBe(true);
});
