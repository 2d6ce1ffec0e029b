import { expect, test } from 'vitest';
import { Random } from '#core/random';
import type { Trace } from '#core/trace';
import { axialGapDeg } from '#studies/anisotropy/method/axial';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { drawnSplit, isNear, madeUpSplit, S_US } from '#test/made-up-splits';

const PLAIN = { frequencyHz: 9, fastDeg: 40, delayS: 0.071, polarizationDeg: 85 };

function measured(traces: Trace[], northDeg: number | null = null) {
  return measureSplitting(motionAround(traces, S_US, northDeg).motion, DEFAULT_SPLIT_SETTINGS)
    .result;
}

test('15 in 16 pulses of 7 to 12 Hz come within 8° and 4 ms, by each method that gives a delay', () => {
  const random = new Random(75);
  const runs = Array.from({ length: 32 }, () => {
    const truth = drawnSplit(random, [7, 12], [0.03, 0.12]);
    return { truth, result: measured(madeUpSplit(truth, random)) };
  });
  expect(
    runs.filter(({ truth, result }) => isNear(result, truth) && result.grade <= 'B').length,
  ).toBeGreaterThanOrEqual(30);
  for (const method of ['rotationCorrelation', 'crossSpectrum'] as const)
    expect(
      runs.filter(({ truth, result }) => isNear(result.methods[method], truth)).length,
    ).toBeGreaterThanOrEqual(30);
});

test('at 2 Hz, in coda, 15 in 16 agree within 15° and 0.03 s, and none skips a cycle', () => {
  const random = new Random(2);
  const runs = Array.from({ length: 16 }, () => {
    const truth = { ...drawnSplit(random, [1.6, 2.5], [0.1, 0.4]), coda: 0.05 };
    return { truth, result: measured(madeUpSplit(truth, random)) };
  });
  const within = (deg: number) =>
    runs.filter(({ truth, result }) => isNear(result, truth, deg, 0.03));
  expect(within(15).length).toBeGreaterThanOrEqual(15);
  expect(within(20)).toHaveLength(16);
});

test('a delay of a twelfth of the period, between two steps of the search, does not turn the direction', () => {
  const truth = { ...PLAIN, frequencyHz: 1.6, delayS: 0.054, rateHz: 50, noise: 0.001 };
  expect(
    isNear(measured(madeUpSplit({ ...truth, pulse: 'damped' }, new Random(1))), truth, 3, 0.002),
  ).toBe(true);
});

test.each([
  ['along the fast axis', { polarizationDeg: 40 }],
  ['along the slow axis', { polarizationDeg: 130 }],
  ['in rock without cracks', { delayS: 0 }],
  ['without noise', { delayS: 0, noise: 0 }],
])('a wave polarized %s is a null, with no delay', (_, change) => {
  const truth = { ...PLAIN, ...change };
  const result = measured(madeUpSplit(truth, new Random(8)));
  expect(result).toMatchObject({ isNull: true, fastDeg: null, delayS: null });
  expect(axialGapDeg(result.polarizationDeg, truth.polarizationDeg)).toBeLessThan(3);
});

test('the null that a nearly dead horizontal makes is graded D, with the reason', () => {
  const [north, ...rest] = madeUpSplit(PLAIN, new Random(8));
  const faint = { ...north, samples: north.samples.map((value) => value / 50) };
  expect(measured([faint, ...rest])).toMatchObject({
    isNull: true,
    grade: 'D',
    doubts: [{ code: 'faint-horizontal' }],
  });
});

test('noise alone is never graded A or B', () => {
  const random = new Random(9);
  for (let run = 0; run < 4; run++)
    expect(measured(madeUpSplit({ ...PLAIN, lateS: 99, coda: 0.1 }, random)).grade).toMatch(/[CD]/);
});

test('the aspect ratio finds the fast wave while it is alone', () => {
  const { methods } = measured(madeUpSplit({ ...PLAIN, delayS: 0.11, noise: 0.01 }, new Random(1)));
  expect(axialGapDeg(methods.aspectRatio!.fastDeg, 40)).toBeLessThan(8);
});

test('components that start at different times, between samples, are aligned', () => {
  expect(
    isNear(measured(madeUpSplit({ ...PLAIN, leadsS: [6, 5.207, 4.5] }, new Random(1))), PLAIN),
  ).toBe(true);
});

test('channels 1 and 2 are rotated by their stated azimuths, and refused without', () => {
  const turned = { ...PLAIN, azimuthsDeg: [310, 40], channels: ['EH1', 'EH2', 'EHZ'] };
  const traces = madeUpSplit(turned, new Random(1));
  const described = traces.map((trace, axis) =>
    axis < 2
      ? { ...trace, details: { orientation: { azimuthDeg: turned.azimuthsDeg[axis], dipDeg: 0 } } }
      : trace,
  );
  expect(isNear(measured(described), PLAIN)).toBe(true);
  expect(isNear(measured(traces, 310), PLAIN)).toBe(true);
  expect(() => measured(traces)).toThrow(/direction of XX.CRK..EH1 is not known/);
  expect(
    isNear(measured(madeUpSplit({ ...PLAIN, azimuthsDeg: [25, 115] }, new Random(1)), 25), PLAIN),
  ).toBe(true);
});

test('a missing horizontal, unequal rates and a wrong S time get clear messages', () => {
  const [north, east, up] = madeUpSplit(PLAIN, new Random(1));
  expect(() => measured([north, up])).toThrow(/horizontal component is missing/);
  expect(() => measured([north, { ...east, samplingRateHz: 50 }, up])).toThrow(
    /unequal sampling rates.*50 Hz/,
  );
  expect(() => motionAround([north, east, up], S_US + 60e6, null)).toThrow(/outside the record/);
  expect(motionAround([north, east], S_US, null).notes[0].code).toBe('no-vertical');
});
