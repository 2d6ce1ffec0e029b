import { join } from 'node:path';
import { benchFolder, measureCli, report } from '#test/bench';
import { sootlineJson } from '#test/cli';

const example = (name: string): string => join('resources/examples/made-up-subduction', name);
const start = join(benchFolder(), 'blocks.json');
const GRID =
  '--origin 16.9,-100.7 --azimuth-deg 22 --x-km -45:45:9 --y-km 0:72:8 --z-km -2.5,2.5,10,14,18,23,28,34,42,50';
sootlineJson([
  'grid',
  '--model',
  example('start-layers.csv'),
  ...GRID.split(' '),
  '--fix-top',
  '--out',
  start,
]);

const tables = ['--stations', example('stations.csv'), '--picks', example('picks.csv')];
const { wallS, peakMb } = measureCli([
  'invert',
  ...tables,
  '--model',
  start,
  '--no-station-corrections',
  '--threads',
  '2',
]);
report('648 blocks, 4,500 events, two threads', wallS, 's', { atMost: 120 });
report('648 blocks, peak memory', peakMb, 'MB');
