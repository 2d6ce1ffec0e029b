import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chunked } from '#core/lists';
import { modulus, phaseRad } from '#core/complex';
import { evaluateResponse } from '#core/response';
import { readAnyEvents } from '#formats/any-file';
import { readMetadata } from '#formats/response/read';

// Public files are not ours to ship. The variables name a copy of obspy/obspy at 0fd195e, and a SEISAN CAL folder.
const { SOOTLINE_OBSPY_SOURCE: OBSPY, SOOTLINE_SEISAN_CAL: CAL } = process.env;
const sourceOf = (name, folder = OBSPY) => ({ name, bytes: readFileSync(join(folder, name)) });
// What ObsPy reads. Responses are to velocity: amplitudes a and phases p in radians, at f in Hz.
// An origin o is seconds since 1970, latitude, longitude and depth in m.
const byObspy = Object.entries(
  JSON.parse(readFileSync('test/data/obspy-metadata-values.json', 'utf8')),
);

function expectValue(value, amplitude, angleRad, tolerance) {
  expect(Math.abs(modulus(value) / amplitude - 1)).toBeLessThan(tolerance);
  expect(2 * Math.abs(Math.sin((phaseRad(value) - angleRad) / 2))).toBeLessThan(1e-3);
}

describe.skipIf(!OBSPY)("ObsPy's files", () => {
  test.each(byObspy.filter(([, { stations }]) => stations))(
    "%s has ObsPy's stations and responses",
    (name, expected) => {
      const { stations, responses } = readMetadata(sourceOf(name));
      for (const [code, latitude, longitude, elevationM] of expected.stations)
        expect(stations).toContainEqual(
          expect.objectContaining({ code, latitude, longitude, elevationM }),
        );
      expect(responses).toHaveLength(expected.responses.length);
      for (const { id, start, f, a, p } of expected.responses) {
        const response = responses.find(
          (one) => one.id === id && Math.abs(one.startUs / 1e6 - start) < 1,
        );
        f.forEach((hz, at) =>
          expectValue(evaluateResponse(response, hz, 'velocity'), a[at], p[at], 1e-4),
        );
      }
    },
  );

  test.each(byObspy.filter(([, { events }]) => events))(
    "%s has ObsPy's events",
    async (name, expected) => {
      const events = await readAnyEvents(sourceOf(name));
      expect(events).toHaveLength(expected.events.length);
      events.forEach(({ origin, readings, magnitudes }, at) => {
        const { o, m, picks } = expected.events[at];
        const values = [
          origin.timeUs / 1e6,
          origin.latitude,
          origin.longitude,
          origin.depthKm * 1000,
        ];
        expect(values).toEqual(o.map((value) => expect.closeTo(value, 3)));
        if (m !== null) expect(Object.values(magnitudes)).toContain(m);
        expect(readings.map(({ station, timeUs }) => `${station} ${timeUs}`).sort()).toEqual(
          picks.map(([station, timeS]) => `${station} ${Math.round(timeS * 1e6)}`).sort(),
        );
      });
    },
  );
});

describe.skipIf(!CAL)("SEISAN's files", () => {
  test.each(CAL ? readdirSync(CAL) : ['each file'])(
    '%s gives the gain or the curve that it states',
    (name) => {
      const source = sourceOf(name, CAL);
      const { responses, warnings } = readMetadata(source);
      expect([responses.length, warnings]).toEqual([1, []]);
      const at = (hz) => evaluateResponse(responses[0], hz, 'displacement');
      const lines = String(source.bytes).split('\n');
      if (name.endsWith('GSE'))
        return expect(1e9 / modulus(at(1))).toBeCloseTo(Number(lines[0].slice(27, 37)), 2);
      const [constants, , ...curve] = lines
        .slice(2, 13)
        .map((line) => line.match(/.{8}/g).map(Number));
      for (const [frequencies, sizes, phases] of chunked(curve, 3))
        frequencies.forEach((hz, k) =>
          expectValue(at(hz), constants[5] * sizes[k], (phases[k] * Math.PI) / 180, 0.005),
        );
    },
  );
});
