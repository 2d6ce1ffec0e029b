import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { scanIsDrawn } from '#test/envelope-clicks';
import { expect, test } from '#test/window';
import { openTab, openWorkspace } from '#test/workspace';

test('the archive leads to a sheet, which is found, sorted and renamed', async ({ page, app }) => {
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await openTab(page, 'Archive');
  const table = page.getByRole('grid', { name: 'Sheets, cassettes and records' });
  await expect(table).toContainText(/Not dated[^]*cassette[^]*digital/);
  await app.screenshot('archive');
  await expectAccessible(page);
  await table.getByText(/\.dump$/).dblclick();
  await expect(page.getByRole('tab', { name: /Cassettes/, selected: true })).toBeVisible();

  const { name } = (await app.call('sheets.list')).find(({ station }) => station === 'LIB');
  await openWorkspace(page, 'Paper');
  const list = page.getByRole('list', { name: 'Sheets' });
  await page.getByLabel('Search', { exact: true }).fill('lib 1982');
  await expect(page.getByText('1 of 6')).toBeVisible();
  await list.getByTitle(name).click();
  const field = page.getByLabel('Name', { exact: true });
  await field.fill(' ');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await field.fill('Libertad <1>');
  await field.press('Enter');
  await expect(list).toContainText('Libertad <1>');
  // The log knows it by its file, and puts it on for a day, which will fill its row of the chart.
  const log = `scan,station,start,end\n${name},LIB,1982-06-01 00:00,1982-06-01 23:59\n`;
  await app.drop({ name: 'log.csv', content: log });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(list).toContainText('LIB · 1982-06-01');

  await press('Show all');
  await press('Sort and filter');
  const filter = page.getByRole('search');
  await filter.getByLabel('Sort by').selectOption('Date');
  await expect(list.getByRole('listitem').first()).toContainText('Read');
  await expect(list.getByRole('listitem').last()).toContainText('Libertad');
  await filter.getByLabel('Station').selectOption('OSC');
  await expect(list.getByRole('listitem')).toHaveCount(2);
  await filter.getByLabel('State').selectOption('Not dated');
  await list.getByRole('button').click();
  await scanIsDrawn(page);
  await app.screenshot('archive-sheets');
  await press('Show all');

  await openWorkspace(page, 'Campaign');
  await page.getByLabel('From', { exact: true }).fill('1982-06-01');
  await page.keyboard.press('Enter');
  const saved = await app.saved(async () => {
    await page.getByRole('figure').getByRole('button').click();
    await page.getByRole('menuitem', { name: /CSV/ }).click();
  });
  expect(readFileSync(saved, 'utf8')).toMatch(/\nLIB,paper,1982-06-01,23\.983\s*$/);
  await page.getByRole('img', { name: 'Stations by days' }).click({ position: { x: 500, y: 40 } });
  await expect(field).toHaveValue('Libertad <1>');
});

test('a bulletin says what is wrong with its period, and saves as PDF', async ({ page, app }) => {
  await page.getByRole('button', { name: /Issue a bulletin/ }).click();
  await expect(page.getByText('The file will have all 320.')).toBeVisible();
  const [from, to] = ['From', 'To'].map((name) => page.getByLabel(name, { exact: true }));
  await from.fill('1982-04-05');
  await to.fill('1982-04-04');
  await to.press('Enter');
  await expect(page.getByText('The period ends before it begins')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save as PDF' })).toBeDisabled();
  await to.fill('1982-04-05');
  await to.press('Enter');
  await expect(page.getByRole('document', { name: 'Bulletin' })).toContainText('04-05 23:59:59');
  await app.screenshot('bulletin');
  await expectAccessible(page);
  const pdf = await app.saved(() => page.getByRole('button', { name: 'Save as PDF' }).click());
  expect(pdf).toMatch(/bulletin 1982-04-05 1982-04-05\.pdf$/);
  expect(readFileSync(pdf, 'latin1').match(/\/Type \/Page\n/g).length).toBeGreaterThan(5);
});
