import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, sum } from '#core/statistics';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readDifferences } from '#studies/relocation/formats/read';
import { relocate } from '#studies/relocation/method/relocate';
import { DEFAULT_RELOCATION_SETTINGS } from '#studies/relocation/method/settings';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { CALAVERAS, calaverasAnswer, calaverasInput, hypoddOrigins } from '#test/hypodd-reference';
import {
  distancesFrom,
  faultTables,
  faultTraces,
  madeUpFault,
  scoreAgainst,
  thicknessKm,
} from '#test/made-up-fault';
import { hasReferenceData } from '#test/reference-data';

/** hypoDD's own example: its control file, on the pairs that its ph2dt makes. */
async function hypoddS(sourceFolder: string) {
  const cwd = benchFolder();
  for (const name of ['Calaveras.pha', 'station.dat', 'hypoDD.inp'])
    copyFileSync(calaverasInput(name), join(cwd, name));
  copyFileSync(calaverasAnswer('dt.cc'), join(cwd, 'dt.cc'));
  writeFileSync(join(cwd, 'ph2dt.inp'), 'station.dat\nCalaveras.pha\n0 500 15 15 8 8 50\n');
  const run = (name: string) => {
    const { status, error } = spawnSync(join(sourceFolder, name, name), [`${name}.inp`], {
      cwd,
      stdio: 'ignore',
    });
    if (status !== 0) throw new Error(`${name} failed: ${error ?? status}`);
  };
  run('ph2dt');
  return (await measure(() => run('hypoDD'))).wallS;
}

function relocated(files) {
  const folder = benchFolder();
  const flags = Object.entries(files).flatMap(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return [`--${name}`, join(folder, name)];
  });
  return measureCli(['relocate', ...flags, '--json']);
}

if (hasReferenceData) {
  const compare = (name, flags, answer, [acrossM, depthM]) => {
    const run = measureCli([...CALAVERAS, ...flags, '--json']);
    const found = distancesFrom(hypoddOrigins(answer), JSON.parse(run.value).events);
    report(`Calaveras, ${name}: events that hypoDD has too`, found.count, '', { atLeast: 300 });
    report(`Calaveras, ${name}: from hypoDD, across`, found.acrossM, 'm', { atMost: acrossM });
    report(`Calaveras, ${name}: from hypoDD, in depth`, found.depthM, 'm', { atMost: depthM });
    report(`Calaveras, ${name}: shift of the centroid`, found.shiftM, 'm', { atMost: 100 });
    return run;
  };
  compare('picks', [], 'hypodd-events.csv', [40, 110]);
  const flags = ['--correlations', calaverasAnswer('dt.cc')];
  const { wallS, cpuS } = compare(
    'correlations',
    flags,
    'hypodd-events-with-correlation.csv',
    [35, 120],
  );
  report('Calaveras, correlations: whole process', wallS, 's');
  report('Calaveras, correlations: CPU', cpuS, 's');
  // The src folder of hypoDD, built: it holds hypoDD/hypoDD and ph2dt/ph2dt.
  if (process.env.SOOTLINE_HYPODD) {
    const theirsS = await hypoddS(process.env.SOOTLINE_HYPODD);
    report('Calaveras, correlations: hypoDD, without ph2dt', theirsS, 's');
    report('Calaveras, correlations: speed against hypoDD', theirsS / wallS, '×', { atLeast: 2 });
  } else console.log('  Set SOOTLINE_HYPODD to time hypoDD beside it.');
}

const PLANS = [
  {},
  { stationCount: 8, sShare: 0.8, pickErrorS: 0.04, startErrorKm: 0.6 },
  { stationCount: 20, pickErrorS: 0.01, lengthKm: 8, depthKm: 12 },
  { count: 30, lengthKm: 1, depthKm: 4 },
];
for (const name of ['picks', 'correlations']) {
  const scores = PLANS.map((plan, at) => {
    const fault = madeUpFault({ ...plan, seed: 100 + at });
    const source = { name: 'dt.cc', bytes: Buffer.from(fault.correlations()) };
    const files = name === 'picks' ? [] : [readDifferences(source).found];
    const { outcomes } = relocate({ ...fault, files, settings: DEFAULT_RELOCATION_SETTINGS });
    const origins = outcomes.map(({ value }) => value.origin);
    return { ...scoreAgainst(fault.truth, origins), thickKm: thicknessKm(origins) };
  });
  const meanOf = (field) => mean(scores.map((score) => score[field]));
  const thickness = name === 'picks' ? {} : { atLeast: 17, atMost: 25 };
  report(`made-up planes of 20 m, ${name}: thickness`, 1000 * meanOf('thickKm'), 'm', thickness);
  report(`made-up planes, ${name}: within one error`, 100 * meanOf('withinOne'), '%', {
    atLeast: 60,
    atMost: 76,
  });
  report(`made-up planes, ${name}: within two`, 100 * meanOf('withinTwo'), '%', {
    atLeast: 90,
    atMost: 99,
  });
}

// One event in six has other waveforms, which correlate with the rest only by chance.
const families = [13, 14, 15, 16, 17, 18].map((seed) => {
  const fault = madeUpFault({
    count: 30,
    lengthKm: 1.5,
    stationCount: 7 + 2 * (seed % 3),
    sShare: 1,
    seed,
  });
  const traces = faultTraces(fault, { kindOf: (event) => (event % 6 === 0 ? seed : 0) });
  const files = { ...faultTables(fault), waveforms: writeMiniseed(traces).bytes };
  return scoreAgainst(fault.truth, JSON.parse(relocated(files).value).events);
});
const missesM = families.map(({ missKm }) => 1000 * missKm);
report('two families of waveforms: mean miss', mean(missesM), 'm');
report('two families of waveforms: worst miss', Math.max(...missesM), 'm');
report(
  'two families of waveforms: within two errors',
  100 * mean(families.map(({ withinTwo }) => withinTwo)),
  '%',
);

const [small, large] = [1000, 10_000].map((count) => {
  const fault = madeUpFault({ count, lengthKm: count / 250, stationCount: 10, sShare: 0.4 });
  return relocated(faultTables(fault));
});
const times = sum(JSON.parse(large.value).events.map(({ catalogueTimes }) => catalogueTimes)) / 2;
report('relocate 10,000 made-up events: differential times', times, '', { atLeast: 1e6 });
report('relocate 10,000 made-up events', large.wallS, 's', { atMost: 60 });
report('relocate 10,000 made-up events: CPU', large.cpuS, 's');
report('relocate 10,000 made-up events: peak memory', large.peakMb, 'MB', { atMost: 1000 });
report('relocate, CPU for ten times the events', large.cpuS / small.cpuS, '×', { atMost: 11 });
