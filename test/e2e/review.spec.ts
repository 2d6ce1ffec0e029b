import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectAccessible } from '#test/accessibility';
import { importBundled } from '#test/bundled';
import { pressQuickly } from '#test/idle';
import { openRecords } from '#test/records-window';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

let made;
test.beforeAll(async () => {
  const { makeDrumCampaign, arrivalsAt } = await importBundled('test/support/made-up-strips.ts');
  const folder = mkdtempSync(join(tmpdir(), 'sootline-drums-'));
  const { originsUs } = await makeDrumCampaign(folder);
  made = { folder, ...arrivalsAt('SUR', originsUs[0]) };
});
test.afterAll(() => rmSync(made.folder, { recursive: true }));

async function openDrums(app) {
  const folder = join(app.home, 'drums');
  cpSync(made.folder, folder, { recursive: true });
  await app.call('campaign.open', { folder });
  const statuses = async () => (await app.call('events.list')).map(({ status }) => status);
  return { statuses };
}

test('an earthquake is reviewed on its strips, from the worst residual to the verdict', async ({
  app,
}) => {
  const { page } = app;
  const { statuses } = await openDrums(app);
  await openRecords(page, undefined, 'Locate');
  await page.keyboard.press('e');
  await page.keyboard.press('w');
  const canvas = page.getByRole('img', { name: /^Event 1 · / });
  await expect(page.getByRole('button', { name: /P at SUR/ })).toBeVisible();
  const [fromUs, toUs] = await Promise.all(
    ['from', 'to'].map(async (end) => Number(await canvas.getAttribute(`data-${end}-us`))),
  );
  expect(toUs - fromUs).toBe(6e6);
  await app.screenshot('review-onset');

  const box = await canvas.boundingBox();
  await page.mouse.move(box.x + (box.width * (made.pUs - fromUs)) / (toUs - fromUs), box.y + 90);
  await page.keyboard.press('p');
  const { origin, readings } = await app.call('events.get', { id: '1' });
  expect(origin.rmsS).toBeLessThan(0.02);
  const picked = readings.filter(({ source }) => source === 'paper');
  expect(picked).toMatchObject([{ station: 'SUR', phase: 'P', onSheet: { sheetId: '3' } }]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tab', { name: 'List' })).toHaveAttribute('aria-selected', 'true');
  await app.screenshot('review-strips');

  const codas = page.getByRole('list', { name: 'Outlined codas' }).getByRole('listitem');
  await expect(codas).toHaveCount(4);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete the outline of ESTE' }).click();
  await expect(codas).toHaveCount(3);

  await pressQuickly(page, 'Space', 'Shift+X', 'Space');
  await expect(page.getByText('Every listed event is reviewed.')).toBeVisible();
  expect(await statuses()).toEqual(['confirmed', 'rejected', 'confirmed']);
  await page.keyboard.press('PageUp');
  await page.keyboard.press('Shift+Space');
  await expect(page.getByText('1 of 3 to review')).toBeVisible();
});

test('many events are judged at once, and one is split and merged again', async ({ app }) => {
  const { page } = app;
  const { statuses } = await openDrums(app);
  await openRecords(page, undefined, 'Locate');
  const rows = page.getByRole('grid', { name: 'Events' }).getByRole('rowgroup').getByRole('row');
  await rows.nth(2).click({ modifiers: ['Shift'] });
  await rows.nth(1).click({ modifiers: ['ControlOrMeta'] });
  await expect(page.getByText('2 selected')).toBeVisible();
  await page.keyboard.press('Shift+J');
  await expect(page.getByText(/begin 660 s apart/)).toBeVisible();
  await page.getByRole('button', { name: 'Reject', exact: true }).click();
  expect(await statuses()).toEqual(['rejected', 'automatic', 'rejected']);
  await expect(rows.nth(1)).toHaveAttribute('aria-selected', 'true');
  await app.screenshot('review-list');
  await page.keyboard.press('ControlOrMeta+z');

  await page.keyboard.press('Shift+K');
  for (const phase of 'PS') await page.getByLabel(`Move NORT ${phase}`).check();
  await app.screenshot('review-split');
  await page.getByRole('button', { name: 'Move 2 to a new event' }).click();
  await expect(rows).toHaveCount(4);
  await page.keyboard.press('Shift+PageDown');
  await page.keyboard.press('Shift+J');
  await expect(rows).toHaveCount(3);
  expect((await app.call('events.get', { id: '2' })).readingCount).toBe(10);
  await page.keyboard.press('Shift+X');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Space');
  expect(await statuses()).toEqual(['confirmed', 'rejected', 'confirmed']);
});
