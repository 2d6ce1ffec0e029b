import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '#core/statistics';
import { report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { hasReferenceData, referencePath } from '#test/reference-data';

const SETS = ['source-corinth', 'source-antilles', 'split-corinth-2019', 'split-southern-alps'];

/** How far the nearest automatic pick lies from each of the analysts', by phase. */
function missesS(folder: string, files: string[][]) {
  const picks = files.flatMap((some) => sootlineJson(['pick', ...some]).picks);
  const rows = readFileSync(join(folder, 'picks.csv'), 'utf8').trim().split('\n').slice(1);
  const misses = { P: [], S: [] };
  for (const [, station, phase, time] of rows.map((row) => row.split(','))) {
    const own = picks.filter((pick) => pick.station === station && pick.phase === phase);
    const offsetsMs = own.map((pick) => Math.abs(Date.parse(pick.time) - Date.parse(time)));
    misses[phase]?.push(Math.min(...offsetsMs) / 1000);
  }
  return misses;
}

function score(name: string, folder: string, files: string[][], target?: { atLeast: number }) {
  for (const [phase, misses] of Object.entries(missesS(folder, files))) {
    const within = (limitS: number) =>
      (100 * misses.filter((missS) => missS <= limitS).length) / misses.length;
    const label = `${name}, ${misses.length} ${phase}`;
    report(`${label} within 0.15 s`, within(0.15), '%', phase === 'P' ? target : undefined);
    report(`${label} within 0.3 s`, within(0.3), '%');
    report(`${label}, median miss`, median(misses), 's');
  }
}

if (!hasReferenceData) console.log('  skipped: it needs the reference data');
else
  for (const set of SETS) {
    const folder = referencePath('methods', set);
    const files = readdirSync(join(folder, 'waveforms')).map((name) =>
      join(folder, 'waveforms', name),
    );
    const isGraded = set === SETS[0];
    score(set, folder, [files], isGraded ? { atLeast: 80 } : undefined);
    if (isGraded)
      score(
        `${set}, each station alone`,
        folder,
        files.map((file) => [file]),
      );
  }
