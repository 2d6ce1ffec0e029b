import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cellAt, centreKm } from '#core/block-cells';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { groupBy } from '#core/lists';
import { mean, rootMeanSquare, roundTo } from '#core/statistics';
import { USUAL_LEAST_RESOLUTION } from '#figures/blocks/quantities';
import { WorkerPool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { blocksFrom } from '#studies/inversion/method/blocks/resample';
import { benchFolder, measureCli, report } from '#test/bench';
import { sootlineJson, WORKER_FILE } from '#test/cli';
import { reportCoverage } from '#test/coverage-report';
import { EARTHS, startingBlocks, studyIn } from '#test/made-up-earths';
import { missesOf } from '#test/recovery-trials';

const example = (name: string): string => join('resources/examples/made-up-subduction', name);
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const truth = readJson(example('true-model.json'));
const folder = benchFolder();
const STEPS = {
  '648 blocks':
    '--origin 16.9,-100.7 --azimuth-deg 22 --x-km -45:45:9 --y-km 0:72:8 --z-km -2.5,2.5,10,14,18,23,28,34,42,50 --fix-top',
  '169 strips': '--strips --y-km 5:70:13 --z-km -2.5,2.5,6,10,14,18,21,24,28,32,36,40,44,50',
};

/** The 357 of the 648 blocks that version 0.1.0 showed, a line a level: a set that no later change moves. */
const FIXED_CELLS = [
  ...readFileSync('test/data/released/resolved-blocks.txt', 'utf8').replace(/\s/g, ''),
].map((mark) => mark === '#');

/** Over the cells shown, at each depth that has both slab and the plate above it. */
function reportSlab(name: string, model, truth, isSlab, isShown = resolvedIn(model)): void {
  // The most that cells of this size could show.
  const means = blocksFrom({ layers: [], blocks: truth }, model).regions;
  const shown = model.cells.flatMap((region, cell) => {
    const centre = centreKm(model, cell);
    const real = truth.cells[cellAt(truth, centre)];
    const own = {
      depthKm: centre[2],
      isSlab: isSlab(real),
      vpKmS: model.regions[region].vpKmS,
      trueKmS: truth.regions[real].vpKmS,
      meanKmS: means[cell].vpKmS,
    };
    return isShown[cell] ? [own] : [];
  });
  const contrasts = (speed: string): number[] =>
    [...groupBy(shown, ({ depthKm }) => depthKm).values()].flatMap((level) => {
      const sides = [true, false].map((side) =>
        level.filter(({ isSlab }) => isSlab === side).map((cell) => cell[speed]),
      );
      return sides.every(({ length }) => length > 0) ? [mean(sides[0]) - mean(sides[1])] : [];
    });
  report(`${name}, cells shown`, shown.length, '');
  report(`${name}, slab less upper plate, true Vp`, mean(contrasts('trueKmS')), 'km/s');
  report(`${name}, the same of the cells' true means`, mean(contrasts('meanKmS')), 'km/s');
  report(`${name}, slab less upper plate, found`, mean(contrasts('vpKmS')), 'km/s', {
    atLeast: roundTo(mean(contrasts('trueKmS')) / 2, 2),
  });
  const missesKmS = shown.map(({ vpKmS, trueKmS }) => vpKmS - trueKmS);
  report(`${name}, RMS miss of Vp shown`, rootMeanSquare(missesKmS), 'km/s');
}

function resolvedIn({ cells, regions }): boolean[] {
  return cells.map((region) => regions[region].vpResolution >= USUAL_LEAST_RESOLUTION);
}

let source = example('start-layers.csv');
for (const [name, grid] of Object.entries(STEPS)) {
  const [start, result] = ['start', 'result'].map((part) => join(folder, `${name} ${part}.json`));
  sootlineJson(['grid', '--model', source, ...grid.split(' '), '--out', start]);
  const { wallS, peakMb } = measureCli([
    ...['invert', '--stations', example('stations.csv'), '--picks', example('picks.csv')],
    ...['--model', start, '--no-station-corrections', '--threads', '2', '--out', result],
  ]);
  report(`${name}, 4,500 events, two threads`, wallS, 's', { atMost: 120 });
  report(`${name}, peak memory`, peakMb, 'MB');
  const { model } = readJson(result);
  const isSlab = (region: number): boolean => /oceanic|slab/.test(truth.regions[region].name);
  reportSlab(name, model, truth, isSlab);
  if (model.cells.length === FIXED_CELLS.length)
    reportSlab(`${name}, fixed cells`, model, truth, isSlab, FIXED_CELLS);
  reportCoverage(name, missesOf(model, blocksFrom({ layers: [], blocks: truth }, model).regions));
  source = result;
}

// Nothing was tuned on this slab, its network or its grid.
const study = studyIn(EARTHS['steep slab'](), { seed: 21, count: 1500 });
const pool = new WorkerPool(WORKER_FILE);
const { model } = await invert(pool, {
  ...study,
  model: startingBlocks(study.truth, 21),
  settings: inversionSettingsSchema.parse({ solveCorrections: false }),
});
await pool.close();
reportSlab('Steep slab', model, study.truth.blocks, (region) => region >= 3);
reportCoverage('Steep slab', missesOf(model, blocksFrom(study.truth, model).regions));
