import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { verbatim } from '#core/text';
import { originals } from '#store/originals';
import { envelopes, sheets } from '#studies/paper/collections';
import { BLANK_ENVELOPE } from '#studies/paper/method/hand-envelope/hand-envelope';
import { DEFAULT_RECORDING } from '#studies/paper/method/sheet/sheet';
import { exampleSession } from '#test/examples';

const HEADER = 'event,origin_time,latitude,longitude,depth_km';
const line = (coordinates) => ({ type: 'LineString', coordinates });

test('the Michoacán example has 64 events at 19.31 km, parted at 102.25° W, with source parameters', async () => {
  const { run } = await exampleSession('michoacan-1985');
  const { all, sections } = await run('catalogue.statistics');
  expect([all.count, all.depthKm.mean.toFixed(2)]).toEqual([64, '19.31']);
  expect(sections.map(({ drawnDipDeg }) => Math.round(drawnDipDeg))).toEqual([
    21, 22, 14, 14, 12, 14, 14, 21, 10, 11,
  ]);
  const { events } = await run('catalogue.events');
  const idsWhere = (isWest) =>
    events.filter(({ longitude }) => longitude < -102.25 === isWest).map(({ id }) => id);
  expect((await run('zones.list')).map(({ eventIds }) => eventIds)).toEqual([
    idsWhere(true),
    idsWhere(false),
  ]);
  // Event 1 has moments of 8.65e10, 1.27e11 and 1.21e11 N·m, whose product is 1.3292e33.
  expect(events[0].values.moment_nm).toBe(1.1e11);
});

describe('exports', () => {
  test.each(['csv', 'xlsx'])('as %s make the same catalogue again', async (format) => {
    const first = await exampleSession('michoacan-1985');
    await first.run('eventTypes.assign', { eventIds: ['2'], type: '=SUM(A1)' });
    const { content } = await first.run('catalogue.export', { format });
    const second = await exampleSession();
    expect((await second.bring(`catalogue.${format}`, content)).status).toBe('imported');
    expect(await second.run('catalogue.events')).toEqual(await first.run('catalogue.events'));
  });

  test('as GeoJSON hold the filtered events, longitude first, and zones wound anticlockwise', async () => {
    const { run } = await exampleSession('michoacan-1985');
    const clockwise = [
      [0, 0],
      [0, 1],
      [1, 1],
    ].map(([longitude, latitude]) => ({ longitude, latitude }));
    await run('zones.save', { id: '2', name: 'Far', filter: { polygon: clockwise } });
    const { content } = await run('catalogue.export', {
      format: 'geojson',
      filter: { minDepthKm: 30 },
    });
    const [event, , zone] = JSON.parse(content).features;
    expect(event).toMatchObject({
      geometry: { coordinates: [-102.70267, 18.3395, -33_280] },
      properties: { event: '51', zone: 'NW' },
    });
    expect(zone.geometry.coordinates).toEqual([
      [
        [0, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ],
    ]);
  });

  test('as KML leave no tag in a name, and an empty selection is refused', async () => {
    const { run, bring } = await exampleSession();
    await bring('events.csv', `${HEADER}\n<img src=x> & co,2020-01-01T00:00:00Z,17,-93,5\n`);
    const { content } = await run('catalogue.export', { format: 'kml' });
    const { Placemark } = new XMLParser({ htmlEntities: true }).parse(content).kml.Document;
    expect(Placemark).toMatchObject({
      name: '< img src=x> & co',
      Point: { coordinates: '-93,17' },
    });
    await expect(
      run('catalogue.export', { format: 'kml', filter: { minDepthKm: 6 } }),
    ).rejects.toThrow('No event passes');
  });
});

test("a user's columns of numbers can be mapped, and a column of types gives types", async () => {
  const { run, bring } = await exampleSession();
  const rows = [
    '1,2020-01-01T00:00:00Z,17,-93,5,"120,5",7,B',
    '2,2020-01-02T00:00:00Z,17,-93,6,n/a,felt,B',
  ];
  await bring('events.csv', `${HEADER},Q,remark,tipo\n${rows.join('\n')}\n`);
  const before = await run('catalogue.events');
  expect(before.columns.map(({ id }) => id)).toEqual(['latitude', 'longitude', 'depth_km', 'Q']);
  expect(before.events.map(({ values, type }) => [values?.Q, type])).toEqual([
    [120.5, 'B'],
    [undefined, 'B'],
  ]);

  const version = await run('catalogue.version');
  await run('zones.save', { name: 'Empty', filter: { minDepthKm: 99 } });
  expect(await run('catalogue.version')).toBe(version);
  const [zone] = (await run('catalogue.statistics')).zones;
  expect([zone.count, zone.depthKm, zone.bValue.problem.code]).toEqual([0, null, 'few-magnitudes']);

  await run('eventTypes.rename', { from: 'B', to: 'LP' });
  await run('eventTypes.assign', { eventIds: ['2'], type: null });
  expect((await run('catalogue.events')).events.map(({ type }) => type)).toEqual(['LP', null]);
  expect(await run('catalogue.version')).not.toBe(version);
});

test("an event's Q/f on paper is the harmonic mean of its envelopes, one a station", async () => {
  const { session, run, bring } = await exampleSession();
  await bring('events.csv', `${HEADER}\n1,2020-01-01T00:00:00Z,17,-93,5\n`);
  const fits = [
    [10, 'A', 'one'],
    [60, 'A', 'ONE'],
    [120, 'B', 'TWO'],
    [900, 'C', 'SIX'],
  ] as const;
  session.campaign.change(verbatim('Fill'), (edit) => {
    edit.put(originals, { id: 'scan' });
    fits.forEach(([qOverF, quality, station], index) => {
      const id = String(index);
      edit.put(sheets, { id, originalId: 'scan', station, recording: DEFAULT_RECORDING });
      const estimates = [{ method: 'sato', windowS: 12, qOverF, quality }];
      edit.put(envelopes, {
        ...BLANK_ENVELOPE,
        id,
        sheetId: id,
        eventId: '1',
        originUs: Date.UTC(2020, 0, 1) * 1000,
        inputs: {},
        estimates,
      });
    });
  });
  const listed = async () => (await run('catalogue.events')).events[0].values.paper_q_over_f_s;
  expect(await listed()).toBeCloseTo(3 / (1 / 60 + 1 / 120 + 1 / 900));
  await run('coda.setAveraging', { averaging: 'ab' });
  expect(await listed()).toBeCloseTo(80);
});

describe('an overlay', () => {
  test('takes every kind of geometry, and can be imported again once deleted', async () => {
    const { run, bring } = await exampleSession();
    const geometries = [
      {
        type: 'MultiPoint',
        coordinates: [
          [181, 1, 300],
          [2, 2],
        ],
      },
      {
        type: 'MultiPolygon',
        coordinates: [
          [
            [
              [0, 0],
              [1, 0],
              [1, 1],
              [0, 0],
            ],
          ],
        ],
      },
    ];
    const features = [{ type: 'GeometryCollection', geometries }, null].map((geometry) => ({
      type: 'Feature',
      geometry,
      properties: { NOMBRE: 'Falla' },
    }));
    const text = JSON.stringify({ type: 'FeatureCollection', features });
    expect((await bring('faults.json', text)).warnings).toMatchObject([
      { code: 'geojson-no-geometry' },
    ]);
    const [{ id, name }] = await run('overlays.list');
    expect(name).toBe('faults');
    expect(await run('overlays.shapes', { id })).toMatchObject([
      { kind: 'point', degrees: [-179, 1], name: 'Falla' },
      { kind: 'point' },
      { kind: 'ring' },
    ]);
    await run('overlays.remove', { id });
    expect((await bring('faults.json', text)).status).toBe('imported');
  });

  test('in metres is refused, and one with its coordinates swapped is suspected', async () => {
    const { bring } = await exampleSession();
    await bring('events.csv', `${HEADER}\n1,2020-01-01T00:00:00Z,-33,-70,5\n`);
    const inMetres = await bring(
      'a.geojson',
      JSON.stringify(
        line([
          [475_000, 1_920_000],
          [476_000, 1_921_000],
        ]),
      ),
    );
    expect(inMetres.refusal.code).toBe('geojson-not-degrees');
    const swapped = await bring(
      'b.geojson',
      JSON.stringify(
        line([
          [-33, -70],
          [-34, -71],
        ]),
      ),
    );
    expect(swapped.warnings).toMatchObject([{ code: 'far-overlay' }]);
  });
});

test.each(['nordic', 'nordic2', 'quakeml', 'hypoinverse', 'hypodd'])(
  'a campaign goes out as %s and comes in again, once',
  async (format) => {
    const { content } = await (
      await exampleSession('michoacan-1985')
    ).run('export.text', { format });
    const { run, bring } = await exampleSession();
    expect((await bring('events.txt', content)).status).toBe('imported');
    await bring('again.txt', `${content}\n`);
    const { all } = await run('catalogue.statistics');
    expect([all.count, all.depthKm.mean.toFixed(2)]).toEqual([64, '19.31']);
  },
);
