import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '#test/accessibility';
import { scanIsDrawn } from '#test/envelope-clicks';
import { logOf, madeUpDrawer, writeDrawer } from '#test/made-up-drawer';
import { expect, test } from '#test/window';
import { openWorkspace } from '#test/workspace';

test.use({ campaign: 'empty' });

const US_PER_DAY = 86_400e6;
const READ_MS = 120_000;

test('a dropped drawer becomes located events and outlined codas, and a wrong log waits', async ({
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
});
