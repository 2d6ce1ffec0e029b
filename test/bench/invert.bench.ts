import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const runs = [1, 2, 3].map(() => invertFor5(files, '--no-slow-layers', '--no-quality-gate'));
  const { wallS, cpuS, value } = runs.sort((a, b) => a.wallS - b.wallS)[1];
  // The target is an eighth of VELEST's time, which has to be measured on the same machine.
  const velestS = Number(process.env.SOOTLINE_VELEST_S ?? 12);
  report('invert italy-2016, 5 iterations, whole process', wallS, 's');
  report(`invert italy-2016, speed against VELEST's ${velestS} s`, velestS / wallS, '×', {
    atLeast: 8,
  });
  report('invert italy-2016, processor time', cpuS, 's');
  report('invert italy-2016, plain RMS', JSON.parse(value).unweightedRmsS, 's', { atMost: 0.157 });
}
