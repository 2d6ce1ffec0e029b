import { join } from 'node:path';
import { createFolder } from '#commands/schema';
import { benchFolder, measureCli, report } from '#test/bench';

const RUNS = 7;

function reportMedian(label: string, parameters: string[]) {
  const runs = Array.from({ length: RUNS }, () => measureCli(parameters));
  const { wallS, cpuS, peakMb } = runs.sort((a, b) => a.wallS - b.wallS)[(RUNS - 1) / 2];
  report(`${label}, whole process`, wallS, 's', { atMost: 0.3 });
  report(`${label}, processor time`, cpuS, 's');
  report(`${label}, peak memory`, peakMb, 'MB');
}

const folder = join(benchFolder(), 'campaign');
createFolder(folder).close();
reportMedian('sootline --version', ['--version']);
reportMedian('sootline status', ['status', folder]);
