import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { DEFAULT_RELOCATION_SETTINGS as settings } from '#studies/relocation/method/settings';
import { correlateStation } from '#studies/relocation/method/waveforms/correlate';
import { correlationPeak } from '#studies/relocation/method/waveforms/peak';
import { madeUpWavelet } from '#test/made-up-fault';

/** P truly comes `trueS` after the origin, and is picked at 5 s. */
function recording(event, trueS, wavelet, samplingRateHz, random, details = undefined) {
  const startUs = Math.round(random.uniform(0, 1e5));
  const samples = Float64Array.from(
    { length: 14 * samplingRateHz },
    (_, at) => wavelet(startUs / 1e6 + at / samplingRateHz - trueS) + random.normal(0, 0.002),
  );
  return {
    event,
    P: { timeUs: 5e6, travelS: 5, isPicked: true },
    S: { timeUs: 9e6, travelS: 9, isPicked: false },
    traces: [{ id: 'XX.A..EHZ', startUs, samplingRateHz, samples, details }],
  };
}

function correlated(recordings, faults = []) {
  return correlateStation([recordings], [[0, 1]], settings, ({ code }) => faults.push(code));
}

test.each([
  [40, 40],
  [100, 100],
  [250, 250],
  [100, 50],
])('a known shift is found to a tenth of a sample, at %i and %i Hz', (oneHz, otherHz) => {
  const random = new Random(oneHz);
  for (let trial = 0; trial < 25; trial++) {
    const [wavelet, shiftS] = [madeUpWavelet(trial), random.uniform(-0.12, 0.12)];
    const [found] = correlated([
      recording(0, 5, wavelet, oneHz, random),
      recording(1, 5 + shiftS, wavelet, otherHz, random),
    ]);
    expect(Math.abs(found.differenceS + shiftS) * oneHz).toBeLessThan(0.1);
  }
});

test('the pick of the second event serves where the first has none', () => {
  const [random, wavelet] = [new Random(1), madeUpWavelet(1)];
  const first = recording(0, 5.3, wavelet, 100, random);
  first.P.isPicked = false;
  const [found] = correlated([first, recording(1, 5, wavelet, 100, random)]);
  expect(found.differenceS).toBeCloseTo(0.3, 3);
});

test('a tracing is correlated within the band of its paper, and not where it is unsure', () => {
  const [random, wavelet] = [new Random(1), madeUpWavelet(4, [1, 3])];
  const traced = (event, trueS, unsure = []) =>
    recording(event, trueS, wavelet, 50, random, { paper: { highestHz: 4, unsure } });
  expect(correlated([traced(0, 5), traced(1, 5.05)])[0].differenceS).toBeCloseTo(-0.05, 2);
  const faults = [];
  const masked = traced(1, 5.05, [{ fromUs: 5.2e6, toUs: 5.3e6 }]);
  expect(correlated([traced(0, 5), masked], faults)).toEqual([]);
  expect(faults).toHaveLength(1);
});

test('unlike waveforms, and a channel that is upside down, give no time', () => {
  const [random, wavelet] = [new Random(1), madeUpWavelet(1)];
  const first = recording(0, 5, wavelet, 100, random);
  const noise = (afterS) => (afterS > 0 ? random.normal() : 0);
  for (const other of [noise, (afterS) => -wavelet(afterS)])
    expect(correlated([first, recording(1, 5, other, 100, random)])[0].differenceS).toBeNull();
});

test('a peak at the edge of the search, or with a rival, is not clear', () => {
  const sampled = (length, valueAt) => [Float64Array.from({ length }, (_, at) => valueAt(at))];
  const pulse = (length, top) => sampled(length, (at) => Math.exp(-(((at - top) / 4) ** 2)));
  expect(correlationPeak(pulse(30, 15), pulse(50, 25)).isClear).toBe(true);
  expect(correlationPeak(pulse(30, 15), pulse(50, 37)).isClear).toBe(false);
  expect(
    correlationPeak(
      sampled(30, Math.sin),
      sampled(50, (at) => Math.sin(at - 3)),
    ).isClear,
  ).toBe(false);
});
