import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { events } from '#campaign/collections';
import { createFolder } from '#commands/schema';
import { bareOrigin } from '#core/origin';
import { median } from '#core/statistics';
import { verbatim } from '#core/text';
import { sections, zones } from '#studies/catalogue/collections';
import { swathCorners } from '#studies/catalogue/method/section';
import { DEFAULT_CRUST_SETTINGS } from '#studies/crust/method/model';
import { stationCrust } from '#studies/crust/method/station-crust';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { putGivenOrigin } from '#test/given-origin';
import { electronRuntime, launchElectron } from '#test/launch';
import { catalogueCsv, madeUpCatalogue, TRENCH } from '#test/made-up-catalogue';
import { madeUpSpReadings } from '#test/made-up-sp';

for (const count of [40, 400]) {
  const readings = madeUpSpReadings(1, count, { mohoKm: 35, conradKm: 18 }, 0.2).map((one) => ({
    ...one,
    amplitudeRatio: 0.5,
  }));
  const { wallS } = await measure(() => stationCrust('A', readings, DEFAULT_CRUST_SETTINGS), 5);
  report(`a station's scans, errors and Qs, ${count} readings`, wallS, 's', { atMost: 0.1 });
}

const large = madeUpCatalogue(1, 100_000);
const table = join(benchFolder(), 'events.csv');
writeFileSync(table, catalogueCsv(large));
report(
  'sootline catalogue, 100,000 events',
  measureCli(['catalogue', table, '--section', '16.5,-100,30,120,80']).wallS,
  's',
);

function largeCampaign() {
  const campaign = createFolder(join(benchFolder(), 'large'));
  const swath = { start: TRENCH, azimuthDeg: 30, lengthKm: 120, widthKm: 80 };
  campaign.change(verbatim('Fill'), (edit) => {
    for (const { id, magnitude, ...hypocentre } of large) {
      edit.put(events, { id, firstReadingUs: null, readingCount: 0, magnitudes: { M: magnitude } });
      putGivenOrigin(edit, id, bareOrigin(hypocentre));
    }
    edit.put(sections, { ...swath, id: '1', name: 'A' });
    edit.put(zones, {
      id: '1',
      name: 'Axis',
      filter: { polygon: swathCorners({ ...swath, widthKm: 20 }) },
    });
  });
  campaign.forgetHistory();
  campaign.close();
  return campaign.folder;
}

/** From Enter in a field of the filter until the frame that shows the result has been painted. */
function followFilterS(field: HTMLInputElement, written: string) {
  return new Promise<number>((resolve) => {
    const startMs = performance.now();
    field.value = written;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - startMs) / 1000)));
  });
}

if (electronRuntime) {
  const home = benchFolder();
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ lastFolder: largeCampaign() }));
  const { page, close } = await launchElectron(home, () => {});
  page.setDefaultTimeout(120_000);
  await page.getByRole('navigation').getByRole('button', { name: 'Catalogue' }).click();
  const startMs = performance.now();
  await page.getByRole('group', { name: 'Fitted dip' }).waitFor();
  report(
    '100,000 events: until the workspace shows them',
    (performance.now() - startMs) / 1000,
    's',
  );
  const field = page.getByLabel('Greatest depth');
  await field.focus();
  const timesS = [];
  for (let depthKm = 70; depthKm > 55; depthKm--) {
    timesS.push(await field.evaluate(followFilterS, String(depthKm)));
    const shown =
      Number(await page.getByRole('grid', { name: 'Events' }).getAttribute('aria-rowcount')) - 1;
    if (shown !== large.filter((event) => event.depthKm <= depthKm).length)
      throw new Error('The table did not follow the filter');
  }
  report('map, section and table follow a filter: median of 15', median(timesS), 's', {
    atMost: 0.2,
  });
  report('the same: slowest', Math.max(...timesS), 's');
  await close();
} else console.log('  skipped the window: it needs Electron');
