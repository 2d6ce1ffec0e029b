import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alignTraces, cutTrace, mergeTraces } from '#core/signal/cut';
import { MinMaxPyramid } from '#core/signal/min-max';
import { delaySamples, resampleTrace } from '#core/signal/resample';
import { toRadialTransverse, toRayFrame, toUpNorthEast } from '#core/signal/rotate';
import { sampleTimeUs } from '#core/trace';
import { madeUpTrace } from '#test/made-up-waveforms';
import { expectClose, sampled } from '#test/signals';

const SEEDED = { seed: 3, numRuns: 50 };
const trace = madeUpTrace({ samplingRateHz: 75 });
const piece = (first, last) =>
  cutTrace(trace, sampleTimeUs(trace, first), sampleTimeUs(trace, last));
const inner = (samples) => samples.subarray(60, -60);

function sine(hz, samplingRateHz, startS = 0, count = 400) {
  const samples = sampled(count, samplingRateHz, (s) => Math.sin(2 * Math.PI * hz * (s + startS)));
  return { id: '...', startUs: Math.round(startS * 1e6), samplingRateHz, samples };
}

describe('cutting and merging', () => {
  test('a cut includes both ends, and is null outside the trace', () => {
    expect(piece(1, 5).samples).toEqual(trace.samples.subarray(1, 6));
    expect(piece(-9, 900)).toEqual(trace);
    expect(piece(600, 700)).toBeNull();
  });

  test('pieces that meet or overlap merge back, in any order', () => {
    const property = fc.property(fc.integer({ min: 50, max: 500 }), fc.nat(40), (at, overlap) => {
      expect(mergeTraces([piece(at + 1 - overlap, 599), piece(5, 20), piece(0, at)])).toEqual([
        trace,
      ]);
    });
    fc.assert(property, SEEDED);
  });

  test('a gap, or an overlap that differs, keeps traces apart', () => {
    const changed = {
      ...piece(90, 200),
      samples: piece(90, 200).samples.map((value) => value + 1),
    };
    expect(mergeTraces([piece(0, 100), piece(102, 200)])).toHaveLength(2);
    expect(mergeTraces([piece(0, 100), changed])).toHaveLength(2);
  });

  test('aligning cuts to the shared time, and interpolates only what is off the grid', () => {
    expect(alignTraces([piece(0, 300), piece(75, 599)])).toEqual([piece(75, 300), piece(75, 300)]);
    expect(alignTraces([piece(0, 10), piece(20, 30)])).toBeNull();
    const [first, ...others] = alignTraces([
      sine(7, 100),
      sine(7, 100, 0.2137),
      sine(7, 250, 0, 1100),
    ]);
    expect(first.startUs).toBe(220_000);
    for (const other of others) expectClose(inner(other.samples), inner(first.samples), 1e-3);
  });
});

describe('resampling', () => {
  test.each([1, 12, 40])('delays a %i Hz sine by a fraction of a sample', (hz) => {
    expectClose(
      inner(delaySamples(sine(hz, 100).samples, 2.37)),
      inner(sine(hz, 100, -0.0237).samples),
      1e-3,
    );
  });

  test('keeps the pass band, and lets nothing alias', () => {
    expectClose(
      inner(resampleTrace(sine(30, 100), 250).samples),
      inner(sine(30, 250, 0, 998).samples),
      1e-3,
    );
    expectClose(
      inner(resampleTrace(sine(14, 100), 40).samples),
      inner(sine(14, 40, 0, 160).samples),
      1e-3,
    );
    expectClose(inner(resampleTrace(sine(20.5, 100), 40).samples), new Float64Array(40), 1e-3);
  });
});

describe('rotation', () => {
  test('from a source in the east, radial is west and transverse is north', () => {
    const { radial, transverse } = toRadialTransverse([1, 0], [0, 1], 90);
    expectClose([...radial, ...transverse], [0, -1, 1, 0], 1e-12);
  });

  test('a P wave from the south at 30° lies along L, and upward motion has a positive Q', () => {
    const { l, q, t } = toRayFrame(
      { up: [Math.sqrt(0.75), 1], north: [0.5, 0], east: [0, 0] },
      180,
      30,
    );
    expectClose([l[0], q[0], t[0], q[1]], [1, 0, 0, 0.5], 1e-12);
  });

  test('an upside-down vertical and skewed horizontals give the ground motion', () => {
    const component = (value, azimuthDeg, dipDeg) => ({
      samples: [value],
      orientation: { azimuthDeg, dipDeg },
    });
    const [down, south] = [component(-2, 0, 90), component(-3, 180, 0)];
    const { up, north, east } = toUpNorthEast([component(8 * Math.SQRT1_2, 45, 0), down, south]);
    expectClose([...up, ...north, ...east], [2, 3, 5], 1e-12);
    expect(() => toUpNorthEast([down, south, component(3, 0, 0)])).toThrow(
      /three different directions/,
    );
  });
});

test("each column of a plot holds its samples' extremes", () => {
  const { samples } = madeUpTrace({ count: 10_007 });
  const pyramid = new MinMaxPyramid(samples);
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(
    whole(-500, 10_000),
    whole(1, 6000),
    whole(1, 6),
    (from, width, count) => {
      const { min, max } = pyramid.columns(from, from + width * count, count);
      for (let column = 0; column < count; column++) {
        const own = samples.subarray(
          ...[column, column + 1].map((edge) => Math.max(0, from + edge * width)),
        );
        expect([min[column], max[column]]).toEqual(
          own.length ? [Math.min(...own), Math.max(...own)] : [NaN, NaN],
        );
      }
    },
  );
  fc.assert(property, SEEDED);
});
