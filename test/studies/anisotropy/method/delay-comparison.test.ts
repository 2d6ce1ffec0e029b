import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { crossSpectrum } from '#studies/anisotropy/method/cross-spectrum';
import { agreements, delaysAlong } from '#studies/anisotropy/method/delay-comparison';
import { filterMotion, motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { drawnSplit, madeUpSplit, S_US } from '#test/made-up-splits';

const SHORT = { fromS: 0.15, toS: 0.3 };
const USED = { window: { fromS: -0.3, toS: 0.7 }, maxDelayS: 0.25, periodS: 1 / 12 };

function drawn(random: Random, more: object) {
  const truth = { ...drawnSplit(random, [12, 12], [0.03, 0.08]), pulse: 'ricker', ...more };
  const { motion } = motionAround(madeUpSplit(truth, random), S_US, null);
  return { truth, motion: filterMotion(motion, { lowHz: 4, highHz: 20, order: 2 }) };
}

test.each([75, 100])(
  'at %i samples a second, each method times a 12 Hz cycle within 2 ms',
  (rateHz) => {
    const random = new Random(rateHz);
    for (let run = 0; run < 8; run++) {
      const { truth, motion } = drawn(random, { rateHz, noise: 0.01 });
      const { delaysS, coherence } = delaysAlong(motion, truth.fastDeg, USED, SHORT);
      for (const delayS of Object.values(delaysS))
        expect(Math.abs(delayS - truth.delayS)).toBeLessThan(0.002);
      expect(coherence).toBeGreaterThan(0.95);
    }
  },
);

test('in noise, short windows give the true delay at least twice as often as the whole window', () => {
  const random = new Random(1994);
  const records = Array.from({ length: 60 }, () => {
    const { truth, motion } = drawn(random, { noise: 0.2 });
    return {
      ...delaysAlong(motion, truth.fastDeg, USED, SHORT),
      eyeDelayS: truth.delayS,
      snrClass: 'C',
    };
  });
  const [, whole, short] = agreements(records);
  expect(short.agreeing).toBeGreaterThanOrEqual(Math.max(20, 2 * whole.agreeing));
});

test('the sliding windows have the lengths that are set, and unset they leave old stamps alone', () => {
  const { truth, motion } = drawn(new Random(3), { rateHz: 100 });
  const { windows } = crossSpectrum(
    motion,
    truth.fastDeg,
    truth.delayS,
    USED.window,
    1 / 12,
    SHORT,
  );
  const lengthsMs = new Set(windows.map(({ fromS, toS }) => Math.round(1000 * (toS - fromS))));
  expect([...lengthsMs]).toEqual([150, 200, 250, 300]);
  expect(Object.keys(DEFAULT_SPLIT_SETTINGS)).not.toContain('phaseLengths');
});
