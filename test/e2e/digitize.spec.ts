import { writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { addSeconds, formatIso, parseIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { DrumLayout } from '#studies/paper/method/made-up/made-up-sheet';
import { expectAccessible } from '#test/accessibility';
import { sootlineJson } from '#test/cli';
import { drumSheet } from '#test/drum-sheets';
import {
  clickPixels,
  importScan,
  lookAt,
  onScreen,
  openPaper,
  scanIsDrawn,
  scanPane,
  shownQ,
  typeInto,
} from '#test/envelope-clicks';
import { scoreTrace } from '#test/sheet-scores';
import { expect, test } from '#test/window';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });

test.describe('a new sheet', () => {
  test.use({ campaign: 'empty' });

  test('is dated by one click, then picked, traced and corrected', async ({ page, app }, info) => {
    const sheet = drumSheet();
    const { pUs, sUs } = sheet.event;
    const drum = new DrumLayout(sheet.design);
    // The window counts from a pixel's corner, and the drawing from its centre.
    const penAt = (timeUs: number, mm = 0) => {
      const { x, y } = drum.pixelAt(timeUs, mm);
      return { x: x + 0.5, y: y + 0.5 };
    };
    await mkdir(info.outputDir, { recursive: true });
    const [scan, log] = ['drum.jpg', 'log.csv'].map((name) => info.outputPath(name));
    writeFileSync(scan, await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: 400 }));
    writeFileSync(log, 'scan,station,speed_mm_min,stylus_mm,pivot\ndrum.jpg,SYN,120,125,right\n');
    const size = await importScan(page, app, [scan, log]);
    const pointAt = async (timeUs: number, mm = 0) => {
      const { x, y } = await onScreen(page, size, penAt(timeUs, mm));
      await page.mouse.move(x, y);
    };

    await clickPixels(page, size, [{ ...sheet.anchor, x: sheet.anchor.x + 300 }], 1);
    await typeInto(page, "Time by the recorder's clock", formatIso(sheet.anchor.timeUs));
    await expect(page.getByText('is on no minute mark')).toBeVisible();
    await app.screenshot('digitize-refused');
    await lookAt(page, size, sheet.anchor, 1);
    await scanPane(page).focus();
    await page.keyboard.press('Space');
    await app.screenshot('digitize-dialog');
    await typeInto(page, "Time by the recorder's clock", formatIso(sheet.anchor.timeUs));
    await expect(page.getByText('Marks seen').locator('..')).toContainText('/ 20');
    await pointAt(addSeconds(sheet.anchor.timeUs, 5.5));
    await expect(scanPane(page)).toContainText(/1986-07-12 23:50:05\.[45]\d UTC/);
    await app.screenshot('digitize-time');
    await expectAccessible(page);

    const markX = async () =>
      (await app.call('sheets.dating', { id: '1' })).layout.lines[0].marks[1].x;
    const foundX = await markX();
    await pointAt(sheet.anchor.timeUs);
    await page.mouse.down();
    await pointAt(addSeconds(sheet.anchor.timeUs, 1));
    await page.mouse.up();
    await expect.poll(markX).toBeGreaterThan(foundX + 25);
    await button(page, /^Undo/).click();
    await expect.poll(markX).toBe(foundX);

    await button(page, /Proposed/).click();
    await pointAt(pUs);
    for (const key of ['p', 'Shift+ArrowUp', '1']) {
      await page.keyboard.press(key);
      await expect(page.getByLabel('Weight code').and(page.locator('input'))).toBeVisible();
    }
    await page.getByRole('tab', { name: 'S', exact: true }).click();
    await pointAt(sUs, 3);
    await page.mouse.down();
    await page.mouse.up();
    for (const [afterS, mm] of [
      [1, 5],
      [1.3, -4],
    ]) {
      await pointAt(addSeconds(sUs, afterS), mm);
      await page.keyboard.press('a');
    }
    const readings = async () => (await app.call('sheets.events', { id: '1' }))[0]?.readings ?? [];
    await expect.poll(readings).toMatchObject([
      {
        station: 'SYN',
        phase: 'P',
        polarity: 'up',
        weightCode: 1,
        timeUs: expect.closeTo(pUs, -5.2),
      },
      { phase: 'S', source: 'paper', timeUs: expect.closeTo(sUs, -5.2) },
      { phase: 'amplitude', amplitude: { unit: 'mm', value: expect.closeTo(9, 0) } },
    ]);
    // The Conrad's Sp joins the Moho's, and picking it again moves it alone.
    for (const beforeS of [2, 0.8, 0.6]) {
      await pointAt(addSeconds(sUs, -beforeS));
      await page.keyboard.press('d');
    }
    await expect
      .poll(async () => (await readings()).filter(({ phase }) => phase === 'Sp'))
      .toMatchObject(
        [2, 0.6].map((beforeS) => ({ timeUs: expect.closeTo(addSeconds(sUs, -beforeS), -5.2) })),
      );
    await app.screenshot('digitize-picks');
    await expectAccessible(page);

    await tab(page, 'Trace').click();
    await button(page, 'Follow this earthquake').click();
    await expect(page.getByTestId('tracing').first()).toBeAttached();
    await button(page, 'Export the waveform').click();
    const sac = await app.saved(() => page.getByRole('menuitem', { name: 'SAC' }).click());
    const [saved] = sootlineJson(['info', sac, '--samples']).traces;
    const found = { ...saved, startUs: parseIso(saved.start), deflectionMm: saved.samples };
    expect(scoreTrace(found, sheet.truth).correlation).toBeGreaterThan(0.95);

    await pointAt(addSeconds(sUs, 20), 3);
    await page.mouse.down();
    await page.mouse.up();
    await expect(page.getByText('Corrections', { exact: true }).locator('..')).toContainText('1');
    await app.screenshot('digitize-trace');
    await expectAccessible(page);
    await page.keyboard.press('h');
    for (const afterS of [18, 20, 22]) {
      await pointAt(addSeconds(sUs, afterS));
      await page.mouse.down();
      await page.mouse.up();
    }
    await app.screenshot('digitize-by-hand');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Corrections', { exact: true }).locator('..')).toContainText('2');

    await button(page, 'Add a clock check').click();
    await typeInto(page, 'Error', '2');
    await expect
      .poll(async () => (await readings())[0].timeUs)
      .toBeCloseTo(addSeconds(pUs, -2), -5.2);
    await button(page, 'Follow again').click();
    await expect(page.getByRole('main').getByText('Stale')).toHaveCount(0);
  });
});

test("the demo's coda is outlined from its S pick, and a moved pick relocates it", async ({
  page,
  app,
}) => {
  await openPaper(page);
  await scanIsDrawn(page);
  const byHand = await shownQ(page, 'sato', 20);
  const [{ eventId }] = await app.call('envelopes.list');
  await tab(page, 'Picks').click();
  await page
    .getByRole('list', { name: 'Earthquakes' })
    .getByRole('button', { name: `Event ${eventId}` })
    .click();
  await tab(page, 'Envelope').click();
  await button(page, 'Find it from S').click();
  await expect(page.getByRole('list', { name: 'Sheets' }).getByText('Q/f')).toHaveCount(2);
  expect(Math.abs((await shownQ(page, 'sato', 20)) / byHand - 1)).toBeLessThan(0.1);
  await scanIsDrawn(page);
  await app.screenshot('digitize-envelope');

  const originOf = async () =>
    (await app.call('events.list')).find(({ id }) => id === eventId).timeUs;
  const before = await originOf();
  await tab(page, 'Picks').click();
  await button(page, /^S \d/).click();
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(originOf).not.toBe(before);
  await app.screenshot('digitize-demo-picks');
});

test.describe('in Spanish, in the dark', () => {
  test.use({ language: 'es', theme: 'dark' });
  test("the demo's distant earthquake is proposed, and followed", async ({ page, app }) => {
    await openPaper(page);
    await scanIsDrawn(page);
    await tab(page, 'Lecturas').click();
    await button(page, 'Ver la hoja entera').click();
    await scanIsDrawn(page);
    await app.screenshot('digitize-es-whole');
    await button(page, /Propuesto/).click();
    await tab(page, 'Traza').click();
    await button(page, 'Seguir este sismo').click();
    await button(page, 'Estimar el descentrado').click();
    await expect(button(page, 'Usarlo en esta hoja')).toBeVisible();
    await scanIsDrawn(page);
    await app.screenshot('digitize-es-trace');
    await expectAccessible(page);
    const { shape } = (await app.call('sheets.list')).at(-1);
    await tab(page, 'Tiempo').click();
    await lookAt(page, shape, { x: 4000, y: 900 }, 0.5);
    await button(page, 'Registrador').click();
    await app.screenshot('digitize-es-time');
  });
});
