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

/** PhaseNet's shares within 0.1 s, and how late the analyst's times lie on the waveforms. */
const AGAINST_PHASENET = {
  'picks-whataroa-a': { P: 60, S: 40, shiftS: 0.11 },
  'picks-california-a': { P: 96, S: 83, shiftS: 0 },
};

/** Every third file was set aside while the picker was tuned. */
function scoreInParts(set: string, { shiftS, ...targets }) {
  const folder = referencePath('continuous', set);
  const names = readdirSync(join(folder, 'waveforms')).sort();
  const { picks } = sootlineJson(['pick', ...names.map((name) => join(folder, 'waveforms', name))]);
  const rows = readFileSync(join(folder, 'picks.csv'), 'utf8').trim().split('\n').slice(1);
  const misses = rows.flatMap((row) => {
    const [event, station, phase, time, weight] = row.split(',');
    const missesS = picks
      .filter((pick) => pick.station === station && pick.phase === phase)
      .map((pick) => Math.abs(Date.parse(pick.time) - Date.parse(time) - 1000 * shiftS) / 1000);
    const part = names.indexOf(`${event}.mseed`) % 3 === 2 ? 'set aside' : 'tuned on';
    return Number(weight) < 4 ? { phase, part, missS: Math.min(...missesS) } : [];
  });
  for (const phase of ['P', 'S'])
    for (const part of ['tuned on', 'set aside', 'all']) {
      const own = misses.filter((one) => one.phase === phase && [one.part, 'all'].includes(part));
      // A pick further off is of another file's earthquake.
      const made = own.filter(({ missS }) => missS < 120);
      const label = `${set}, ${part}, ${own.length} ${phase}`;
      const [met, wrong] = [
        own.filter((one) => one.missS <= 0.1),
        made.filter((one) => one.missS > 0.5),
      ];
      const isWhole = part === 'all';
      report(
        `${label} within 0.1 s`,
        (100 * met.length) / own.length,
        '%',
        isWhole ? { atLeast: targets[phase] } : {},
      );
      report(
        `${label}, wrong of ${made.length}`,
        (100 * wrong.length) / made.length,
        '%',
        isWhole ? { atMost: 8 } : {},
      );
    }
}

if (!hasReferenceData) console.log('  skipped: it needs the reference data');
else {
  for (const [set, figures] of Object.entries(AGAINST_PHASENET)) scoreInParts(set, figures);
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
}
