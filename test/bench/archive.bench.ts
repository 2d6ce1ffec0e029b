import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, openFolder } from '#commands/schema';
import { US_PER_DAY } from '#core/holding';
import { verbatim } from '#core/text';
import { encodeGreyJpeg } from '#formats/image/scan';
import { keepOriginal, originals } from '#store/originals';
import { datings, sheets } from '#studies/paper/collections';
import { PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { shiftedReading } from '#studies/paper/method/sheet/read-sheet';
import { PLAIN_DISPLAY } from '#studies/paper/method/sheet/sheet';
import { sheetHoldings } from '#studies/paper/sheets/holdings';
import { benchFolder, measure, report } from '#test/bench';
import { idle } from '#test/idle';
import { electronRuntime, launchElectron } from '#test/launch';

const [SHEETS, STATIONS] = [500, 10];
const DAY = { ...PLAIN_SHEET, lineCount: 144, startUs: 4480.3 * US_PER_DAY };

/** Each sheet is dated, with a day's lines and marks. They share one small picture, which no list reads. */
async function largeArchive() {
  const campaign = createFolder(join(benchFolder(), 'archive'));
  const shape = { widthPx: 64, heightPx: 64, channels: 1 };
  const jpeg = await encodeGreyJpeg(new Uint8Array(64 * 64), { ...shape, dpi: DAY.dpi });
  const original = await keepOriginal(campaign, 'made-up.jpg', jpeg);
  const layout = trueLayout(DAY);
  const reading = { layout, anchor: layout.lines[0].marks[0], earthquakes: [], warnings: [] };
  const recording = { dpi: DAY.dpi, paperSpeedMmPerMin: 60, stylus: DAY.stylus };
  campaign.change(verbatim('Fill'), (edit) => {
    edit.put(originals, original);
    for (let at = 0; at < SHEETS; at++) {
      const [id, station, day] = [String(at + 1), `S${at % STATIONS}`, Math.floor(at / STATIONS)];
      const sheet = { id, name: `${station}-${day}.jpg`, originalId: original.id, shape };
      edit.put(sheets, { ...sheet, station, recording, display: PLAIN_DISPLAY });
      const lostDays = day > 4 * (at % STATIONS) + 3 ? at % 2 : 0;
      const dated = shiftedReading(reading, (day + 2 * lostDays) * US_PER_DAY);
      edit.put(datings, { ...dated, sheetId: id, station, component: 'Z', recording });
    }
  });
  campaign.forgetHistory();
  campaign.close();
  return campaign.folder;
}

async function timed(page, open, shown) {
  const startMs = performance.now();
  await open.click();
  await shown.waitFor();
  await idle(page);
  return (performance.now() - startMs) / 1000;
}

if (electronRuntime) {
  const home = benchFolder();
  const preferences = { language: 'en', theme: 'light', lastFolder: await largeArchive() };
  writeFileSync(join(home, 'preferences.json'), JSON.stringify(preferences));
  for (const isCached of [false, true]) {
    const startMs = performance.now();
    const { page, close } = await launchElectron(home, () => {});
    page.setDefaultTimeout(300_000);
    await page.getByText('Review the events').waitFor();
    await idle(page);
    const launch = `${SHEETS} sheets: launch to the overview, ${isCached ? 'with' : 'without'} the cache`;
    report(launch, (performance.now() - startMs) / 1000, 's');
    if (isCached) {
      const [tab, chart] = [page.getByRole('tab', { name: 'Archive' }), page.getByText('500 rows')];
      report('the archive, chart and list', await timed(page, tab, chart), 's', { atMost: 1 });
      const paper = page.getByRole('navigation').getByRole('button', { name: 'Paper' });
      const last = page.getByTitle('S9-49.jpg');
      report("Paper's list of sheets", await timed(page, paper, last), 's', { atMost: 1 });
    }
    await close();
  }
  const campaign = openFolder(preferences.lastFolder);
  const { cpuS } = await measure(() => sheetHoldings(campaign));
  report('listing them, processor time', cpuS, 's');
  campaign.close();
} else console.log('  skipped: it needs Electron');
