import { expect, test } from 'vitest';
import { Geometry, moved, zoomed } from '#page/plots/waveform/geometry';
import { tableOfLanes } from '#page/plots/waveform/numbers';
import { outlineOf } from '#page/plots/waveform/outline';
import { thinned } from '#studies/detection/method/outline';

const DAY = { fromUs: 0, toUs: 86_400e6 };

test('zooming keeps the time under the pointer, and the view stays inside the record', () => {
  expect(zoomed({ fromUs: 10e6, toUs: 20e6 }, 0.5, 12e6, DAY)).toEqual({
    fromUs: 11e6,
    toUs: 16e6,
  });
  expect(zoomed({ fromUs: 10e6, toUs: 20e6 }, 1e9, 12e6, DAY)).toEqual(DAY);
  expect(moved({ fromUs: 10e6, toUs: 20e6 }, -60e6, DAY)).toEqual({ fromUs: 0, toUs: 10e6 });
});

test.each([1, 10, 1000, 80_000])(
  'a lone peak is drawn at its time in a view of %i s',
  (lengthS) => {
    const samples = new Int32Array(500_000);
    samples[123_456] = 7;
    const trace = { id: '', startUs: 40_000e6, samplingRateHz: 100, samples };
    const fromUs = 41_234.56e6 - 0.3e6 * lengthS;
    const geometry = new Geometry([], { fromUs, toUs: fromUs + 1e6 * lengthS }, 1000, 300, false);
    const { x, stepX, max } = outlineOf(trace, geometry, 2)!;
    expect(Math.abs(x + stepX * Array.from(max).indexOf(7) - 300)).toBeLessThanOrEqual(0.501);
  },
);

test('the names of stations at one distance do not overlap, and stay in the section', () => {
  const lanes = [5, 40, 40, 40, 20].map((position) => ({ position }));
  const ys = new Geometry(lanes, DAY, 1000, 124, true).captionYs(13).sort((a, b) => a - b);
  for (let at = 1; at < ys.length; at++) expect(ys[at] - ys[at - 1]).toBeGreaterThanOrEqual(13);
  expect(ys[0]).toBeGreaterThan(0);
  expect(ys[4]).toBeLessThan(100);
});

test('the numbers of a thinned trace say that they are extremes, and samples need no such word', () => {
  const samples = Int32Array.from({ length: 300 }, (_, at) => at);
  const trace = { id: 'X', startUs: 0, samplingRateHz: 100, samples };
  const tableOf = (one) =>
    tableOfLanes([{ id: 'X', label: 'X', traces: [one] }], { fromUs: 0.7e6, toUs: 1.8e6 });
  expect(tableOf(thinned(trace, 1e6)).rows.map((row) => [row[2], row[4]])).toEqual([
    [99, 'maximum of 1 s'],
    [100, 'minimum of 1 s'],
    [199, 'maximum of 1 s'],
  ]);
  expect(tableOf(trace).columns).not.toContain('kind');
});
