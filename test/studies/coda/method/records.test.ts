import { expect, test } from 'vitest';
import { octaveAround } from '#campaign/event-records/method/band';
import { Random } from '#core/random';
import { cutTrace } from '#core/signal/cut';
import { clamp, mean, sampleDeviation } from '#core/statistics';
import { decaysOf } from '#studies/coda/method/band-means';
import {
  bandMeans,
  frequencyLaw,
  selectionNotes,
  studyBands,
} from '#studies/coda/method/frequency-law';
import { measureCoda } from '#studies/coda/method/measure';
import { codaSettingsSchema } from '#studies/coda/method/settings';
import { madeUpCoda, ORIGIN_US, RATE_HZ } from '#test/made-up-records';

const TRUTH = { q0: 70, exponent: 0.75, distanceKm: 16 };
const SATO = madeUpCoda({ ...TRUTH, model: 'sato' }, new Random(3));
const ONE_BAND = codaSettingsSchema.parse({ windowsS: [20], bands: [octaveAround(12)] });

function withFirstChannel(change: (value: number, lapseS: number, index: number) => number) {
  const [first, ...rest] = SATO.traces;
  const samples = Float64Array.from(first.samples, (value, index) =>
    change(value, index / RATE_HZ - 10, index),
  );
  return { ...SATO, traces: [{ ...first, samples }, ...rest] };
}

test.each(['sato', 'aki-chouet'] as const)(
  'a made-up %s coda gives its Q0 and n, with honest errors',
  (model) => {
    const random = new Random(11);
    const settings = codaSettingsSchema.parse({ method: model, windowsS: [20] });
    const measured = Array.from({ length: 10 }, () =>
      measureCoda(madeUpCoda({ ...TRUTH, model }, random), settings),
    );
    const all = measured.flatMap(({ measurements }) => measurements);
    const law = frequencyLaw(bandMeans(all))!;
    expect(Math.abs(law.q0 / TRUTH.q0 - 1)).toBeLessThan(0.07);
    expect(Math.abs(law.exponent - TRUTH.exponent)).toBeLessThan(0.04);
    const misses = all.map(
      ({ q, qError, frequencyHz }) =>
        (q / qError) * (q / (TRUTH.q0 * frequencyHz ** TRUTH.exponent) - 1),
    );
    expect(sampleDeviation(misses)).toBeGreaterThan(0.7);
    expect(sampleDeviation(misses)).toBeLessThan(1.5);
    expect(mean(all.map(({ cuts }) => cuts.length))).toBeLessThan(0.05);
  },
);

test('in 12 s windows all sound fits give Q0 within 8%, and A and B alone do not', () => {
  const random = new Random(12);
  const bands = [1.5, 3, 6].map((hz) => octaveAround(hz));
  const settings = codaSettingsSchema.parse({ windowsS: [12], bands });
  const truth = { q0: 60, exponent: 0.8, model: 'sato', distanceKm: 16, rateHz: 25 } as const;
  const decays = Array.from({ length: 250 }, () =>
    decaysOf(measureCoda(madeUpCoda(truth, random), settings), 12),
  ).flat();
  const missOf = (averaging) => studyBands(decays, averaging).law!.q0 / truth.q0 - 1;
  expect(Math.abs(missOf('all'))).toBeLessThan(0.08);
  expect(missOf('ab')).toBeLessThan(-0.15);
});

test('the mean of all takes fits of quality C and flat slopes, and a band that does not decay is named', () => {
  const at = (q: number, quality: 'A' | 'C') => ({ frequencyHz: 2, q, qError: q / 100, quality });
  const flat = (frequencyHz: number) => ({ frequencyHz, inverseQ: -0.002, inverseQError: 0.001 });
  const { bands, notes } = studyBands([at(100, 'A'), at(250, 'C'), flat(2), flat(1)], 'all');
  // By hand: 0.010, 0.004 and -0.002 have the mean 0.004 and the deviation 0.006.
  expect(bands).toMatchObject([
    { count: 3, q: expect.closeTo(250), qError: expect.closeTo(216.51, 1), meanQ: 100 },
  ]);
  expect(notes.map(({ text }) => text.en)).toEqual([
    expect.stringMatching(/^At 1 Hz the codas do not/),
  ]);
});

test('a band that loses most of its fits to quality C is pointed out, and hardly bends the law', () => {
  const fitsAt = (frequencyHz: number, q: number, qualities: string) =>
    [...qualities].map((quality) => ({ frequencyHz, q, qError: q / 10, quality: quality as 'A' }));
  const bands = bandMeans([
    ...fitsAt(1, 40, 'ACCCC'),
    ...fitsAt(4, 200, 'AAAAA'),
    ...fitsAt(16, 400, 'AAAAA'),
  ]);
  expect(frequencyLaw(bands)!.q0 / 100).toBeCloseTo(1, 1);
  expect(selectionNotes(bands)[0].text.en).toMatch(/^At 1 Hz most/);
});

test("a strong direct S wave stays out of Sato's fit", () => {
  const settings = codaSettingsSchema.parse({
    windowsS: [12],
    bands: [1.5, 6].map((hz) => octaveAround(hz)),
  });
  const qsOf = (record: typeof SATO) =>
    measureCoda(record, settings)
      .measurements.slice(0, 2)
      .map(({ q }) => q);
  const direct = withFirstChannel(
    (value, lapseS) => value + 1e6 * Math.exp(-(((lapseS - 5.1) / 0.04) ** 2)),
  );
  const plain = qsOf(SATO);
  expect(qsOf(direct).map((q, band) => q / plain[band])).toEqual([
    expect.closeTo(1, 1),
    expect.closeTo(1, 1),
  ]);
});

test('a dead channel and a band above Nyquist are refused, and the rest go on', () => {
  const settings = { ...ONE_BAND, bands: [octaveAround(12), octaveAround(48)] };
  const { measurements, refusals } = measureCoda(
    withFirstChannel(() => 7),
    settings,
  );
  expect(refusals.map(({ problem }) => problem.code)).toEqual([
    'dead-channel',
    'band-above-nyquist',
    'band-above-nyquist',
  ]);
  expect(measurements.map(({ id }) => id)).toEqual(['XX.ONE..EHN', 'XX.ONE..EHZ']);
});

test('the window starts after the clipping', () => {
  const [fit] = measureCoda(
    withFirstChannel((value) => clamp(value, -1.2e5, 1.2e5)),
    ONE_BAND,
  ).measurements;
  expect(fit.cuts.map(({ code }) => code)).toEqual(['clipped']);
  expect(fit.fromS).toBeGreaterThan(6.5);
});

test('the window ends before a second event, whether it is listed or only seen', () => {
  const { samples } = SATO.traces[1];
  const seen = withFirstChannel(
    (value, _, index) => value + 0.5 * (samples[index - 15 * RATE_HZ] ?? 0),
  );
  for (const record of [seen, { ...SATO, nextEventUs: ORIGIN_US + 20e6 }]) {
    const [fit] = measureCoda(record, ONE_BAND).measurements;
    expect(fit.cuts.map(({ code }) => code)).toEqual(['second-event']);
    expect(fit.toS).toBeLessThan(19);
    expect(fit.q / (70 * 12 ** 0.75)).toBeCloseTo(1, 0);
  }
});

test('a record that ends early cuts the window, or with less than half left refuses it', () => {
  const endingAt = (lapseS: number) =>
    measureCoda(
      {
        ...SATO,
        traces: SATO.traces.map((trace) => cutTrace(trace, 0, ORIGIN_US + lapseS * 1e6)!),
      },
      ONE_BAND,
    );
  expect(endingAt(20).measurements[0].cuts[0].code).toBe('record-ends');
  expect(endingAt(12).refusals.map(({ problem }) => problem.code)).toEqual(
    Array(3).fill('record-ends'),
  );
  expect(endingAt(4).refusals[0].problem.code).toBe('window-outside-record');
});

test.each([0, 137])('a record padded with %i ends where the padding begins', (fill) => {
  const padded = withFirstChannel((value, lapseS) => (lapseS < 20 ? value : fill));
  const [fit] = measureCoda(padded, ONE_BAND).measurements;
  expect(fit.cuts[0].code).toBe('record-ends');
  expect(fit.toS).toBeLessThan(20);
  expect(Math.abs(fit.q / (70 * 12 ** 0.75) - 1)).toBeLessThan(0.3);
});

test('the window ends where the coda sinks to the noise', () => {
  const random = new Random(5);
  const [fit] = measureCoda(
    withFirstChannel((value) => value + random.normal(0, 4000)),
    ONE_BAND,
  ).measurements;
  expect(fit.cuts[0].code).toBe('sinks-to-noise');
  expect(fit.snr).toBeGreaterThan(1.8);
  expect(fit.snr).toBeLessThan(3.5);
});

test('by the rule of A and B, fits of quality C stay out of the means, which are of 1/Q', () => {
  const at = (q: number, quality: 'A' | 'B' | 'C') => ({ frequencyHz: 2, q, qError: 10, quality });
  const bands = bandMeans([at(100, 'A'), at(300, 'B'), at(9000, 'C')]);
  expect(bands).toMatchObject([{ count: 2, q: expect.closeTo(150), meanQ: 200 }]);
  expect(frequencyLaw(bands)).toBeNull();
});
