import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distanceKm } from '#core/geodesy';
import { median } from '#core/statistics';
import { parseIso } from '#core/time';
import { expectAccessible } from '#test/accessibility';
import { scanIsDrawn } from '#test/envelope-clicks';
import { logOf, madeUpDrawer, writeDrawer } from '#test/made-up-drawer';
import { expect, test } from '#test/window';
import { openTab, openWorkspace } from '#test/workspace';

test.use({ campaign: 'empty' });

const US_PER_DAY = 86_400e6;
const READ_MS = 120_000;

test('a dropped drawer becomes a confirmed bulletin and a coda Q study, and a wrong log waits', async ({
  page,
  app,
}, info) => {
  test.setTimeout(3 * READ_MS);
  const [drawer, folder] = [madeUpDrawer({ seed: 6, eventCount: 3 }), info.outputPath('drawer')];
  await writeDrawer(drawer, folder);
  const dayLate = (row) => ({
    ...row,
    fromUs: row.fromUs + US_PER_DAY,
    toUs: row.toUs + US_PER_DAY,
  });
  writeFileSync(
    join(folder, 'log.csv'),
    logOf(drawer, (row) => (row.station === 'CHAR' ? dayLate(row) : row)),
  );
  const files = readdirSync(folder, { recursive: true }).filter((name) => name !== 'scans');
  await app.drop(...files.map((name) => join(folder, String(name))));
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await openWorkspace(page, 'Paper');
  await scanIsDrawn(page);
  await app.screenshot('drawer-unread');

  const bar = page.getByRole('group', { name: 'Read the drawer' });
  await bar.getByRole('button', { name: 'Read the drawer' }).dblclick();
  await expect(bar.getByRole('progressbar')).toBeVisible();
  await app.screenshot('drawer-reading');
  await expect(page.getByText(/^Read 4 sheets: 3 events made, 1\d codas outlined/)).toBeVisible({
    timeout: READ_MS,
  });
  await scanIsDrawn(page);
  await app.screenshot('drawer-read');

  await bar.getByRole('button', { name: '1 waiting' }).click();
  const doubtful = page.getByRole('region', { name: 'CHAR.jpg' });
  await expect(doubtful).toContainText('1 day earlier than its log says');
  const time = doubtful.getByLabel('First minute mark');
  await expect(time).toHaveValue(/^1986-07-12 23:4\d:00$/);
  await expectAccessible(page);
  const proposed = await time.inputValue();
  await time.fill(proposed.replace(/00$/, '30'));
  await doubtful.getByRole('button', { name: 'Use' }).click();
  await expect(doubtful).toContainText('falls on a whole minute');
  await app.screenshot('drawer-queue');
  await time.fill(proposed);
  await doubtful.getByRole('button', { name: 'Use' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Read the drawer' }).click();
  await expect(page.getByText(/^Read 5 sheets: 0 events made, 3 given more picks/)).toBeVisible({
    timeout: READ_MS,
  });
  await expect(bar).toContainText('All are read');

  const list = page.getByRole('list', { name: 'Sheets' });
  expect(await list.getByText(/^Q\/f \d/).count()).toBeGreaterThanOrEqual(13);
  await list
    .getByText(/^Q\/f \d/)
    .first()
    .click();
  await scanIsDrawn(page);
  await app.screenshot('drawer-coda');
  await page.getByRole('button', { name: 'Show the events' }).last().click();
  await expect(page.getByRole('row', { name: /1986-07-1/ }).first()).toBeVisible();
  const events = await app.call('events.list');
  expect(events.map(({ origin }) => [origin.phases, origin.rmsS < 0.15])).toEqual(
    Array(3).fill([10, true]),
  );
  await app.screenshot('drawer-located');

  for (const left of [2, 1, 0]) {
    await page.getByRole('button', { name: 'Confirm', exact: true }).click();
    await expect(page.getByText(`${left} of 3 to review`)).toBeVisible();
  }
  await openWorkspace(page, 'Campaign');
  await openTab(page, 'Bulletin');
  await page.getByLabel('Only confirmed events').check();
  const saved = await app.saved(() => page.getByRole('button', { name: 'Save as text' }).click());
  const bulletin = readFileSync(saved, 'utf8');
  const rows = [...bulletin.matchAll(/^\d+ +(1986\S+ \S+) +(\S+) +(\S+) .* Mc .* confirmed$/gm)];
  expect(rows).toHaveLength(3);
  rows.forEach(([, written, latitude, longitude], at) => {
    const truth = drawer.events[at];
    expect(Math.abs(parseIso(written) - truth.timeUs)).toBeLessThan(0.5e6);
    expect(distanceKm({ latitude: +latitude, longitude: +longitude }, truth)).toBeLessThan(2);
  });
  expect(bulletin.match(/^[A-Z]{4} +[ie]?[PS] /gm)).toHaveLength(30);

  await openWorkspace(page, 'Coda Q');
  await expect(page.getByRole('grid', { name: 'Paths' })).toContainText('Paper');
  await app.screenshot('drawer-coda-q');
  const paths = await app.call('coda.study');
  expect(paths.length).toBeGreaterThanOrEqual(13);
  const fitted = median(paths.flatMap(({ fits }) => fits.map(({ qOverF }) => qOverF)));
  expect(Math.abs(fitted / drawer.sheets[0].arrivals[0].qOverF - 1)).toBeLessThan(0.15);
});
