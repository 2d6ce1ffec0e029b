import { writeFileSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { formatIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { expectAccessible } from '#test/accessibility';
import { sootlineJson } from '#test/cli';
import { drumSheet } from '#test/drum-sheets';
import { importScan, scanIsDrawn, scanPane } from '#test/envelope-clicks';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

const button = (page: Page, name: string) => page.getByRole('button', { name });
const readout = (page: Page, label: string) => page.getByText(label, { exact: true }).locator('..');

test('a whole sheet is traced by one action, stepped through, corrected and exported', async ({
  page,
  app,
}, info) => {
  const sheet = drumSheet({ lineCount: 6 }, { originS: 330 });
  // Two holes in the paper, each across every line.
  const pixels = sheet.pixels.map((grey, at) =>
    [3000, 3900].some((x) => Math.abs((at % sheet.widthPx) - x) < 40) ? 45 : grey,
  );
  await mkdir(info.outputDir, { recursive: true });
  const [scan, notes] = ['drum.jpg', 'drum.json'].map((name) => info.outputPath(name));
  writeFileSync(scan, await encodeGreyJpeg(pixels, { ...sheet, dpi: 400 }));
  const { x, y, timeUs } = sheet.anchor;
  const constants = {
    station: 'SYN',
    paperSpeedMmPerMin: 120,
    stylusLengthMm: 125,
    pivot: 'right',
  };
  writeFileSync(notes, JSON.stringify({ ...constants, anchor: { x, y, time: formatIso(timeUs) } }));
  await importScan(page, app, [scan, notes]);
  await button(page, "Use its file's anchor").click();
  await page.getByRole('list', { name: 'Earthquakes' }).waitFor();

  await page.getByRole('tab', { name: 'Trace' }).click();
  await app.screenshot('whole-before');
  await button(page, 'Trace the whole sheet').dblclick();
  await expect(page.getByTestId('tracing').first()).toBeAttached();
  await scanIsDrawn(page);
  await app.screenshot('whole-traced');
  await expectAccessible(page);
  const [{ uncertain }, ...others] = await app.call('tracings.list');
  expect([uncertain.length >= 12, others]).toEqual([true, []]);

  for (const key of ['n', 'n', 'n', 'b']) await page.keyboard.press(key);
  await expect(page.getByText(`Unsure stretch 2 of ${uncertain.length}.`)).toBeVisible();
  await scanIsDrawn(page);
  await app.screenshot('whole-unsure');
  await page.keyboard.press('h');
  const box = (await scanPane(page).boundingBox())!;
  for (const aside of [-190, 190])
    await page.mouse.click(box.x + box.width / 2 + aside, box.y + box.height / 2);
  await page.keyboard.press('Enter');
  await expect(readout(page, 'Unsure stretches')).toContainText(String(uncertain.length - 1));
  await page.keyboard.press('n');
  await expect(page.getByText(`Unsure stretch 2 of ${uncertain.length - 1}.`)).toBeVisible();
  await button(page, 'Undo').click();
  await expect(readout(page, 'Unsure stretches')).toContainText(String(uncertain.length));
  for (const key of ['y', 'y']) await page.keyboard.press(key);
  await expect(readout(page, 'Unsure stretches')).toContainText(String(uncertain.length - 2));

  const exported = async (name: string) => {
    await button(page, 'Export the waveform').click();
    return app.saved(() => page.getByRole('menuitem', { name }).click());
  };
  const [trace, ...more] = sootlineJson(['info', await exported('miniSEED')]).traces;
  expect([trace.paper.unsure.length, more]).toEqual([uncertain.length - 2, []]);
  await expect(page.getByText('"glitches" flag')).toBeVisible();
  await app.screenshot('whole-exported');
  const table = readFileSync(await exported('Table of unsure stretches'), 'utf8');
  expect(table.trim().split('\n')).toHaveLength(uncertain.length - 1);
});
