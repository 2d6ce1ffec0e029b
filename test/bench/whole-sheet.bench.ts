import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '#campaign/command';
import { importCommands } from '#campaign/import/index';
import { Session } from '#campaign/session';
import { createFolder } from '#commands/schema';
import { totalSeconds } from '#core/spans';
import { addSeconds, formatIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { unpack } from '#formats/waveform/packet';
import { WorkerPool } from '#jobs/pool';
import { paperCommands } from '#studies/paper/commands';
import { DrawnRecord } from '#studies/paper/method/record/drawn-paths';
import { mapOf } from '#studies/paper/sheets/sheet-store';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { drumSheet } from '#test/drum-sheets';

/** 24 hours at 60 mm/min. */
const DAY = {
  dpi: 600,
  paperSpeedMmPerMin: 60,
  lineLengthMm: 600,
  lineCount: 144,
  penWidthMm: 0.13,
  blemishCount: 4000,
};
const COMMANDS = { ...importCommands, ...paperCommands };
const filesIn = (folder: string) => ['day.jpg', 'day.json'].map((name) => join(folder, name));

async function drawDay(folder: string) {
  const sheet = drumSheet(DAY, { originS: 43_400 });
  const [scan, notes] = filesIn(folder);
  const { x, y, timeUs } = sheet.anchor;
  const constants = { station: 'SYN', paperSpeedMmPerMin: 60, stylusLengthMm: 125, pivot: 'right' };
  writeFileSync(scan, await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: DAY.dpi }));
  writeFileSync(notes, JSON.stringify({ ...constants, anchor: { x, y, time: formatIso(timeUs) } }));
}

/** The commands that the window calls, on its pool of workers. */
async function asTheWindow(folder: string) {
  const session = new Session(new WorkerPool(WORKER_FILE));
  session.use(createFolder(join(folder, 'campaign')));
  const run = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  await run('import.apply', { files: filesIn(folder).map((path) => session.inbox.add(path)) });
  const [{ anchor, shape }] = await run('sheets.list');
  await run('sheets.date', { id: '1', anchor });
  const traced = await measure(() => run('tracings.add', { sheetId: '1', eventId: null }));
  report("A day's sheet at 600 dpi, traced whole and stored", traced.wallS, 's', { atMost: 120 });
  report('Its processor time', traced.cpuS, 's');
  report('Peak memory, from import on', traced.peakMb, 'MB', { atMost: 1500 });

  const [tracing] = await run('tracings.list');
  report('Its length', totalSeconds([tracing]) / 3600, 'h', { atLeast: 23.9 });
  report('Of that, unsure', (100 * totalSeconds(tracing.uncertain)) / totalSeconds([tracing]), '%');
  report('Its unsure stretches', tracing.uncertain.length, '');
  const map = mapOf(await run('sheets.dating', { id: '1' }));
  const pixel = map.pixelAt(addSeconds(tracing.fromUs, 20_130), 0.3);
  const corrected = await measure(() => run('tracings.passThrough', { id: '1', pixel }));
  report('One correction of it', corrected.wallS, 's', { atMost: 2 });
  const read = await measure(() => run('tracings.samples', { id: '1' }));
  report('Its samples, read for the viewer', read.wallS, 's', { atMost: 2 });
  report('Their size', read.value.content.length / 1e6, 'MB');

  const drawn = new DrawnRecord(unpack(read.value.content), map);
  for (const scale of [0.06, 0.25, 1]) {
    const [least, most] = [-1, 1].map((side) => ({
      x: shape.widthPx / 2 + (side * 450) / scale,
      y: shape.heightPx / 2 + (side * 300) / scale,
    }));
    const { cpuS } = await measure(() => drawn.paths([tracing], { least, most, scale }), 5);
    report(`Its overlay, at ${scale} screen pixels to one`, 1000 * cpuS, 'ms', { atMost: 50 });
  }
  await session.close();
}

// Each in a process of its own, so that drawing the sheet does not count in its memory.
const [self, drawnFolder] = process.argv.slice(1);
if (drawnFolder) await asTheWindow(drawnFolder);
else {
  const folder = benchFolder();
  await drawDay(folder);
  process.exitCode = spawnSync(process.execPath, [self, folder], { stdio: 'inherit' }).status ?? 1;
  const [[scan, notes], out] = [filesIn(folder), join(folder, 'day.mseed')];
  const { wallS, cpuS, peakMb } = measureCli(['digitize', scan, '--sheet', notes, '--out', out]);
  report('In the terminal, from its JPEG to miniSEED', wallS, 's', { atMost: 120 });
  report('Its processor time', cpuS, 's');
  report('Its peak memory', peakMb, 'MB', { atMost: 1500 });
  report('That file', statSync(out).size / 1e6, 'MB');
}
