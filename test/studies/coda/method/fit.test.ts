import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codaQuality, fitCoda, fitDecay } from '#campaign/coda-decay/method/fit';
import { satoKernel } from '#campaign/coda-decay/method/models';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { mean, sampleDeviation } from '#core/statistics';

const SHAPES = {
  sato: (t: number, ts: number) => Math.sqrt((ts / t) * Math.log((t + ts) / (t - ts))),
  'aki-chouet': (t: number) => 1 / t,
};

function modelCoda(method: keyof typeof SHAPES, qOverF: number, sTravelS = 8, count = 60) {
  const lapseS = Array.from({ length: count }, (_, index) => sTravelS + index + 1);
  const amplitudes = lapseS.map(
    (t) => 7 * SHAPES[method](t, sTravelS) * Math.exp((-Math.PI * t) / qOverF),
  );
  return { lapseS, amplitudes, sTravelS };
}

const SATO_12 = { method: 'sato', windowS: 12 } as const;
const refusal = (coda, window = {}) =>
  attempt(() => fitCoda(coda, { ...SATO_12, ...window })).problem?.code;

test('K(2) is half the logarithm of 3', () => {
  expect(satoKernel(2)).toBeCloseTo(0.549306, 6);
});

test('each method recovers Q/f from its own closed form', () => {
  const recovers = fc.property(
    fc.constantFrom('sato', 'aki-chouet'),
    fc.double({ min: 10, max: 500, noNaN: true }),
    fc.double({ min: 1, max: 30, noNaN: true }),
    (method, qOverF, sTravelS) => {
      const { estimate } = fitCoda(modelCoda(method, qOverF, sTravelS), { method, windowS: 20 });
      expect(estimate.qOverF / qOverF).toBeCloseTo(1, 8);
      expect(estimate.quality).toBe('A');
    },
  );
  fc.assert(recovers, { seed: 1977, numRuns: 100 });
});

test("Sato's window starts after S, and Aki and Chouet's at twice its travel time", () => {
  const coda = modelCoda('sato', 50);
  expect(fitCoda(coda, SATO_12).estimate).toMatchObject({ fromS: 9, toS: 20, sampleCount: 12 });
  const late = fitCoda(coda, { method: 'aki-chouet', windowS: 12 }).estimate;
  expect(late).toMatchObject({ fromS: 16, toS: 28 });
});

test('either window may start anywhere', () => {
  const coda = modelCoda('sato', 50);
  const { estimate } = fitCoda(coda, { ...SATO_12, satoStartFactor: 1.5, startDelayS: 3 });
  expect(estimate).toMatchObject({ fromS: 15, toS: 27, qOverF: expect.closeTo(50, 6) });
  const late = fitCoda(coda, { method: 'aki-chouet', windowS: 7, startFactor: 3, startDelayS: 2 });
  expect(late.estimate).toMatchObject({ fromS: 26, toS: 33 });
});

test('surface waves spread as the square root of time', () => {
  const coda = modelCoda('aki-chouet', 50);
  const surface = {
    ...coda,
    amplitudes: coda.amplitudes.map((a, at) => a * Math.sqrt(coda.lapseS[at])),
  };
  const qOverF = (spreading?: number) =>
    fitCoda(surface, { method: 'aki-chouet', windowS: 20, spreading }).estimate.qOverF;
  expect(qOverF(0.5)).toBeCloseTo(50, 6);
  expect(qOverF()).toBeGreaterThan(65);
});

test('a coda that is flat within chance has no Q, but gives its slope', () => {
  const coda = modelCoda('aki-chouet', -1000);
  const flat = { ...coda, amplitudes: coda.amplitudes.map((a, at) => a * (at % 2 ? 1.1 : 0.9)) };
  const window = { method: 'aki-chouet', windowS: 20 } as const;
  expect(fitDecay(flat, window)).toMatchObject({ flat: { fOverQ: expect.closeTo(-0.001, 6) } });
  expect(refusal(flat, window)).toBe('coda-grows');
  expect(() => fitDecay(coda, window)).toThrow(/coda grows/);
});

test('the stated error matches the scatter of Q/f over noisy codas', () => {
  const [random, clean] = [new Random(7), modelCoda('sato', 50)];
  const estimates = Array.from({ length: 1000 }, () => {
    const amplitudes = clean.amplitudes.map((value) => value * Math.exp(random.normal(0, 0.08)));
    return fitCoda({ ...clean, amplitudes }, { ...SATO_12, windowS: 20 }).estimate;
  });
  const scatter = sampleDeviation(estimates.map(({ qOverF }) => qOverF))!;
  expect(
    Math.abs(mean(estimates.map(({ qOverFError }) => qOverFError)) / scatter - 1),
  ).toBeLessThan(0.08);
});

test('quality changes at 0.60 and 0.75', () => {
  expect([0.76, 0.75, -0.6, 0.59].map(codaQuality)).toEqual(['A', 'B', 'B', 'C']);
});

test('what cannot give Q is refused with its reason', () => {
  const coda = modelCoda('sato', 50);
  const growing = { ...coda, amplitudes: coda.lapseS };
  expect(refusal(growing)).toBe('coda-grows');
  expect(refusal(growing, { method: 'aki-chouet' })).toBe('coda-grows');
  expect(refusal(modelCoda('sato', 50, 8, 11))).toBe('window-past-end');
  expect(refusal(modelCoda('sato', 50, 8, 12))).toBeUndefined();
  expect(refusal({ ...coda, sTravelS: -1 })).toBe('s-before-origin');
  expect(refusal({ ...coda, sTravelS: 1 })).toBe('window-before-start');
  expect(refusal(coda, { windowS: 3 })).toBe('too-few-samples');
  expect(refusal({ ...coda, amplitudes: coda.amplitudes.map((a, at) => (at === 5 ? 0 : a)) })).toBe(
    'no-amplitude',
  );
});
