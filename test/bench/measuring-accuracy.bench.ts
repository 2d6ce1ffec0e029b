import { Random } from '#core/random';
import { extent, quantile } from '#core/statistics';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { measureSource } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
import { report } from '#test/bench';
import { brunePulse, RESPONSES } from '#test/made-up-records';
import { drawnSplit, isNear, madeUpSplit, S_US, type MadeUpSplit } from '#test/made-up-splits';

const random = new Random(1224);
const repeat = <Value>(length: number, make: () => Value) => Array.from({ length }, make);
const percent = <Value>(all: Value[], holds: (each: Value) => boolean) =>
  (100 * all.filter(holds).length) / all.length;

for (const [rateHz, noiseShare] of [
  [100, 0],
  [50, 0.001],
  [100, 0.001],
  [200, 0.001],
  [100, 0.003],
  [100, 0.01],
]) {
  const misses = repeat(100, () => {
    const [distanceKm, tStarS] = [random.uniform(8, 60), random.uniform(0.001, 0.08)];
    const cornerHz = random.uniform(1.5, Math.min(12, rateHz / 6));
    const truth = { mw: 3, cornerHz, distanceKm, rateHz, q: () => distanceKm / 3.2 / tStarS };
    const peak = Math.max(...extent(brunePulse(truth, random, 0).traces[1].samples).map(Math.abs));
    const record = brunePulse(truth, random, noiseShare * peak);
    const [{ estimate }] = measureSource(record, RESPONSES, null, DEFAULT_SOURCE_SETTINGS).fits;
    return { mw: Math.abs(estimate.mw - 3), corner: Math.abs(estimate.cornerHz / cornerHz - 1) };
  });
  const name = `Brune, ${rateHz} Hz, noise ${100 * noiseShare}% of the peak`;
  report(
    `${name}: within 0.03 and 8%`,
    percent(misses, ({ mw, corner }) => mw < 0.03 && corner < 0.08),
    '%',
  );
  report(
    'the same, 95th percentile of the miss in Mw',
    quantile(
      misses.map(({ mw }) => mw),
      0.95,
    ),
    '',
  );
}

function splitRuns(draw: () => MadeUpSplit) {
  return repeat(160, () => {
    const truth = draw();
    const { motion } = motionAround(madeUpSplit(truth, random), S_US, null);
    return { truth, result: measureSplitting(motion, DEFAULT_SPLIT_SETTINGS).result };
  });
}

const usual = () => drawnSplit(random, [7, 12], [0.03, 0.12]);
const FIFTEEN_IN_SIXTEEN = { atLeast: 93.75 };
const clean = splitRuns(usual);
report(
  'split, 7 to 12 Hz, 3% noise: within 8° and 4 ms',
  percent(clean, ({ truth, result }) => isNear(result, truth)),
  '%',
  FIFTEEN_IN_SIXTEEN,
);
for (const method of ['rotationCorrelation', 'crossSpectrum'] as const)
  report(
    `the same by ${method}`,
    percent(clean, ({ truth, result }) => isNear(result.methods[method], truth)),
    '%',
    FIFTEEN_IN_SIXTEEN,
  );
const nulls = splitRuns(() => {
  const truth = usual();
  return { ...truth, polarizationDeg: truth.fastDeg + random.choice([0, 90]) };
});
report(
  'nulls that are called nulls',
  percent(nulls, ({ result }) => result.isNull),
  '%',
  FIFTEEN_IN_SIXTEEN,
);

for (const [hz, delaysS, coda] of [
  [[1.6, 2.5], [0.1, 0.4], 0.05],
  [[10, 14], [0.03, 0.12], 0.05],
  [[2, 12], [0.04, 0.2], 0.15],
] as [number[], number[], number][]) {
  const runs = splitRuns(() => ({ ...drawnSplit(random, hz, delaysS), coda, rateHz: 100 }));
  const agrees = ({ truth, result }: (typeof runs)[number]) => isNear(result, truth, 15, 0.03);
  report(
    `split, ${hz.join(' to ')} Hz, ${100 * coda}% coda: within 15° and 0.03 s`,
    percent(runs, agrees),
    '%',
  );
  report(
    'the same, outside and yet graded A or B',
    percent(runs, (run) => !agrees(run) && run.result.grade <= 'B'),
    '%',
  );
}
