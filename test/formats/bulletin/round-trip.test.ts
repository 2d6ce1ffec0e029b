import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import type { SeismicEvent } from '#core/event';
import { roundTo } from '#core/statistics';
import { BULLETIN_EXPORTS } from '#formats/bulletin/exports';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { madeUpBulletin } from '#test/made-up-bulletin';

function roundTrip(format: keyof typeof BULLETIN_EXPORTS, content) {
  const written = BULLETIN_EXPORTS[format].write(content);
  const source = { name: format, bytes: Buffer.from(written.content) };
  const read = readBulletin(source, recogniseBulletin(written.content));
  return { ...read, text: written.content, losses: written.warnings.map(({ text }) => text.en) };
}

/** Without the lines that Nordic adds, and the last bit of a sum of degrees and minutes. */
function plain({ extra, origin, ...event }: SeismicEvent) {
  const [latitude, longitude] = [origin.latitude, origin.longitude].map((deg) => roundTo(deg, 9));
  const readings = [...event.readings].sort(
    (a, b) => a.station.localeCompare(b.station) || a.timeUs - b.timeUs,
  );
  return { ...event, readings, origin: { ...origin, latitude, longitude } };
}

test.each([
  ['nordic', 1000],
  ['nordic2', 1000],
  ['hypoinverse', 10_000],
  ['quakeml', 1],
] as const)(
  '%s reads back unchanged, to %i µs, and says that it lost nothing',
  (format, stepUs) => {
    const unchanged = fc.property(fc.nat(), (seed) => {
      const events = madeUpBulletin(seed, 4, stepUs);
      const read = roundTrip(format, { events });
      expect(read.events.map(plain)).toEqual(events.map(plain));
      expect([read.losses, read.warnings]).toEqual([[], []]);
    });
    fc.assert(unchanged, { seed: 80, numRuns: 25 });
  },
);

test('hypoDD keeps P and S to the microsecond with their weights, and names what it drops', () => {
  const events = madeUpBulletin(1, 6, 1);
  const read = roundTrip('hypodd', { events });
  const timed = events.map(({ readings }) =>
    readings.filter(({ phase }) => phase !== 'coda').map(({ onset, polarity, ...rest }) => rest),
  );
  expect(read.events.map(({ readings }) => readings)).toEqual(timed);
  expect(read.events.map(({ id, origin }) => [id, origin])).toEqual(
    events.map(({ id, origin }) => [id, origin]),
  );
  expect(read.losses).toEqual([
    expect.stringMatching(/phases that the format has no place for.*\(18\)/),
    expect.stringMatching(/name of their scale \(6\)/),
    'First motions were left out (18).',
    'Onsets were left out (18).',
  ]);
});

describe('an event with everything that a campaign can hold', () => {
  const [base] = madeUpBulletin(2, 1, 1000);
  const at = (seconds: number) => base.origin.timeUs + seconds * 1e6;
  const event: SeismicEvent = {
    id: 'El <Chichón> & "co"',
    origin: {
      ...base.origin,
      erhKm: 0.7,
      gapDeg: 120,
      nearestKm: 3.2,
      phases: 4,
      quality: 'B',
      durationMagnitude: 2.4,
      covarianceKm2: [
        [0.2, 0.01, 0],
        [0.01, 0.29, 0],
        [0, 0, 2.25],
      ],
      caveats: ['depth-held'],
    },
    holds: { depthKm: base.origin.depthKm },
    magnitudes: { Mw: 2.51, ML: 2.3, M: 2.2, Mc: 2.1 },
    extra: { type: 'explosion', 'felt?': '</b>' },
    readings: [
      {
        station: 'A',
        phase: 'P',
        timeUs: at(2),
        weightCode: 0,
        isClockUntrusted: true,
        source: 'paper',
      },
      {
        station: 'A',
        phase: 'S',
        timeUs: at(4),
        weightCode: 2,
        amplitude: { value: 12.5, unit: 'mm', periodS: 0.2 },
      },
      {
        station: 'B',
        phase: 'P',
        timeUs: at(3),
        weightCode: 1,
        isExcluded: true,
        uncertaintyS: 0.05,
        channel: 'XX.B.00.HHZ',
      },
      { station: 'B', phase: 'Sp', timeUs: at(4.5), weightCode: 0, source: 'automatic' },
      {
        station: 'B',
        phase: 'amplitude',
        timeUs: at(6),
        weightCode: 0,
        amplitude: { value: 87.4, unit: 'nm', periodS: 0.25 },
      },
      {
        station: 'B',
        phase: 'other',
        timeUs: at(9),
        weightCode: 3,
        extra: { phase_name: 'PKiKP' },
      },
    ],
  };

  test('comes back whole from QuakeML', () => {
    expect(roundTrip('quakeml', { events: [event] }).events).toEqual([event]);
  });

  test("is still sound in QuakeML for a program that does not know Sootline's details", () => {
    const text = roundTrip('quakeml', { events: [event] }).text.replace(/<s:[^<]*<\/s:\w+>/g, '');
    const [read] = readBulletin({ name: 'a.xml', bytes: Buffer.from(text) }, 'quakeml').events;
    expect(read.readings.map(({ weightCode }) => weightCode).slice(0, 3)).toEqual([4, 4, 4]);
    expect(read.readings[4].amplitude).toEqual(event.readings[4].amplitude);
    expect(read).toMatchObject({ magnitudes: { Mw: 2.51, Mc: 2.4 }, extra: { type: 'explosion' } });
  });

  test.each(['nordic', 'nordic2'] as const)(
    'keeps in %s what the format holds, and lists the rest',
    (format) => {
      const {
        events: [read],
        losses,
      } = roundTrip(format, { events: [event] });
      expect(read).toMatchObject({
        id: event.id,
        holds: event.holds,
        magnitudes: { Mw: 2.51, ML: 2.3, M: 2.2, Mc: 2.4 },
      });
      expect(read.readings).toMatchObject([
        { isClockUntrusted: true },
        { weightCode: 2 },
        { weightCode: 4, channel: format === 'nordic' ? '.B..HZ' : 'XX.B.00.HHZ' },
        event.readings[3],
        event.readings[4],
        event.readings[5],
      ]);
      for (const loss of [
        /switched off/,
        /Uncertainties/,
        /on paper/,
        /Amplitudes/,
        /covariances/,
        /columns of your own/,
      ]) {
        expect(losses).toContainEqual(expect.stringMatching(loss));
      }
    },
  );

  test('is numbered for HYPOINVERSE, with its held depth', () => {
    const {
      events: [read],
      losses,
    } = roundTrip('hypoinverse', { events: [event] });
    expect(read).toMatchObject({
      id: '1',
      holds: event.holds,
      magnitudes: { Mw: 2.51, ML: 2.3, M: 2.2, Mc: 2.4 },
    });
    expect(read.readings[1].amplitude).toEqual(event.readings[1].amplitude);
    for (const loss of [/replaced by numbers/, /no place for.*\(3\)/, /only as S−P/]) {
      expect(losses).toContainEqual(expect.stringMatching(loss));
    }
  });
});

test('STATION0.HYP reads back, on the sea floor and in any hemisphere', () => {
  const stations = [
    { code: 'OBS12', latitude: -44.498, longitude: 165.002, elevationM: -4682, pDelayS: -0.125 },
    { code: 'PN2', latitude: 17.4041, longitude: -93.3308, elevationM: 200 },
    { code: 'A', latitude: -0.0005, longitude: -0.5, elevationM: null },
  ];
  const { layers } = PRESET_MODELS.michoacan;
  const read = roundTrip('station0', { stations, layers });
  expect(read.models).toEqual([{ layers }]);
  expect(read.stations).toEqual(
    stations.map((one) => ({
      ...one,
      latitude: expect.closeTo(one.latitude, 9),
      longitude: expect.closeTo(one.longitude, 9),
    })),
  );
});

test('a station whose name does not fit stops the export, and is never cut', () => {
  const [event] = madeUpBulletin(1, 1);
  event.readings[0].station = 'LONGER';
  expect(() => roundTrip('nordic', { events: [event] })).toThrow('Station LONGER does not fit');
});
