import { writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { addSeconds, formatIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { expectAccessible } from '#test/accessibility';
import { sootlineJson } from '#test/cli';
import { drawerSheet } from '#test/drawer/sheet';
import {
  clickPixels,
  importScan,
  onScreen,
  scanIsDrawn,
  scanPane,
  shownQ,
  typeInto,
} from '#test/envelope-clicks';
import { expect, test } from '#test/window';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const stretches = (page: Page) => page.getByRole('group', { name: /^Damaged stretch/ });

test.use({ campaign: 'empty' });

test('a fingerprint over a coda is named, left out, corrected and marked again', async ({
  page,
  app,
}, info) => {
  const sheet = drawerSheet(7, { signal: 'outline', damage: 'fingerprint', qOverF: 30 });
  const { anchor, constants, event } = sheet;
  await mkdir(info.outputDir, { recursive: true });
  const [scan, notes] = ['drum.jpg', 'drum.json'].map((name) => info.outputPath(name));
  writeFileSync(scan, await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: sheet.plan.dpi }));
  writeFileSync(notes, JSON.stringify({ ...constants, anchor: undefined }));
  const size = await importScan(page, app, [scan, notes]);
  await clickPixels(page, size, [anchor], 1);
  await typeInto(page, "Time by the recorder's clock", formatIso(anchor.timeUs));
  await expect(page.getByText('Marks seen')).toBeVisible();

  await page.getByRole('tab', { name: 'Envelope' }).click();
  // Later rows are too small to read, and would be stretches of their own.
  await clickPixels(
    page,
    size,
    [0, 24].map((s) => sheet.pixelAt(addSeconds(event.sUs, s))),
    1,
  );
  await expect(page.getByText(/Some rows are damaged.*fingerprint/)).toBeVisible();
  await typeInto(page, 'Origin time', formatIso(event.originUs));
  await expect(scanPane(page).getByText('Fingerprint').first()).toBeVisible();
  await expect(stretches(page)).toHaveCount(1);
  await scanIsDrawn(page);
  await app.screenshot('damage-found');
  await expectAccessible(page);

  const leftOut = async (windowS: number) =>
    (await app.call('envelopes.list'))[0].estimates.find(
      (one) => one.method === 'sato' && one.windowS === windowS,
    )?.leftOutCount;
  await expect(page.getByTestId('sato-12')).toContainText('no fit');
  await expect(page.getByText(/too few are left for a fit/).first()).toBeVisible();

  await typeInto(page, 'From', '8.5');
  await typeInto(page, 'To', '13.5');
  await expect.poll(() => leftOut(20)).toBe(5);
  await expect(page.getByText('5 left out').first()).toBeVisible();

  // One row in the middle is put right by hand, and taken back into the fit.
  const [{ points }] = await app.call('envelopes.list');
  const spot = await onScreen(page, size, points.upper[10]);
  await page.mouse.click(spot.x, spot.y);
  await typeInto(page, 'Deflection', String(sheet.envelope()[10].upperMm));
  await page.getByLabel('This row is damaged').uncheck();
  await expect(stretches(page)).toHaveCount(2);
  await expect.poll(() => leftOut(20)).toBe(4);
  await app.screenshot('damage-corrected');

  const file = await app.saved(() =>
    button(page, /^Export/)
      .first()
      .click(),
  );
  const sUs = (await page.getByText('S arrival').locator('..').textContent())!.match(/[\d:.]{12}/);
  const times = [
    '--origin-time',
    formatIso(event.originUs),
    '--s-time',
    `${formatIso(event.sUs).slice(0, 11)}${sUs![0]}Z`,
  ];
  const fit = sootlineJson(['coda-q', file, ...times, '--window-s', '20']);
  expect(fit.leftOutCount).toBe(4);
  expect(fit.qOverF).toBeCloseTo(await shownQ(page, 'sato', 20), 0);

  await scanPane(page).press('d');
  await expect.poll(() => leftOut(20)).toBe(5);
  await button(page, /^Undo/).click();
  await expect(stretches(page)).toHaveCount(2);
  for (const left of [1, 0]) {
    await button(page, 'Take this stretch as sound').first().click();
    await expect(stretches(page)).toHaveCount(left);
  }
  await expect.poll(() => leftOut(20)).toBeUndefined();
  await button(page, 'Mark a stretch as damaged').click();
  await page.getByLabel('Kind of damage').selectOption({ label: 'Handwriting' });
  await expect(scanPane(page).getByText('Handwriting').first()).toBeVisible();
  await expect.poll(() => leftOut(20)).toBe(1);
});
