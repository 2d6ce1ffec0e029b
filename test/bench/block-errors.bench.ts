import { inversionSettingsSchema } from '#core/inversion-settings';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { mean, rootMeanSquare, sampleDeviation } from '#core/statistics';
import { modelOfBlocks } from '#core/velocity-model';
import { WorkerPool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { blocksFrom } from '#studies/inversion/method/blocks/resample';
import { madeUpTimes } from '#studies/inversion/method/recovery';
import { checkerboard } from '#studies/inversion/method/trial-models';
import { report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { reportCoverage } from '#test/coverage-report';
import { EARTHS, startingBlocks, startingMegablocks, studyIn } from '#test/made-up-earths';
import { missesOf } from '#test/recovery-trials';
import { hasReferenceData } from '#test/reference-data';
import { loadSubduction, retimed, withNoise } from '#test/subduction';

const [DRAWS, EVENTS_A_DRAW] = [12, 500];
const pool = new WorkerPool(WORKER_FILE);
const settings = inversionSettingsSchema.parse({ solveCorrections: false });
/** As in the Recovery test: the gate would drop events for their noise. */
const ungated = { ...settings, qualityGate: null };

async function reportBlocks(name: string, study, start): Promise<void> {
  const { model, warnings } = await invert(pool, { ...study, model: start, settings });
  reportCoverage(`Blocks, ${name}`, missesOf(model, blocksFrom(study.truth, model).regions));
  const isWarned = warnings.some(({ code }) => code === 'inversion-block-errors');
  report(`Blocks, ${name}, warnings of small errors`, Number(isWarned), '');
}

// Nothing was tuned on these networks and seeds, nor the errors of blocks on these earths.
for (const [at, name] of ['oblique slab', 'fault and basin', 'rolling ground'].entries()) {
  const study = studyIn(EARTHS[name](), { seed: 11 + at });
  await reportBlocks(name, study, startingBlocks(study.truth, 11 + at));
}
const level = startingBlocks(modelOfBlocks(EARTHS['steep slab']().blocks), 14);
const { blocks } = checkerboard(level, settings, 0.05, 2);
await reportBlocks(
  'checkerboard',
  studyIn({ ...EARTHS['rolling ground'](), blocks }, { seed: 14 }),
  level,
);

for (const noiseS of [0.05, 0.2]) {
  const misses = [];
  for (const [at, name] of [
    'steep slab',
    'steep slab',
    'oblique slab',
    'fault and basin',
  ].entries()) {
    const seed = 100 * noiseS + 50 + at;
    const study = studyIn(EARTHS[name](), { seed, noiseS });
    const start = startingMegablocks(study.truth, seed);
    const { model } = await invert(pool, { ...study, model: start, settings: ungated });
    misses.push(...missesOf(model, study.truth.blocks.regions));
  }
  reportCoverage(`Megablocks, ${noiseS} s`, misses);
}

if (hasReferenceData) {
  const set = await loadSubduction();
  const { stations, events } = set;

  const exact = retimed({ stations, events: events.slice(0, EVENTS_A_DRAW) }, set.truth);
  const draws = [];
  for (let seed = 1; seed <= DRAWS; seed++) {
    const result = await invert(pool, {
      stations,
      model: set.truth,
      settings,
      events: withNoise(exact, seed),
    });
    draws.push(result.model.regions.filter(({ fixed }) => !fixed));
  }
  for (const speed of ['vp', 'vs']) {
    const over = (at: number, field: string): number[] =>
      draws.map((regions) => regions[at][speed + field]);
    const ratios = draws[0].map(
      (_, at) => sampleDeviation(over(at, 'KmS')) / mean(over(at, 'ErrorKmS')),
    );
    report(
      `${speed}, scatter over reported error, ${DRAWS} draws of noise`,
      rootMeanSquare(ratios),
      '×',
      { atLeast: 0.75, atMost: 1.33 },
    );
  }

  // The rule for megablocks was chosen on this set, with other seeds.
  const setup = { stations, model: set.truth, settings: DEFAULT_LOCATION_SETTINGS };
  const noisy = [];
  for (const seed of [31, 32, 33]) {
    const timed = madeUpTimes({ setup, events: events.slice(0, 900), noiseS: 0.2, seed });
    const { model } = await invert(pool, {
      stations,
      model: set.start,
      settings: ungated,
      events: timed,
    });
    noisy.push(...missesOf(model, set.truth.blocks.regions));
  }
  reportCoverage('Guerrero’s megablocks, 0.2 s', noisy);
} else console.log('  the subduction set is skipped: it needs the reference data');
await pool.close();
