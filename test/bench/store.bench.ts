// What relocating adds to a campaign's file.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatIso, parseIso } from '#core/time';
import { DATABASE_NAME } from '#store/format';
import { benchFolder, measureCli, report } from '#test/bench';
import { writeTables } from '#test/small-project';

const EVENTS = 20_000;
const RELOCATIONS = 3;

function writePicks(folder: string) {
  const { picks, ...others } = writeTables(folder, 0, 100);
  const [header, ...rows] = readFileSync(picks, 'utf8').trim().split('\n');
  const copies = Array.from({ length: EVENTS / 100 }, (_, copy) =>
    rows.map((row) => {
      const [event, station, phase, time, weight] = row.split(',');
      const laterUs = parseIso(time) + copy * 30 * 86_400e6;
      return [Number(event) + 100 * copy, station, phase, formatIso(laterUs), weight].join();
    }),
  );
  writeFileSync(picks, [header, ...copies.flat()].join('\n'));
  return [picks, ...Object.values(others)];
}

const folder = join(benchFolder(), 'campaign');
const sizeMb = () => statSync(join(folder, DATABASE_NAME)).size / 1e6;
const run = (name, input = {}) => measureCli(['run', folder, name, JSON.stringify(input)]);

measureCli(['import', folder, ...writePicks(benchFolder())]);
const importedMb = sizeMb();
const { events, picks } = JSON.parse(run('campaign.status').value);
report(`Store after importing ${events} events, ${picks} picks`, importedMb, 'MB');
for (let count = 1; count <= RELOCATIONS; count++) {
  const beforeMb = sizeMb();
  run('location.relocate');
  report(`Relocation ${count} adds, of the imported size`, (sizeMb() - beforeMb) / importedMb, '', {
    atMost: 0.5,
  });
}
run('origins.preferSet', { setId: '1' });
const { arrivals, areArrivalsRecomputed } = JSON.parse(run('events.get', { id: '1' }).value);
report(
  'Residuals of an origin of the oldest set',
  areArrivalsRecomputed ? 0 : arrivals.length,
  '',
  { atLeast: 1 },
);
