import { attempt } from '#core/problem';
import { median, sum } from '#core/statistics';
import { wholeNumbers } from '#studies/paper/method/geometry/series';
import { report } from '#test/bench';
import { scoreDamage } from '#test/damage-scores';
import { DAMAGES } from '#test/drawer/plan';
import { FIRST_BENCHMARK_SEED } from '#test/drawer/sheet';

const SHEET_COUNT = 12;

// The medium and the kind of mark come from the seed. One sheet in four has legible strokes.
for (const [group, damage] of [null, ...DAMAGES].entries()) {
  const scores = wholeNumbers(0, SHEET_COUNT - 1).flatMap((at) => {
    const signal = at % 4 === 3 ? 'legible' : 'outline';
    const seed = FIRST_BENCHMARK_SEED + 100 * group + at;
    return attempt(() => scoreDamage(seed, { damage, signal })).value ?? [];
  });
  const count = (rows: 'rows' | 'bad' | 'flagged' | 'missed'): number =>
    sum(scores.map((score) => score[rows].length));
  const name = damage ?? 'clean';
  report(`${name}: sheets dated, of ${SHEET_COUNT}`, scores.length, '');
  report(
    `  rows flagged`,
    (100 * count('flagged')) / count('rows'),
    '%',
    damage ? {} : { atMost: 10 },
  );
  report(`  bad rows`, count('bad'), '');
  report(`  bad rows not flagged`, count('missed'), '', { atMost: 0 });
  if (damage) {
    const named = scores.filter(({ flagged }) =>
      flagged.some((row) => row.damage === (damage === 'clip' ? 'clipped' : damage)),
    );
    report('  sheets on which the damage has its right name', named.length, '');
  }
  const errors = scores.flatMap(({ fit, trueQ }) =>
    fit && trueQ && fit.quality !== 'C' ? [100 * Math.abs(fit.qOverF / trueQ - 1)] : [],
  );
  report('  fits of quality A or B, neither refused nor C', errors.length, '');
  if (errors.length === 0) continue;
  report('  their error of Q/f over 20 s, median', median(errors), '%');
  report('  the worst', Math.max(...errors), '%');
}
