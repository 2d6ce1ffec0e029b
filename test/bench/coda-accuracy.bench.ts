import { CODA_METHODS } from '#campaign/coda-decay/method/models';
import { Random } from '#core/random';
import { decaysOf } from '#studies/coda/method/band-means';
import { studyBands } from '#studies/coda/method/frequency-law';
import { measureCoda } from '#studies/coda/method/measure';
import { codaSettingsSchema } from '#studies/coda/method/settings';
import { report } from '#test/bench';
import { madeUpCoda } from '#test/made-up-records';

// The method was tuned on other seeds and the first two laws. This seed and the third were set aside.
const random = new Random(1982);
const LAWS = [
  [60, 0.8],
  [150, 0.6],
  [100, 0.9],
];
/** Enough that chance alone moves Q0 by under 3%. */
const COUNT = 300;
const WINDOWS_S = [12, 20];

for (const method of CODA_METHODS) {
  for (const [q0, exponent] of LAWS) {
    const settings = codaSettingsSchema.parse({ method, windowsS: WINDOWS_S });
    const records = Array.from({ length: COUNT }, () => {
      const truth = { q0, exponent, model: method, distanceKm: random.uniform(8, 25) };
      return measureCoda(madeUpCoda(truth, random, 0.5), settings);
    });
    for (const windowS of WINDOWS_S) {
      const decays = records.flatMap((record) => decaysOf(record, windowS));
      const [all, ab] = (['all', 'ab'] as const).map((rule) => studyBands(decays, rule).law!);
      const name = `${method}, ${COUNT} codas of ${q0} f^${exponent}, ${windowS} s`;
      report(`${name}: miss in Q0`, 100 * Math.abs(all.q0 / q0 - 1), '%', { atMost: 8 });
      report('the same: Q0', all.q0, '');
      report('the same: its error', all.q0Error, '');
      report('the same: n', all.exponent, '');
      report('the same: Q0 of A and B alone', ab.q0, '');
    }
  }
}
