import { describe, expect, test } from 'vitest';
import { modulus, phaseRad } from '#core/complex';
import { evaluateResponse, geophone, responseAmplitudes, responseAt } from '#core/response';
import { removeResponse, simulateWoodAnderson } from '#core/signal/instrument';
import { expectClose, sampled } from '#test/signals';

const L4 = { naturalPeriodS: 1, damping: 0.28, generatorVPerMS: 275 };
const RATE_HZ = 100;
const COUNT = 6000;
const middle = (samples) => samples.subarray(2500, 3500);

/** Gain and phase of s² / (s² + 2hω0 s + ω0²). */
function pendulum(hz, periodS, damping) {
  const ratio = hz * periodS;
  const [re, im] = [1 - ratio ** 2, 2 * damping * ratio];
  return { gain: ratio ** 2 / Math.hypot(re, im), phase: Math.PI - Math.atan2(im, re) };
}

function wave(hz, amplitude, phase) {
  return sampled(COUNT, RATE_HZ, (s) => amplitude * Math.cos(2 * Math.PI * hz * s + phase));
}

/** What the L-4 writes when the ground is displaced by 1 µm × cos(2πft). */
function recorded(hz) {
  const { gain, phase } = pendulum(hz, 1, 0.28);
  const samples = wave(hz, 1e-6 * 2 * Math.PI * hz * 275 * gain, phase + Math.PI / 2);
  return { id: '...', startUs: 0, samplingRateHz: RATE_HZ, samples };
}

describe('a geophone', () => {
  test.each([
    [1, 0.28],
    [0.53, 1.6],
    [0.2, 1],
  ])('of period %f s and damping %f gives G / 2h at resonance', (naturalPeriodS, damping) => {
    const instrument = geophone({
      ...L4,
      naturalPeriodS,
      damping,
      amplifierGain: 250,
      countsPerV: 400,
    });
    const value = evaluateResponse(instrument, 1 / naturalPeriodS);
    expect(modulus(value) / ((275 * 250 * 400) / (2 * damping))).toBeCloseTo(1, 12);
    expect(phaseRad(value)).toBeCloseTo(Math.PI / 2, 12);
  });

  test('has the gain of its anti-alias filter, for each kind of motion', () => {
    const instrument = geophone({ ...L4, antiAlias: { cornerHz: 30, order: 5 } });
    const frequenciesHz = [0.2, 5, 30, 45];
    ['displacement', 'velocity', 'acceleration'].forEach((motion, derivative) => {
      const expected = frequenciesHz.map(
        (hz) =>
          (275 * pendulum(hz, 1, 0.28).gain * (2 * Math.PI * hz) ** (1 - derivative)) /
          Math.hypot(1, (hz / 30) ** 5),
      );
      expectClose(responseAmplitudes(instrument, frequenciesHz, motion), expected, 1e-8);
    });
  });
});

describe('removing the instrument', () => {
  const preFilterHz = [0.1, 0.2, 30, 40];

  test.each([0.5, 1, 8])('gives back ground motion at %f Hz', (hz) => {
    // Far below the tone there is only the taper's leakage, which three integrations would raise.
    const preFilterHz = [hz / 5, hz / 2.5, 30, 40];
    ['displacement', 'velocity', 'acceleration'].forEach((motion, derivative) => {
      const amplitude = 1e-6 * (2 * Math.PI * hz) ** derivative;
      const { samples } = removeResponse(recorded(hz), geophone(L4), motion, { preFilterHz });
      expectClose(
        middle(samples),
        middle(wave(hz, amplitude, (derivative * Math.PI) / 2)),
        1e-3 * amplitude,
      );
    });
  });

  test('the pre-filter halves the middle of its slope, and the water level limits the gain', () => {
    const peak = (hz, removal) =>
      Math.max(...middle(removeResponse(recorded(hz), geophone(L4), 'velocity', removal).samples)) /
      (2e-6 * Math.PI * hz);
    expect(peak(5, { preFilterHz: [4, 6, 30, 40] })).toBeCloseTo(0.5, 2);
    const resonance = 1 / (2 * 0.28 * Math.sqrt(1 - 0.28 ** 2));
    expect(peak(0.25, { waterLevelDb: 20 })).toBeCloseTo(
      pendulum(0.25, 1, 0.28).gain / (resonance / 10),
      2,
    );
  });

  test('the same sensor given in displacement, as in a pole-zero file, gives the same', () => {
    const inVelocity = geophone(L4);
    const inDisplacement = {
      ...inVelocity,
      motion: 'displacement',
      zeros: [...inVelocity.zeros, { re: 0, im: 0 }],
    };
    const [one, other] = [inVelocity, inDisplacement].map(
      (each) => removeResponse(recorded(0.2), each, 'velocity').samples,
    );
    expectClose(one, other, 1e-15);
  });

  test.each([0.5, 1.25, 8])(
    'a Wood-Anderson trace at %f Hz is that of its pendulum, in nm',
    (hz) => {
      const { gain, phase } = pendulum(hz, 0.8, 0.7);
      const { samples } = simulateWoodAnderson(recorded(hz), geophone(L4), { preFilterHz });
      expectClose(middle(samples), middle(wave(hz, 1000 * gain, phase)), 0.5);
    },
  );
});

test('a record gets the response of its own epoch, or none', () => {
  const epoch = (startUs, endUs) => ({ ...geophone(L4), id: 'XX.CALE..EHZ', startUs, endUs });
  const epochs = [epoch(0, 10), epoch(10, 20), epoch(30, null)];
  expect(responseAt(epochs, 'XX.CALE..EHZ', 10)).toBe(epochs[1]);
  expect(responseAt(epochs, '.CALE..EHZ', 1e15)).toBe(epochs[2]);
  expect(() => responseAt(epochs, 'XX.CALE..EHZ', 25)).toThrow(/covers/);
  expect(() => responseAt(epochs, 'YY.CALE..EHZ', 5)).toThrow(/no instrument response/);
});
