import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { stackCorrelations } from '#studies/detection/method/correlation';
import { onGrid } from '#studies/detection/method/match-grid';
import { thinned } from '#studies/detection/method/outline';
import { sampled } from '#test/signals';

test('correlation by FFT is the sum worked directly, beside a huge shock and across a gap', () => {
  const random = new Random(3);
  const series = Float32Array.from({ length: 3000 }, (_, at) =>
    at >= 2000 && at < 2300 ? 0 : random.normal() * (at > 700 && at < 760 ? 1e6 : 1),
  );
  const shapes = [-7, 0, 333].map((offset) => {
    const raw = Float32Array.from({ length: 150 }, () => random.normal());
    const norm = Math.hypot(...raw);
    return {
      offset,
      shape: raw.map((value) => value / norm),
      stack: new Float32Array(2600).fill(1),
    };
  });
  stackCorrelations(series, shapes);
  for (const { offset, shape, stack } of shapes) {
    const misses = [...stack].map((value, at) => {
      const part = at + offset < 0 ? [] : [...series.subarray(at + offset, at + offset + 150)];
      const dot = part.reduce((total, sample, step) => total + sample * shape[step], 0);
      return Math.abs(value - 1 - (part.length === 150 ? dot / Math.hypot(...part) || 0 : 0));
    });
    expect(Math.max(...misses)).toBeLessThan(2e-3);
  }
});

test('one ground motion comes to the same grid from any rate and start', () => {
  const [usual, ...others] = [
    [100, 0],
    [250, 1300],
    [62.5, -7100],
  ].map(([samplingRateHz, startUs]) => {
    const samples = sampled(20 * samplingRateHz, samplingRateHz, (s) =>
      Math.sin(11 * Math.PI * (s + startUs / 1e6)),
    );
    return onGrid([{ id: 'X', startUs, samplingRateHz, samples }], 10e6, 200);
  });
  expect(Math.max(...usual)).toBeCloseTo(1, 1);
  // The filter's phase varies a little with the rate. Half a step of the grid would give 0.34.
  for (const other of others)
    expect(Math.max(...other.map((value, at) => Math.abs(value - usual[at])))).toBeLessThan(0.15);
});

test('thinning keeps a single spike, at its time', () => {
  const samples = new Int32Array(10_000);
  samples[7777] = -5;
  const thin = thinned({ id: 'X', startUs: 0, samplingRateHz: 100, samples }, 1e6);
  expect(thin.samples).toHaveLength(200);
  expect(thin.startUs / 1e6 + thin.samples.indexOf(-5) / thin.samplingRateHz).toBe(77.25);
});
