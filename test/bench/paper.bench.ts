import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withVips } from '#formats/image/vips';
import { WorkerPool } from '#jobs/pool';
import { fitEnvelope } from '#studies/paper/method/hand-envelope/envelope-fits';
import { makeUpSheet, PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueHandEnvelope } from '#studies/paper/method/made-up/true-envelope';
import { paperTasks } from '#studies/paper/task-areas';
import { launchBare } from '#test/bare-window';
import { benchFolder, measure, report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { electronRuntime } from '#test/launch';

const event = {
  originUs: 183e6,
  pUs: 187e6,
  sUs: 190e6,
  amplitudeMm: 7,
  frequencyHz: 5,
  qOverF: 45,
};
const design = { ...PLAIN_SHEET, lineCount: 136, events: [event] };
const { pixels, widthPx, heightPx, record } = makeUpSheet(design);

const paths = ['.tif', '.jpg', '.png'].map((suffix) => [
  suffix,
  join(benchFolder(), `sheet${suffix}`),
]);
for (const [suffix, path] of paths) {
  const file = { name: suffix, path };
  await withVips((vips, own) => {
    const image = own(
      vips.Image.newFromMemory(pixels, widthPx, heightPx, 1, vips.BandFormat.uchar),
    );
    writeFileSync(
      file.path,
      image.writeToBuffer(suffix === '.png' ? '.png[compression=1]' : suffix),
    );
  });
  const pool = new WorkerPool(WORKER_FILE, 1);
  const { wallS, cpuS } = await measure(async () => {
    await pool.run(paperTasks, 'inspectScans', file);
    await pool.run(paperTasks, 'unpackScan', { file, folder: benchFolder() });
  });
  await pool.close();
  report(`Whole 600 dpi sheet (${suffix}), checked and tiled`, wallS, 's', { atMost: 4.5 });
  report(`Whole 600 dpi sheet (${suffix}), processor time`, cpuS, 's');
}

if (electronRuntime) {
  const window = await launchBare(benchFolder());
  const DRAWN = '[role=application] > [data-loaded=true]';
  await window.shows('canvas');
  await window.click('nav button', 'Paper');
  await window.shows(DRAWN);
  for (const [suffix, path] of paths) {
    const IMPORT = 'dialog button.primary:enabled';
    const preview = await measure(async () => {
      await window.choose('[aria-label="Add scans"]', path);
      await window.shows(IMPORT);
    });
    const { wallS } = await measure(async () => {
      await window.click(IMPORT);
      await window.shows('[aria-current=true]', `sheet${suffix}`);
      await window.shows(DRAWN);
    });
    report(`In the window (${suffix}), from choosing it to the preview`, preview.wallS, 's');
    report(`In the window (${suffix}), from Import to on screen`, wallS, 's', { atMost: 5 });
  }
  await window.close();
} else console.log('  skipped the window: it needs Electron');

const envelope = trueHandEnvelope(design, record, event, 60);
const { wallS } = await measure(() => fitEnvelope(envelope, design), 101);
report('Six coda fits after a point moves', wallS * 1000, 'ms', { atMost: 4 });
