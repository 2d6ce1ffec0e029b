import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { cutTrace } from '#core/signal/cut';
import { clamp } from '#core/statistics';
import { calibrateStation } from '#studies/source/method/calibration';
import { eventSource } from '#studies/source/method/event-mean';
import { measureSource } from '#studies/source/method/measure';
import { seismicMomentNm, sourceSize } from '#studies/source/method/parameters';
import { DEFAULT_SOURCE_SETTINGS as SETTINGS, PRESETS } from '#studies/source/method/settings';
import { brunePulse, RESPONSES } from '#test/made-up-records';
import { publishedRows } from '#test/published';

const TRUTH = { mw: 3, cornerHz: 5, distanceKm: 30, q: () => 300 };
const RECORD = brunePulse(TRUTH, new Random(1));

test('217 of the 218 Michoacán rows follow from their corner and moment; the other is a misprint', () => {
  const rows = publishedRows('resources/examples/michoacan-1985/source-parameters.csv');
  const off = rows.filter((row) => {
    const size = sourceSize(row.moment_nm, row.corner_hz, PRESETS.older);
    return (
      Math.abs(size.mw - row.mw) > 0.002 ||
      Math.abs(size.radiusM / row.radius_m - 1) > 0.002 ||
      Math.abs(size.stressDropMpa / row.stress_drop_mpa - 1) > 0.025
    );
  });
  expect(rows).toHaveLength(218);
  expect(off.map(({ record, component }) => `${record} ${component}`)).toEqual(['MA7118 E']);
});

test('the moment of 1 µm·s at 10 km, worked by hand, with like and unlike rock', () => {
  expect(seismicMomentNm(1e-6, 10, PRESETS.standard) / 9.2982e12).toBeCloseTo(1, 4);
  const soft = { ...PRESETS.standard, stationVsKmS: 0.8, stationDensityKgM3: 700 };
  expect(seismicMomentNm(1e-6, 10, soft) / 9.2982e12).toBeCloseTo(0.25, 4);
});

test('a Brune pulse through constant Q and a 1 Hz geophone gives Mw within 0.03, the corner within 8%', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const recovers = fc.property(
    between(2.8, 4),
    between(2, 12),
    between(10, 60),
    between(0.005, 0.09),
    (mw, cornerHz, distanceKm, tStarS) => {
      const record = brunePulse(
        { mw, cornerHz, distanceKm, q: () => distanceKm / 3.2 / tStarS },
        new Random(2),
      );
      const [{ estimate }] = measureSource(record, RESPONSES, null, SETTINGS).fits;
      expect(Math.abs(estimate.mw - mw)).toBeLessThan(0.03);
      expect(Math.abs(estimate.cornerHz / cornerHz - 1)).toBeLessThan(0.08);
      expect(Math.abs(estimate.tStarS - tStarS)).toBeLessThan(0.003);
    },
  );
  fc.assert(recovers, { seed: 1970, numRuns: 30 });
});

test('a path of known Q(f) is taken off, and leaves no kappa', () => {
  const record = brunePulse({ ...TRUTH, q: (hz) => 72 * hz ** 0.832 }, new Random(3));
  const [{ estimate }] = measureSource(
    record,
    RESPONSES,
    { q0: 72, exponent: 0.832 },
    SETTINGS,
  ).fits;
  expect(estimate).toMatchObject({
    mw: expect.closeTo(3, 2),
    cornerHz: expect.closeTo(5, 1),
    isCornerAtEdge: false,
  });
  expect(estimate.tStarS).toBeLessThan(0.001);
  expect(estimate.fitIndex).toBeLessThan(1.02);
});

test('a corner outside the band is flagged, and single components keep their shares', () => {
  const low = measureSource(RECORD, RESPONSES, null, {
    ...SETTINGS,
    band: { lowHz: 0.5, highHz: 4 },
  });
  expect(low.fits[0].estimate.isCornerAtEdge).toBe(true);
  const { fits } = measureSource(RECORD, RESPONSES, null, { ...SETTINGS, components: 'single' });
  expect(fits.map(({ estimate }) => estimate.momentNm / 10 ** 13.6)).toEqual(
    [0.48, 0.8, 0.36].map((share) => expect.closeTo(share, 1)),
  );
});

test('dead, clipped and uncalibrated channels are left out with their reasons', () => {
  const [east, north, up] = RECORD.traces;
  const reasons = (traces: typeof RECORD.traces, responses = RESPONSES) => {
    const { fits, refusals } = measureSource({ ...RECORD, traces }, responses, null, SETTINGS);
    return [fits[0]?.spectrum.channelIds.length, ...refusals.map(({ problem }) => problem.code)];
  };
  const random = new Random(4);
  const changed = (change: (value: number) => number) => [
    { ...east, samples: east.samples.map(change) },
    north,
    up,
  ];
  expect(reasons(changed(() => 3))).toEqual([2, 'dead-channel']);
  expect(reasons(changed(() => random.normal()))).toEqual([2, 'no-signal']);
  expect(reasons(changed((value) => clamp(value, -1500, 1500)))).toEqual([2, 'clipped']);
  expect(reasons(RECORD.traces, RESPONSES.slice(1))).toEqual([2, 'no-response']);
  expect(reasons([cutTrace(east, 0, RECORD.arrivals.sUs + 1e6)!, north, up])).toEqual([
    2,
    'record-ends',
  ]);
});

test("S on the window's taper is pointed out", () => {
  const notesAt = (beforeS: number) =>
    measureSource(RECORD, RESPONSES, null, { ...SETTINGS, beforeS }).notes.map(({ code }) => code);
  expect([notesAt(0.1), notesAt(0.25)]).toEqual([['s-in-taper'], []]);
});

test('a band past Nyquist is cut, and one wholly above it is refused', () => {
  const inBand = (lowHz: number) =>
    measureSource(RECORD, RESPONSES, null, { ...SETTINGS, band: { lowHz, highHz: 90 } });
  expect(inBand(1).notes.map(({ code }) => code)).toEqual(['band-cut']);
  expect(inBand(60).refusals[0].problem.code).toBe('band-above-nyquist');
});

test('the calibration recovers a known Q(f)', () => {
  const random = new Random(5);
  const laws = { RCH: { q0: 72, exponent: 0.832 }, ZIH: { q0: 124.5, exponent: 0.4 } };
  const spectra = [3, 4, 6, 8].flatMap((cornerHz) =>
    Object.entries(laws).map(([station, { q0, exponent }]) => {
      const distanceKm = random.uniform(20, 70);
      const record = brunePulse(
        { mw: 3.5, cornerHz, distanceKm, q: (hz) => q0 * hz ** exponent },
        random,
      );
      const [{ spectrum }] = measureSource(record, RESPONSES, null, SETTINGS).fits;
      return { event: String(cornerHz), station, distanceKm, spectrum };
    }),
  );
  const found = calibrateStation('ZIH', spectra, new Map([['RCH', laws.RCH]]), 3.2);
  expect(found.q0 / 124.5).toBeCloseTo(1, 1.5);
  expect(found.exponent).toBeCloseTo(0.4, 1.5);
  expect(() => calibrateStation('ZIH', spectra, new Map(), 3.2)).toThrow(/no spectrum of an event/);
});

test("an event's values are means of its stations' logarithms, with outliers marked", () => {
  const at = (station: string, momentNm: number, cornerHz = 4) => ({ station, momentNm, cornerHz });
  const pair = eventSource([at('A', 1e12, 2), at('A', 1e12, 2), at('B', 1e14, 8)], SETTINGS)!;
  expect([pair.momentNm / 1e13, pair.cornerHz, pair.mwDeviation]).toEqual(
    [1, 4, (2 / 3) * Math.SQRT2].map((value) => expect.closeTo(value)),
  );
  const many = [1, 1.2, 1.4, 1.1, 30].map((size, index) => at(`S${index}`, size * 1e12));
  expect(eventSource(many, SETTINGS)!.outliers).toEqual(['S4']);
  expect(eventSource(many.slice(0, 1), SETTINGS)).toMatchObject({
    stationCount: 1,
    mwDeviation: null,
  });
});

test.each([10, 1.5])('noise alone gives no source, with %f s of it before P', (beforeS) => {
  const random = new Random(4);
  const fits = Array.from({ length: 60 }, () => {
    const traces = RECORD.traces.map((trace) => {
      const samples = Float64Array.from(trace.samples, () => random.normal(0, 50));
      return cutTrace({ ...trace, samples }, RECORD.arrivals.pUs - beforeS * 1e6, Infinity)!;
    });
    return measureSource({ ...RECORD, traces }, RESPONSES, null, SETTINGS).fits;
  });
  expect(fits.flat()).toHaveLength(0);
});

test('a record that claims to be in ground units is pointed out', () => {
  const traces = RECORD.traces.map((trace) => ({ ...trace, details: { unit: 'M/S' } }));
  const codesOf = (record) =>
    measureSource(record, RESPONSES, null, SETTINGS).notes.map(({ code }) => code);
  expect(codesOf({ ...RECORD, traces })).toContain('not-counts');
  expect(codesOf(RECORD)).not.toContain('not-counts');
});
