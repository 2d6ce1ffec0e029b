import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withVips } from '#formats/image/vips';
import { WorkerPool } from '#jobs/pool';
import { fitEnvelope } from '#methods/paper/envelope-fits';
import { makeUpSheet, PLAIN_SHEET } from '#methods/paper/made-up-sheet';
import { trueHandEnvelope } from '#methods/paper/true-envelope';
import { benchFolder, measure, report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';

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

for (const suffix of ['.tif', '.jpg', '.png']) {
  const file = { name: suffix, path: join(benchFolder(), `sheet${suffix}`) };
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
    await pool.run('paper', 'inspectScan', file);
    await pool.run('paper', 'unpackScan', { file, folder: benchFolder() });
  });
  await pool.close();
  report(`Whole 600 dpi sheet (${suffix}), checked and tiled`, wallS, 's', { atMost: 4.5 });
  report(`Whole 600 dpi sheet (${suffix}), processor time`, cpuS, 's');
}

const envelope = trueHandEnvelope(design, record, event, 60);
const { wallS } = await measure(() => fitEnvelope(envelope, design), 101);
report('Six coda fits after a point moves', wallS * 1000, 'ms', { atMost: 4 });
