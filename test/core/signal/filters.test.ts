import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '#core/random';
import { butterworth } from '#core/signal/butterworth';
import { cosineTaper, demean, detrend } from '#core/signal/condition';
import { amplitudeSpectrum, fourier, inverseFourier } from '#core/signal/fourier';
import { expectClose, sampled } from '#test/signals';

const RATE_HZ = 100;
const warp = (hz) => Math.tan((Math.PI * hz) / RATE_HZ);
const impulse = (at) => new Float64Array(8192).fill(1, at, at + 1);

/** `sosfilt` of `iirfilter(order, corners, ftype='butter')`, the calls behind ObsPy's filters. */
const SCIPY = [
  [
    { lowHz: 1, highHz: 20 },
    [0.039602662653, 0.186867923123, 0.33975696617, 0.254001270318, -0.046180390724],
  ],
  [
    { lowHz: 2, highHz: 8, order: 3 },
    [0.004750523611, 0.024147692716, 0.056584208801, 0.084216178877, 0.091086994098],
  ],
  [
    { lowHz: 1, order: 3 },
    [0.939091652312, -0.117990393257, -0.110461901567, -0.103181567078, -0.096149190434],
  ],
  [
    { highHz: 10 },
    [0.004824343358, 0.030728717768, 0.090594681955, 0.167944821845, 0.224641271344],
  ],
];

function butterworthGain(hz, { lowHz, highHz, order }) {
  const [w, low, high] = [hz, lowHz, highHz].map(warp);
  const x = !lowHz ? w / high : !highHz ? low / w : (w * w - low * high) / (w * (high - low));
  return 1 / Math.sqrt(1 + x ** (2 * order));
}

describe('Butterworth filters', () => {
  test('have the closed-form gain, squared when run both ways', () => {
    const filters = fc.record({
      lowHz: fc.constantFrom(null, 1, 3, 8),
      highHz: fc.constantFrom(null, 10, 25, 45),
      order: fc.integer({ min: 1, max: 8 }),
      isZeroPhase: fc.boolean(),
    });
    const property = fc.property(filters, (filter) => {
      fc.pre(filter.lowHz !== null || filter.highHz !== null);
      const { frequenciesHz, amplitudes } = amplitudeSpectrum(
        butterworth(impulse(4096), RATE_HZ, filter),
        RATE_HZ,
      );
      const gains = frequenciesHz.map(
        (hz) => butterworthGain(hz, filter) ** (filter.isZeroPhase ? 2 : 1) / RATE_HZ,
      );
      expectClose(amplitudes, gains, 1e-9);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  test.each(SCIPY)('give the impulse response of SciPy 1.17 for %o', (filter, expected) => {
    expectClose(butterworth(impulse(0), RATE_HZ, filter).subarray(0, 5), expected, 1e-11);
  });

  test('run both ways, leave a pulse symmetric about its time', () => {
    const out = butterworth(impulse(4096), RATE_HZ, { lowHz: 2, highHz: 10, isZeroPhase: true });
    expectClose(out.slice(3996, 4096).reverse(), out.slice(4097, 4197), 1e-12);
  });

  test('drop a high corner at Nyquist, and refuse a band that cannot be', () => {
    const run = (filter) => butterworth(impulse(0), RATE_HZ, filter);
    expectClose(run({ lowHz: 5, highHz: 50 }), run({ lowHz: 5 }), 0);
    expect(() => run({ lowHz: 50, highHz: 60 })).toThrow(/Nyquist/);
    expect(() => run({ lowHz: 5, highHz: 2 })).toThrow(/low one below/);
  });
});

test('the mean and the least-squares line come off', () => {
  expectClose(demean(new Int32Array([1, 2, 6])), [-2, -1, 3], 1e-12);
  expectClose(detrend([1, -2, 1].map((value, index) => value + 7 - 3 * index)), [1, -2, 1], 1e-12);
});

test('the taper is half a Hann window at each end', () => {
  const rise = [0, 0.5 - Math.SQRT1_2 / 2, 0.5, 0.5 + Math.SQRT1_2 / 2];
  expectClose(
    cosineTaper(new Array(10).fill(1), 0.4),
    [...rise, 1, 1, ...[...rise].reverse()],
    1e-12,
  );
});

describe('Fourier transforms', () => {
  test.each([1, 3, 8, 13, 32])('of %i samples equal the defining sum, and invert', (count) => {
    const random = new Random(count);
    const samples = Array.from({ length: count }, () => random.normal());
    const spectrum = fourier(samples);
    const size = 2 * (spectrum.re.length - 1);
    const direct = (wave) =>
      spectrum.re.map((_, k) =>
        samples.reduce((total, x, n) => total + x * wave((-2 * Math.PI * k * n) / size), 0),
      );
    expectClose(spectrum.re, direct(Math.cos), 1e-12);
    expectClose(spectrum.im, direct(Math.sin), 1e-12);
    expectClose(inverseFourier(spectrum, count), samples, 1e-12);
  });

  test("a Gaussian's amplitude spectrum is its continuous transform", () => {
    const pulse = sampled(500, RATE_HZ, (s) => Math.exp(-Math.PI * ((s - 2) / 0.1) ** 2));
    const { frequenciesHz, amplitudes } = amplitudeSpectrum(pulse, RATE_HZ);
    expectClose(
      amplitudes,
      frequenciesHz.map((hz) => 0.1 * Math.exp(-Math.PI * (0.1 * hz) ** 2)),
      1e-12,
    );
  });
});
