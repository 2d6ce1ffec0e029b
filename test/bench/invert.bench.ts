import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { median } from '#core/statistics';
import { writeLayers } from '#formats/table/kinds/layers';
import { writePicks } from '#formats/table/kinds/picks';
import { writeStations } from '#formats/table/kinds/stations';
import { benchFolder, measureCli, report } from '#test/bench';
import { madeUpStudy, scaledLayers, TRUE_LAYERS } from '#test/made-up-inversion';
import { hasReferenceData, referencePath } from '#test/reference-data';

function invertFor5(files: Record<string, string>, ...flags: string[]) {
  const given = Object.entries(files).flatMap(([name, path]) => [`--${name}`, path]);
  return measureCli(['invert', ...given, '--iterations', '5', '--json', ...flags]);
}

/** Seconds for VELEST on a copy of its input, since it writes beside it. */
function runVelest(program: string, from: string): number {
  const folder = benchFolder();
  for (const name of ['velest.cmn', 'start.mod', 'stations.sta', 'picks.cnv'])
    writeFileSync(join(folder, name), readFileSync(join(from, name)));
  const startMs = performance.now();
  execFileSync(resolve(program), { cwd: folder, stdio: 'ignore' });
  const wallS = (performance.now() - startMs) / 1000;
  // It exits with 0 even when it refuses its input.
  if (!statSync(join(folder, 'final.cnv'), { throwIfNoEntry: false })?.size)
    throw new Error('VELEST wrote no hypocentres.');
  return wallS;
}

function madeUpFiles(count: number): Record<string, string> {
  const folder = benchFolder();
  const { stations, events } = madeUpStudy({ count });
  const contents = {
    stations: writeStations(stations),
    picks: writePicks(events),
    model: writeLayers(scaledLayers(TRUE_LAYERS, 1.05, 0.95)),
  };
  return Object.fromEntries(
    Object.entries(contents).map(([name, content]) => {
      const path = join(folder, `${name}-${count}.csv`);
      writeFileSync(path, content);
      return [name, path];
    }),
  );
}

const [small, large] = [1000, 10_000].map((count) => invertFor5(madeUpFiles(count)));
report('invert 10,000 made-up events, 5 iterations', large.wallS, 's');
report('invert 10,000 made-up events, peak memory', large.peakMb, 'MB');
report('invert, time for ten times the events', large.wallS / small.wallS, '×', { atMost: 10 });

if (hasReferenceData) {
  const path = (name: string): string => referencePath('inversion', 'italy-2016', `${name}.csv`);
  const files = {
    stations: path('stations'),
    picks: path('picks'),
    model: path('start-layers'),
    events: path('start-events'),
  };
  const velest = process.env.SOOTLINE_VELEST;
  const ours = (...flags: string[]) =>
    invertFor5(files, '--no-slow-layers', '--no-quality-gate', ...flags);
  const rounds = [1, 2, 3].map(() => ({
    velestS: velest ? runVelest(velest, dirname(files.picks)) : NaN,
    usual: ours(),
    single: ours('--threads', '1'),
  }));
  const middle = (figure: (round: (typeof rounds)[number]) => number) => median(rounds.map(figure));
  const [{ usual, single }] = rounds;
  report(
    'invert italy-2016, 5 iterations, whole process',
    middle((round) => round.usual.wallS),
    's',
  );
  report(
    'invert italy-2016, processor time',
    middle((round) => round.usual.cpuS),
    's',
  );
  report('invert italy-2016, plain RMS', JSON.parse(usual.value).unweightedRmsS, 's', {
    atMost: 0.157,
  });
  const differing = [single, ours('--threads', '2')].filter(({ value }) => value !== usual.value);
  report('invert italy-2016, results that differ by threads', differing.length, '', { atMost: 0 });
  if (velest) {
    report(
      'VELEST on italy-2016, whole process',
      middle((round) => round.velestS),
      's',
    );
    report(
      "invert italy-2016, times VELEST's speed",
      middle((round) => round.velestS / round.usual.wallS),
      '×',
      { atLeast: 20 },
    );
    report(
      'the same on one thread',
      middle((round) => round.velestS / round.single.wallS),
      '×',
    );
  } else console.log('  no ratio: set SOOTLINE_VELEST to the program of VELEST 3.1');
}
