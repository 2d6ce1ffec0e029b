import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createFolder } from '#commands/schema';
import { median } from '#core/statistics';
import { benchFolder, measureCli, report } from '#test/bench';
import { CLI_FILE } from '#test/cli';

const RUNS = 15;
// Reading extra certificates would add the same time to both sides, and flatter the ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

function nodeS(...parameters: string[]) {
  const startMs = performance.now();
  if (spawnSync(process.execPath, parameters).status !== 0) throw new Error(`${parameters} failed`);
  return (performance.now() - startMs) / 1000;
}

const pairs = Array.from({ length: RUNS }, () => [nodeS('-e', '0'), nodeS(CLI_FILE, '--version')]);
const [bareS, versionS] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
report('node -e 0', bareS, 's');
report('sootline --version', versionS, 's');
report('sootline --version, against node -e 0', versionS / bareS, '×', { atMost: 1.5 });

const folder = join(benchFolder(), 'campaign');
createFolder(folder).close();
for (const [label, ...parameters] of [
  ['locate --help', 'locate', '--help'],
  ['invert --help', 'invert', '--help'],
  ['status', 'status', folder],
]) {
  const runs = Array.from({ length: RUNS }, () => measureCli(parameters));
  const { wallS, peakMb } = runs.sort((a, b) => a.wallS - b.wallS)[(RUNS - 1) / 2];
  report(`sootline ${label}`, wallS, 's', { atMost: 0.3 });
  report(`sootline ${label}, peak memory`, peakMb, 'MB');
}
