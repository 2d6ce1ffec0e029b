import type { Page } from '@playwright/test';
import { formatIso } from '#core/time';
import { expectAccessible } from '#test/accessibility';
import { drawerSheet } from '#test/drawer/sheet';
import { openPaper, scanIsDrawn, typeInto } from '#test/envelope-clicks';
import { glimpse, pressQuickly } from '#test/idle';
import { flateImage, imageFile, pageOf, pdfOf, TEXT_PAGE } from '#test/made-up-pdf';
import { scanPiece } from '#test/scanned-pieces';
import { expect, test } from '#test/window';

const DPI = 300;
const sheet = drawerSheet(7, {
  ...{ medium: 'smoke', mark: 'step', signal: 'slow', dpi: DPI, tiltDeg: 0.3 },
  ...{ speedMmPerMin: 60, minutesPerLine: 5, lineCount: 12 },
});
const piece = (across: number[], turnDeg = 0) => scanPiece(sheet, DPI, { across, turnDeg }, 1);
const [{ x, y, timeUs }] = sheet.marks.filter((mark) => mark.x > 300);
const notes = JSON.stringify({ ...sheet.constants, anchor: { x, y, time: formatIso(timeUs) } });

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const listed = (page: Page) => page.getByRole('list', { name: 'Sheets' }).getByRole('listitem');

async function confirmImport(page: Page) {
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await scanIsDrawn(page);
}

/** The share of the true marks in view that the sheet has within half a second. */
async function shareTimed(app, id: string, widthPx = Infinity) {
  const { layout } = await app.call('sheets.dating', { id });
  const found = layout.lines.flatMap((line) => line.marks);
  const shown = sheet.marks.filter((mark) => mark.x < widthPx - 30);
  const isFound = (mark) =>
    found.some(
      (one) => one.timeUs === mark.timeUs && Math.hypot(one.x - mark.x, one.y - mark.y) < 5.9,
    );
  return shown.filter(isFound).length / shown.length;
}

test.use({ campaign: 'empty' });

test('the pages of a PDF are stitched into one sheet, which is dated', async ({ page, app }) => {
  const pieces = [piece([0, 0.6]), piece([0.7, 1]), piece([0.45, 1], 180.6)];
  const pdf = pdfOf([...pieces.map((one) => pageOf(flateImage(one), DPI)), TEXT_PAGE]);
  await openPaper(page);
  await app.drop({ name: 'drum.pdf', content: pdf }, { name: 'drum.json', content: notes });
  await expect(page.getByRole('dialog')).toContainText('3 sheets, one from each page');
  await expect(page.getByRole('dialog')).toContainText('seems to be a piece');
  await app.screenshot('scans-import');
  await confirmImport(page);
  await expect(listed(page)).toHaveCount(3);

  await listed(page).first().getByRole('button').click();
  await button(page, 'Stitch pieces into one sheet').click();
  await expect(button(page, /^Stitch$/)).toBeDisabled();
  await page.getByRole('checkbox', { name: 'drum.pdf p. 2' }).check();
  await button(page, 'Stitch 2 pieces').dblclick();
  await expect(page.getByRole('dialog')).toContainText('does not overlap "drum.pdf p. 1"');
  await app.screenshot('scans-apart');
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'drum.pdf p. 2' }).uncheck();
  await page.getByRole('checkbox', { name: 'drum.pdf p. 3' }).check();
  await Promise.all([
    glimpse(page, 'dialog :is(progress, [role=progressbar])'),
    button(page, 'Stitch 2 pieces').click(),
  ]);
  await app.screenshot('scans-stitching');
  await expect(listed(page)).toHaveCount(4);
  await scanIsDrawn(page);
  await app.screenshot('scans-stitched');

  await button(page, /file's anchor/).click();
  await expect(page.getByText('Marks seen')).toBeVisible();
  expect(await shareTimed(app, '4')).toBeGreaterThanOrEqual(0.97);
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Marks seen')).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(listed(page)).toHaveCount(3);
});

test('a lone piece asks for the minutes in a line, and is then dated', async ({ page, app }) => {
  const left = piece([0, 0.72]);
  await openPaper(page);
  await app.drop(
    { name: 'left.png', content: await imageFile(left, '.png') },
    { name: 'left.json', content: notes },
  );
  await confirmImport(page);
  await button(page, /file's anchor/).click();
  const dialog = page.getByRole('dialog', { name: 'This is a piece of a sheet' });
  await expect(dialog).toContainText('minutes in a line');
  await app.screenshot('scans-piece');
  await dialog.getByRole('textbox').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Marks seen')).toBeVisible();
  expect(await shareTimed(app, '1', left.widthPx)).toBeGreaterThanOrEqual(0.97);
  // Twelve lines end eleven minutes later.
  await expect(page.getByText('Ends', { exact: true }).locator('..')).toContainText('00:36:');
  await typeInto(page, 'Minutes a line', '6');
  await expect(page.getByText('Ends', { exact: true }).locator('..')).toContainText('00:47:');
  await app.screenshot('scans-piece-dated');
});

test('of 500 pages, any two can be found to stitch; bad files say why', async ({ page, app }) => {
  const BOX = 'Scanned from a multifunction printer 2026-03-12';
  const small = { widthPx: 40, heightPx: 30, pixels: new Uint8Array(1200) };
  await openPaper(page);
  await app.drop(
    { name: `${BOX}.pdf`, content: pdfOf(Array(500).fill(pageOf(flateImage(small), DPI))) },
    { name: 'letter.pdf', content: pdfOf([TEXT_PAGE]) },
  );
  await expect(page.getByRole('dialog')).toContainText('500 sheets');
  await expect(page.getByRole('dialog')).toContainText('holds no scanned image');
  await app.screenshot('scans-refused');
  await confirmImport(page);
  await button(page, 'Stitch pieces into one sheet').click();
  await expect(page.getByRole('checkbox', { name: 'p. 500' })).toBeInViewport();
  await app.screenshot('scans-many');
  await page.getByRole('dialog').getByLabel('Find').fill('P. 317');
  await page.getByRole('checkbox', { name: 'p. 317' }).check();
  await button(page, 'Stitch 2 pieces').click();
  await expect(page.getByRole('dialog')).toContainText('does not overlap');
});

test('asking twice for an envelope on an undated sheet adds one, and a clock check there says that it is unused', async ({
  page,
  app,
}) => {
  await openPaper(page);
  await app.drop({ name: 'drum.pdf', content: pdfOf([pageOf(flateImage(piece([0, 0.2])), DPI)]) });
  await confirmImport(page);
  await pressQuickly(page, 'e', 'e');
  await expect(page.getByRole('button', { name: 'Baseline', pressed: true })).toBeVisible();
  await page.keyboard.press('e');
  expect(await app.call('envelopes.list')).toHaveLength(1);
  await page.getByRole('button', { name: 'Add a clock check' }).click();
  await expect(page.getByText('these checks correct nothing yet')).toBeVisible();
});
