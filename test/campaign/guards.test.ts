// Ordinary faults of field data that would otherwise give a wrong number in silence.
import { expect, test } from 'vitest';
import { hiddenOnsets } from '#campaign/records/method/picking/doubts';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { Random } from '#core/random';
import { cutTrace } from '#core/signal/cut';
import { InlinePool } from '#jobs/pool';
import { motionAround } from '#studies/anisotropy/method/motion';
import { strayWarnings } from '#studies/crust/method/strays';
import { invert } from '#studies/inversion/engine/invert';
import { locatorFor } from '#test/made-up-events';
import { madeUpStudy, TRUE_LAYERS } from '#test/made-up-inversion';
import { drawnSplit, madeUpSplit, S_US } from '#test/made-up-splits';

const codesOf = (problems) => problems.map((found) => found?.code);
const random = new Random(1);
const RECORD = madeUpSplit(drawnSplit(random, [7, 12], [0.03, 0.12]), random);

test('a spike on the S wave is named', () => {
  const spiked = RECORD.map((trace) => {
    const samples = Float64Array.from(trace.samples);
    const atS = (S_US - trace.startUs) / 1e6 + 0.1;
    samples[Math.round(atS * trace.samplingRateHz)] = 20 * Math.max(...samples);
    return { ...trace, samples };
  });
  expect(codesOf(motionAround(spiked, S_US, null).notes)).toContain('spike');
  expect(codesOf(motionAround(RECORD, S_US, null).notes)).not.toContain('spike');
});

test('a gap or a dead vertical before a P pick is named', () => {
  const whole = { ...RECORD[0], id: 'XX.ONE..EHZ' };
  const picks = [{ station: 'ONE', phase: 'P', timeUs: S_US, weightCode: 0 }];
  const pieces = [cutTrace(whole, 0, S_US - 0.8e6), cutTrace(whole, S_US - 0.3e6, Infinity)];
  const dead = { ...whole, samples: new Float64Array(500) };
  expect(hiddenOnsets([whole], picks)).toEqual([]);
  for (const traces of [pieces, [dead]])
    expect(codesOf(hiddenOnsets(traces, picks))).toEqual(['p-may-be-hidden']);
});

test('a reading pasted twice is named, unless one is switched off', () => {
  const { stations, events } = madeUpStudy({ count: 1 });
  const [{ readings }] = events;
  const warningsWith = (copy) =>
    codesOf(locatorFor(stations, TRUE_LAYERS).locate({ readings: [...readings, copy] }).warnings);
  expect(warningsWith(readings[0])).toEqual(['repeated-reading']);
  expect(warningsWith({ ...readings[0], isExcluded: true })).toEqual([]);
});

test('an inversion with fewer readings than unknowns says so', async () => {
  const warningsOf = async (count) => {
    const settings = inversionSettingsSchema.parse({ iterations: 1 });
    const input = { ...madeUpStudy({ count }), model: { layers: TRUE_LAYERS }, settings };
    return codesOf((await invert(new InlinePool(), input)).warnings);
  };
  expect(await warningsOf(1)).toContain('inversion-underdetermined');
  expect(await warningsOf(30)).not.toContain('inversion-underdetermined');
});

test('an Sp reading with its decimal point lost is named, whatever it did to the others', () => {
  expect(codesOf(strayWarnings([-1.5, -1.9, null, 33.6, -1.2]))).toEqual([
    undefined,
    undefined,
    undefined,
    'stray-reading',
    undefined,
  ]);
});
