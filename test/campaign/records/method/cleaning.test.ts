import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestSwing } from '#campaign/records/method/amplitude';
import { findClipping } from '#campaign/records/method/clipping';
import { applyMends } from '#campaign/records/method/mends';
import { processSensor } from '#campaign/records/method/processing';
import { spectrogram, stretchSpectrum } from '#campaign/records/method/spectrogram';
import { findMends } from '#campaign/records/method/spikes';
import { geophone } from '#core/response';
import { madeUpSensor, secondsOf } from '#test/made-up-quakes';
import { expectClose, sampled } from '#test/signals';

const quake = (seed = 1) => madeUpSensor('A', [[20, 23, 5000]], { seed })[0];
const tone = (hz: number, amplitude: number, id = '.A..EHZ') => ({
  id,
  startUs: 0,
  samplingRateHz: 100,
  samples: sampled(3000, 100, (s) => amplitude * Math.sin(2 * Math.PI * hz * s + 0.3)),
});

describe('mending', () => {
  test('takes out a spike or dropout anywhere in the noise, and touches nothing else', () => {
    const places = fc.integer({ min: 20, max: 1950 });
    const mended = fc.property(
      places,
      fc.constantFrom(1, 2, 3, 30),
      fc.constantFrom(-2048, 0, 900),
      (at, width, value) => {
        const clean = quake(at);
        const trace = { ...clean, samples: clean.samples.slice().fill(value, at, at + width) };
        const mends = findMends(trace);
        expect(
          mends.map((mend) => [Math.round(100 * secondsOf(mend)), mend.values.length]),
        ).toEqual([[at, width]]);
        expectClose(applyMends(trace, mends).samples, clean.samples, 35);
        expect(trace.samples[at]).toBe(value);
      },
    );
    fc.assert(mended, { seed: 302, numRuns: 25 });
  });

  test('leaves a ringing onset and a step alone', () => {
    const trace = madeUpSensor('A', [])[0];
    for (let at = 0; at < 40; at++) trace.samples[1000 + at] += 1e5 * (-0.6) ** at;
    for (let at = 3000; at < 6000; at++) trace.samples[at] += 5000;
    expect(findMends(trace)).toEqual([]);
  });
});

describe('clipping', () => {
  test('is found at exactly the samples that were cut, whatever the limit', () => {
    for (const limit of [2047, 4000]) {
      const samples = quake().samples.map((value) => Math.min(value, limit));
      const flagged = findClipping(samples).flatMap(({ first, end }) => [
        ...samples.subarray(first, end),
      ]);
      expect(flagged.filter((value) => value === limit)).toEqual(
        [...samples].filter((value) => value === limit),
      );
      expect(Math.min(...flagged)).toBeGreaterThan(0.998 * limit);
    }
  });

  test('is not seen in a free earthquake, coarse noise or a steady tone', () => {
    const noise = madeUpSensor('A', [])[0].samples.map((value) => value >> 3);
    for (const samples of [
      quake().samples,
      noise,
      tone(0.2, 1e4).samples,
      tone(5, 1e4).samples.map(Math.round),
    ])
      expect(findClipping(samples)).toEqual([]);
  });
});

test('the swing of a tone is twice its amplitude, though no sample is on a crest', () => {
  const swing = largestSwing(tone(7.3, 40), 1e6, 9e6)!;
  expect(swing.peakToPeak).toBeCloseTo(80, 0);
  expect(swing.periodS).toBeCloseTo(1 / 7.3, 3);
});

test('motion toward the north-east, from a source in the south-west, is all radial', () => {
  const response = {
    value: {
      ...geophone({ naturalPeriodS: 1, damping: 0.7, generatorVPerMS: 100 }),
      id: null,
      startUs: null,
      endUs: null,
    },
  };
  const recorded = [tone(10, 0), tone(10, 1, '.A..EHN'), tone(10, 1, '.A..EHE')].map((trace) => ({
    ...trace,
    isClipped: false,
    response,
  }));
  const { traces, problems } = processSensor(recorded, { output: 'velocity', filter: null }, 225);
  expect(problems).toEqual([]);
  expect(traces.map(({ id, details }) => `${id} ${details?.unit}`)).toEqual([
    '.A..EHZ m/s',
    '.A..EHR m/s',
    '.A..EHT m/s',
  ]);
  expect(largestSwing(traces[1], 10e6, 20e6)!.peakToPeak).toBeCloseTo((2 * Math.SQRT2) / 100, 3);
  expectClose(traces[2].samples, new Float64Array(3000), 1e-12);
  expect(
    processSensor(recorded.slice(1), { output: 'counts', filter: null }, 225).problems[0].code,
  ).toBe('cannot-rotate');
});

test('a tone stands at its frequency in the spectrum and the spectrogram', () => {
  const { samples } = tone(12.5, 2);
  const { frequenciesHz, amplitudes } = stretchSpectrum(samples, 100);
  // Half the amplitude, times 30 s less what the taper takes.
  expect(amplitudes[frequenciesHz.indexOf(12.5)]).toBeCloseTo(28.5, 1);
  for (const column of spectrogram(samples, 100, 5))
    expect(column.indexOf(Math.max(...column)) / (column.length - 1)).toBe(12.5 / 50);
});
