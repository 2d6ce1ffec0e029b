import { measureCli, report } from '#test/bench';
import { hasReferenceData } from '#test/reference-data';
import { loadSubduction, medianMissKm, subductionPath, worstMissKmS } from '#test/subduction';

if (hasReferenceData) {
  const { truth, events } = await loadSubduction();
  const files = [
    '--stations',
    subductionPath('stations.csv'),
    '--picks',
    subductionPath('picks.csv'),
    '--model',
    subductionPath('start-model.json'),
  ];
  const invertOn = (threads: number, program?: string) =>
    measureCli(
      ['invert', ...files, '--no-station-corrections', '--json', '--threads', String(threads)],
      program,
    );
  const [two, one] = [invertOn(2), invertOn(1)];
  const result = JSON.parse(two.value);
  report('megablocks, 4,500 events, two threads', two.wallS, 's', { atMost: 60 });
  const release = process.env.SOOTLINE_RELEASED_CLI;
  if (release) {
    const [twoS, oneS] = [2, 1].map((threads) => invertOn(threads, release).wallS);
    report('the first release, two threads', twoS, 's');
    report("megablocks, times the first release's speed", twoS / two.wallS, '×', { atLeast: 2.5 });
    report('the same on one thread', oneS / one.wallS, '×');
  } else console.log("  no ratio: set SOOTLINE_RELEASED_CLI to the first release's dist/cli.cjs");
  report('megablocks, peak memory', two.peakMb, 'MB', { atMost: 1500 });
  report('megablocks, two threads against one', one.wallS / two.wallS, '×', { atLeast: 1.6 });
  report('megablocks, results that differ by threads', Number(one.value !== two.value), '', {
    atMost: 0,
  });
  report('megablocks, worst Vp', worstMissKmS(truth, result.model, 'vpKmS'), 'km/s', {
    atMost: 0.1,
  });
  report('megablocks, worst Vs', worstMissKmS(truth, result.model, 'vsKmS'), 'km/s', {
    atMost: 0.05,
  });
  report('megablocks, events kept', (100 * result.events.length) / events.length, '%', {
    atLeast: 95,
  });
  report('megablocks, median hypocentre error', medianMissKm(events, result.events), 'km', {
    atMost: 1,
  });
} else console.log('  skipped: needs the reference data');
