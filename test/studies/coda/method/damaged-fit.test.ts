import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codaOfEnvelope } from '#campaign/coda-decay/method/envelope';
import { fitCoda } from '#campaign/coda-decay/method/fit';
import { attempt } from '#core/problem';
import { addSeconds } from '#core/time';
import {
  damageAt,
  withDamage,
  withoutDamage,
} from '#studies/paper/method/hand-envelope/damaged-stretches';

const [Q_OVER_F, S_TRAVEL_S] = [60, 8];

/** Sato's closed form for 20 s after S. Damaged rows hold nonsense. */
function fitWith(damagedRows: number[], scatter = 0) {
  const rows = Array.from({ length: 20 }, (_, at) => {
    const lapseS = S_TRAVEL_S + at + 1;
    const alpha = lapseS / S_TRAVEL_S;
    const kernel = Math.log((alpha + 1) / (alpha - 1)) / alpha;
    const mm = Math.sqrt(kernel) * Math.exp((-Math.PI * lapseS) / Q_OVER_F + scatter * (-1) ** at);
    const row = { timeUs: addSeconds(0, lapseS), upperMm: mm, lowerMm: -mm };
    return damagedRows.includes(at)
      ? { ...row, upperMm: 9 * (at % 2) - mm, damage: 'tape' as const }
      : row;
  });
  const coda = codaOfEnvelope(rows, 0, addSeconds(0, S_TRAVEL_S));
  return attempt(() => fitCoda(coda, { method: 'sato', windowS: 20 }));
}
const first = (count: number) => Array.from({ length: count }, (_, at) => at);

test('damaged rows change nothing of Q/f, wherever they lie', () => {
  const property = fc.property(fc.subarray(first(20), { minLength: 1, maxLength: 10 }), (rows) => {
    const { estimate, leftOut } = fitWith(rows).value!;
    expect(estimate.qOverF).toBeCloseTo(Q_OVER_F, 6);
    expect(estimate).toMatchObject({ sampleCount: 20 - rows.length, leftOutCount: rows.length });
    expect(leftOut!.points.map(({ x }) => x)).toEqual(rows.map((at) => at + 1));
  });
  fc.assert(property, { seed: 12, numRuns: 100 });
});

test('the more is damaged the lower the quality, until the fit is refused with the reason', () => {
  expect([0, 5, 6].map((count) => fitWith(first(count)).value!.estimate.quality)).toEqual([
    'A',
    'A',
    'B',
  ]);
  const scattered = fitWith(first(10), 0.15).value!;
  expect(Math.abs(scattered.estimate.correlation)).toBeGreaterThan(0.6);
  expect(scattered.estimate.quality).toBe('C');
  expect(scattered.leftOut!.warning.text.en).toContain('so the quality is C');
  expect(fitWith(first(11)).problem!.text.en).toContain(
    "(tape or a stain) takes 11 of the window's 20",
  );
});

test('a row that is unmarked splits its stretch, and marked again joins it', () => {
  const whole = [{ fromS: 2.5, toS: 7.5, kind: 'damaged' as const }];
  const row = { fromS: 4.5004, toS: 5.5004 };
  const split = withoutDamage(whole, row);
  expect(first(9).filter((timeS) => damageAt(split, timeS, 1).damage)).toEqual([3, 4, 6, 7]);
  expect(withDamage(split, { ...row, kind: 'damaged' })).toEqual(whole);
});
