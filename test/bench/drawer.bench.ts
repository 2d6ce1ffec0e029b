import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '#campaign/command';
import { importCommands } from '#campaign/import/index';
import { Session } from '#campaign/session';
import { createFolder } from '#commands/schema';
import { WorkerPool } from '#jobs/pool';
import { paperCommands } from '#studies/paper/commands';
import { benchFolder, measure, report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { madeUpDrawer, writeDrawer } from '#test/made-up-drawer';

/** Four stations' sheets of 24 hours at 60 mm/min, with an earthquake every two hours. */
const DAY = {
  seed: 5001,
  stationCount: 4,
  eventCount: 12,
  sheet: { dpi: 600, lineLengthMm: 602, lineCount: 144, lineSpacingMm: 2.2, blemishCount: 4000 },
};
const COMMANDS = { ...importCommands, ...paperCommands };

/** The commands that the window calls, on its pool of workers. */
async function asTheWindow(folder: string) {
  const session = new Session(new WorkerPool(WORKER_FILE));
  session.use(createFolder(join(benchFolder(), 'campaign')));
  const run = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  const names = readdirSync(folder, { recursive: true }).filter((name) => name !== 'scans');
  await run('import.apply', {
    files: names.map((name) => session.inbox.add(join(folder, String(name)))),
  });
  const { wallS, cpuS, peakMb, value } = await measure(() => run('drawer.read'));
  report("A day's sheet at 600 dpi, read and stored", wallS / DAY.stationCount, 's', {
    atMost: 20,
  });
  report('Its processor time', cpuS / DAY.stationCount, 's');
  report('Peak memory, from import on', peakMb, 'MB', { atMost: 1500 });
  report('Sheets used', value.readCount, '', { atLeast: DAY.stationCount });
  report('Events made', value.madeIds.length, '', {
    atLeast: DAY.eventCount,
    atMost: DAY.eventCount,
  });
  report('Codas outlined', value.envelopeCount, '');
  const again = await measure(() => run('drawer.read'));
  report('Reading them again, a sheet', again.cpuS / DAY.stationCount, 's');
  await session.close();
}

// In a process of its own, so that drawing the sheets does not count in its memory.
const [self, drawnFolder] = process.argv.slice(1);
if (drawnFolder) await asTheWindow(drawnFolder);
else {
  const folder = benchFolder();
  await writeDrawer(madeUpDrawer(DAY), folder);
  process.exitCode = spawnSync(process.execPath, [self, folder], { stdio: 'inherit' }).status ?? 1;
}
