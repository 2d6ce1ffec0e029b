import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseIso } from '#core/time';
import { readBulletin } from '#formats/bulletin/read';
import { nameOf } from '#formats/bulletin/readings';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { decodeHead } from '#formats/text/decode';
import { hasReferenceData, referencePath } from '#test/reference-data';

function kindOf(...parts: string[]) {
  return recogniseBulletin(decodeHead(readFileSync(referencePath(...parts)).subarray(0, 65_536)));
}

function read(...parts: string[]) {
  const bytes = readFileSync(referencePath(...parts));
  return readBulletin({ name: parts.at(-1), bytes }, kindOf(...parts));
}

describe.skipIf(!hasReferenceData)('public files (needs the reference data)', () => {
  const entries = hasReferenceData
    ? JSON.parse(readFileSync(referencePath('formats/expected.json'), 'utf8')).files
    : [];

  test.each(entries.filter(({ events }) => events))('$file gives what ObsPy reads', (expected) => {
    expect(kindOf('formats', expected.file)).toBe(expected.format);
    const { events } = read('formats', expected.file);
    // ObsPy keeps a duration with its P, and not as a pick.
    const picks = events
      .flatMap(({ readings }) => readings)
      .filter(({ phase }) => phase !== 'coda');
    expect([events.length, picks.length]).toEqual([expected.events, expected.picks]);
    const { first_origin: origin, first_pick: pick } = expected;
    if (origin === null) expect(events[0].origin).toBeUndefined();
    else {
      expect(events[0].origin).toMatchObject({
        timeUs: parseIso(origin.time),
        latitude: origin.latitude,
        longitude: origin.longitude,
        depthKm: expect.closeTo(origin.depth_m / 1000, 9),
      });
    }
    if (!pick) return;
    expect([picks[0].station, nameOf(picks[0]), picks[0].timeUs]).toEqual([
      pick.station,
      pick.phase,
      parseIso(pick.time),
    ]);
  });

  test('STATION0.HYP gives its stations and model', () => {
    const expected = entries.find(({ format }) => format === 'station0');
    const { stations, models } = read('formats', expected.file);
    const lines = readFileSync(referencePath('formats', expected.file), 'latin1').split('\n');
    const codes = lines
      .filter((line) => /^.{13}[NS].{8}[EW]/.test(line))
      .map((line) => line.slice(1, 6).trim());
    expect(codes).toHaveLength(expected.station_lines);
    expect(stations.map(({ code }) => code)).toEqual([...new Set(codes)]);
    for (const { code, latitude, longitude, elevation_m: elevationM } of expected.some_stations) {
      expect(stations.find((station) => station.code === code)).toEqual({
        code,
        latitude: expect.closeTo(latitude, 5),
        longitude: expect.closeTo(longitude, 5),
        elevationM,
      });
    }
    expect(models[0].layers).toEqual(
      expected.layers.map(({ vp, top_km: topKm }) => ({
        topKm,
        vpKmS: vp,
        vsKmS: vp / expected.vp_vs,
      })),
    );
  });

  test("QuakeML whose depths look like km says so, and a data centre's does not", () => {
    const codesOf = (name: string) =>
      read('formats/quakeml', name).warnings.map(({ code }) => code);
    expect(codesOf('iris_events.xml')).toEqual(['quakeml-shallow']);
    expect(codesOf('neries_events.xml')).toEqual([]);
  });

  test("the Geysers archive gives the origin of HYPOINVERSE's own summary, below sea level", () => {
    const [event] = read('locate/geysers/testone.arc').events;
    expect(event).toMatchObject({ id: '71329580', magnitudes: { Mc: 2.9 } });
    expect(event.origin).toMatchObject({
      timeUs: parseIso('2010-01-03T08:33:07.75Z'),
      latitude: expect.closeTo(38 + 48.82 / 60, 9),
      longitude: expect.closeTo(-122 - 48.97 / 60, 9),
      depthKm: 1.74,
      phases: 78,
      gapDeg: 19,
    });
  });

  test('the Calaveras phase file gives its 308 events and 13769 readings', () => {
    const { events, warnings } = read('locate/calaveras/original/Calaveras.pha');
    expect([events.length, events.flatMap(({ readings }) => readings).length, warnings]).toEqual([
      308,
      13_769,
      [],
    ]);
  });

  test.each(['whataroa', 'calaveras', 'corinth', 'card-rules'])(
    'the HYPO71 deck of %s is none of these',
    (name) => {
      expect(kindOf('locate', name, 'hypo71.inp')).toBeNull();
    },
  );
});
