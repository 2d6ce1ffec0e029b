import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noiseBeforeP } from '#campaign/event-records/method/channel';
import { loadSensor } from '#campaign/records/load-sensor';
import { findPadding } from '#campaign/records/method/padding';
import { pickWithDoubts } from '#campaign/records/method/picking/picker';
import { checkWindow } from '#campaign/records/method/window-check';
import { Random } from '#core/random';
import { cutTrace } from '#core/signal/cut';
import { clamp } from '#core/statistics';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { measureSource } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
import { madeUpSensor } from '#test/made-up-quakes';
import { brunePulse, RESPONSES } from '#test/made-up-records';
import { isNear, madeUpSplit, S_US } from '#test/made-up-splits';
import { START_US } from '#test/made-up-waveforms';

const [, QUAKE] = madeUpSensor('A', [[5, 8, 20_000]], { lengthS: 20 });
const traceOf = (samples) => ({ ...QUAKE, samples });
const codes = (list) => list.map((one) => (one.problem ?? one).code);
const filled = (traces, fromUs: number, toUs: number, fill = 0) =>
  traces.map((trace) => ({
    ...trace,
    samples: trace.samples.map((value, at) => {
      const timeUs = trace.startUs + (1e6 * at) / trace.samplingRateHz;
      return timeUs >= fromUs && timeUs < toUs ? fill : value;
    }),
  }));

describe('padding', () => {
  test('is found wherever it is, be it zeros, the last value or a line', () => {
    const isFound = fc.property(
      fc.integer({ min: 520, max: 1500 }),
      fc.integer({ min: 15, max: 300 }),
      fc.constantFrom('zeros', 'last', 'line'),
      (first, length, kind) => {
        const samples = QUAKE.samples.slice();
        const [left, right] = [samples[first - 1], samples[first + length]];
        for (let at = 0; at < length; at++) {
          const line = left + ((right - left) * (at + 1)) / (length + 1);
          samples[first + at] = { zeros: 0, last: left, line }[kind];
        }
        const runs = findPadding(traceOf(samples));
        expect(Math.abs(runs[0].first - first)).toBeLessThanOrEqual(1);
        expect(Math.abs(runs.at(-1)!.end - first - length)).toBeLessThanOrEqual(1);
      },
    );
    fc.assert(isFound, { seed: 1985, numRuns: 100 });
  });

  test('is found where its value lies beyond all others, though that looks like a limit', () => {
    const samples = QUAKE.samples.slice().fill(99_999, 200, 350);
    expect(findPadding(traceOf(samples))).toEqual([{ first: 200, end: 350 }]);
  });

  test('is not found in coarse counts that were demeaned, detrended, scaled or tapered', () => {
    const changes = [
      (value) => value - 0.376,
      (value, at) => value - 1.1e-4 * at,
      (value) => value * 1.7e-9,
      (value, at) => value * Math.min(1, (at + 1) / 300),
    ];
    for (const [seed, change] of changes.entries())
      for (const size of [1, 3, 10]) {
        const random = new Random(seed);
        const counts = Array.from({ length: 20_000 }, () => Math.round(random.normal(0, size)));
        expect(findPadding(traceOf(Float32Array.from(counts, change)))).toEqual([]);
      }
  });

  test('is not found in a record, however coarse, nor in one without noise', () => {
    for (const step of [1, 10, 100, 1000])
      expect(findPadding(traceOf(QUAKE.samples.map((value) => value / step)))).toEqual([]);
    const cycle = Float32Array.from({ length: 2000 }, (_, at) =>
      at > 800 && at < 820 ? Math.sin((Math.PI * at) / 10) : 0,
    );
    expect(findPadding(traceOf(cycle))).toEqual([]);
  });
});

test("the analyst's word overrules the samples on clipping and on a spike", () => {
  const window = { fromUs: START_US + 7e6, toUs: START_US + 12e6 };
  const check = (trace) => checkWindow([trace], { window });
  const clipped = traceOf(QUAKE.samples.map((value) => clamp(value, -5000, 5000)));
  const spiked = traceOf(QUAKE.samples.map((value, at) => (at === 1100 ? 1e6 : value)));
  const kinds = (trace) => ['clipping', 'spike'].filter((kind) => check(trace)[kind]);
  expect([clipped, { ...QUAKE, clipVerdict: true }, spiked].map(kinds)).toEqual([
    ['clipping'],
    ['clipping'],
    ['spike'],
  ]);
  const overruled = [
    { ...clipped, clipVerdict: false },
    { ...spiked, notSpikesUs: [START_US + 11e6] },
  ];
  expect(overruled.map(kinds)).toEqual([[], []]);
});

describe('a source spectrum', () => {
  const record = brunePulse(
    { mw: 4, cornerHz: 2, distanceKm: 20, q: () => 300 },
    new Random(1),
    20,
  );
  const { pUs, sUs } = record.arrivals;
  const measured = (fromUs: number, toUs: number) =>
    measureSource(
      { ...record, traces: filled(record.traces, fromUs, toUs) },
      RESPONSES,
      null,
      DEFAULT_SOURCE_SETTINGS,
    );

  test('is refused if zeros follow S at once, and ends where they begin if that is late', () => {
    const early = measured(sUs + 0.05e6, Infinity);
    expect([early.fits, codes(early.refusals)]).toEqual([[], Array(3).fill('padding')]);
    const late = measured(sUs + 3e6, Infinity);
    expect(late.fits[0].estimate.mw).toBeCloseTo(4, 1);
    expect(codes(late.notes)).toEqual(Array(3).fill('padding'));
  });

  test('is not moved by a spike just before its window', () => {
    const traces = filled(record.traces, sUs - 1.2e6, sUs - 1.19e6, 1e8);
    const { fits } = measureSource({ ...record, traces }, RESPONSES, null, DEFAULT_SOURCE_SETTINGS);
    expect(fits[0].estimate.mw).toBeCloseTo(4, 1);
  });

  test('does not take padding for quiet noise', () => {
    const traces = filled(record.traces, -Infinity, pUs - 2e6);
    expect(noiseBeforeP({ ...record, traces }, traces[0].id, 5)!.startUs).toBeGreaterThanOrEqual(
      pUs - 2e6,
    );
  });
});

describe('splitting', () => {
  const truth = { frequencyHz: 8, fastDeg: 150, delayS: 0.062, polarizationDeg: 10 };
  const traces = madeUpSplit(truth, new Random(3));
  const measured = (own) =>
    measureSplitting(motionAround(own, S_US, null).motion, DEFAULT_SPLIT_SETTINGS).result;

  test('is refused for four zeros on S, and doubts padding in its noise or a record cut short', () => {
    expect(() => measured(filled(traces, S_US + 0.1e6, S_US + 0.15e6))).toThrow(/is padded/);
    expect(codes(measured(filled(traces, S_US - 2e6, S_US - 1.5e6)).doubts)).toContain('padding');
    expect(
      codes(measured(traces.map((trace) => cutTrace(trace, 0, S_US + 0.7e6))).doubts),
    ).toContain('gap');
    expect(measured(traces).doubts).toEqual([]);
  });

  test("takes a sensor's directions from its response, and says where its file differs", async () => {
    const turned = madeUpSplit({ ...truth, azimuthsDeg: [40, 130] }, new Random(3)).slice(0, 2);
    const level = (azimuthDeg: number) => ({ orientation: { azimuthDeg, dipDeg: 0 } });
    const loaded = await loadSensor({
      ...{ fromUs: -Infinity, toUs: Infinity, sources: [] },
      given: turned.map((trace, axis) => ({ ...trace, details: level(90 * axis) })),
      responses: turned.map(({ id }, axis) => ({ ...RESPONSES[0], id, ...level(40 + 90 * axis) })),
    });
    expect(isNear(measured(loaded.traces), truth)).toBe(true);
    expect(codes(motionAround(loaded.traces, S_US, null).notes)).toContain('orientations-differ');
  });
});

test('a pick that a hole has misled comes with a warning', () => {
  const sensor = madeUpSensor('A', [[16, 19, 2000]], { lengthS: 30 });
  const isHonest = fc.property(
    fc.integer({ min: 140, max: 200 }),
    fc.integer({ min: 1, max: 50 }),
    (from, length) => {
      const { picks, warnings } = pickWithDoubts(
        filled(sensor, START_US + from * 1e5, START_US + (from + length) * 1e5),
      );
      const missesS = picks.map(({ timeUs }, at) =>
        Math.abs((timeUs - START_US) / 1e6 - [16, 19][at]),
      );
      expect(warnings.length > 0 || (picks.length === 2 && Math.max(...missesS) < 0.3)).toBe(true);
    },
  );
  fc.assert(isHonest, { seed: 1985, numRuns: 25 });
});
