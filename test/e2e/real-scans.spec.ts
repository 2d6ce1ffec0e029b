import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { totalSeconds } from '#core/spans';
import { extent } from '#core/statistics';
import { pixelPaths } from '#studies/paper/method/record/trace';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { clickPixels, importScan, scanIsDrawn, typeInto } from '#test/envelope-clicks';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scoreLine } from '#test/sheet-scores';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });
test.skip(!hasReferenceData, 'needs the reference data');

test.slow();

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const MARK_TIME = "Time by the recorder's clock";

async function typeAll(page: Page, fields: Record<string, string>) {
  for (const [label, typed] of Object.entries(fields)) await typeInto(page, label, typed);
}

/** Follows the line between two clicks, and gives it as it lies on the scan. */
async function traceBetween(page: Page, app, size, ends) {
  await tab(page, 'Trace').click();
  await clickPixels(page, size, ends, 1);
  await expect(page.getByTestId('tracing').first()).toBeAttached();
  await scanIsDrawn(page);
  const { layout, recording } = await app.call('sheets.dating', { id: '1' });
  const { points } = await app.call('tracings.get', { id: '1' });
  return pixelPaths(points, new SheetMap(layout, recording)).flat();
}

/** Outlines the same stretch, and gives the highest and the lowest row of its outlines. */
async function outlineBetween(page: Page, app, size, ends) {
  await tab(page, 'Envelope').click();
  await clickPixels(page, size, ends, 1);
  await expect.poll(() => app.call('envelopes.list')).toHaveLength(1);
  await expect(button(page, 'Upper')).toBeVisible();
  await scanIsDrawn(page);
  const [{ points }] = await app.call('envelopes.list');
  expect(points.start[0].x).toBeCloseTo(ends[0].x, -1);
  return extent([...points.upper, ...points.lower].map(({ y }) => y));
}

test("Pavia's smoked cutting goes from import to its published tracing, and an envelope", async ({
  page,
  app,
}) => {
  const file = (name: string) => referencePath('scans', 'pavia-1950-smoked', name);
  const size = await importScan(page, app, [file('scan.png'), file('sheet.json')]);
  // Its minute marks' time of day is not known.
  await clickPixels(page, size, [{ x: 366, y: 478 }], 1);
  await page.getByLabel('Date only this line').check();
  await typeInto(page, MARK_TIME, '1950-09-04 12:01:00');
  await clickPixels(page, size, [{ x: 1486, y: 478 }], 1);
  await expect(page.getByText('Marks seen')).toBeVisible();
  await app.screenshot('pavia-time');

  const ends = [388, 1492].map((x) => ({ x, y: 478 }));
  const found = await traceBetween(page, app, size, ends);
  await app.screenshot('pavia-trace');
  const reference = readFileSync(file('reference-pixels.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',').map(Number))
    // The window counts from a pixel's corner.
    .flatMap(([x, y]) => (x >= 390 ? { x: x + 0.5, y: y + 0.5 } : []));
  const { medianPx, mostPx, peakToPeakError } = scoreLine(found, reference);
  expect.soft(medianPx).toBeLessThan(1.5);
  expect.soft(mostPx).toBeLessThan(3);
  expect.soft(Math.abs(peakToPeakError)).toBeLessThan(0.03);

  const [top, bottom] = await outlineBetween(page, app, size, [ends[0], { x: 1420, y: 478 }]);
  await app.screenshot('pavia-envelope');
  const [highest, lowest] = extent(reference.map(({ y }) => y));
  expect(Math.abs((bottom - top) / (lowest - highest) - 1)).toBeLessThan(0.03);
});

test("Uccle's photographic piece goes from import to a trace and an envelope", async ({
  page,
  app,
}) => {
  const size = await importScan(page, app, referencePath('scans', 'archive', 'uccle-galitzin.jpg'));
  // Its constants and its time are not known. Its handwritten hours are two lines apart.
  await typeAll(page, {
    Station: 'UCC',
    'Paper speed': '30',
    Resolution: '',
    'Minutes a line': '30',
  });
  await clickPixels(page, size, [{ x: 480, y: 120 }], 1);
  await typeInto(page, MARK_TIME, '1950-01-01 12:00:00');
  await expect(page.getByText('Marks seen')).toBeVisible();
  await app.screenshot('uccle-time');

  // Model-labelled: the tips of its largest swings, which cross two lines each.
  const tips = [
    { x: 81, y: 201 },
    { x: 92, y: 283 },
    { x: 103, y: 197 },
    { x: 117, y: 275 },
    { x: 412, y: 213 },
    { x: 719, y: 261 },
  ];
  const ends = [
    { x: 12, y: 240 },
    { x: 900, y: 237 },
  ];
  const found = await traceBetween(page, app, size, ends);
  await app.screenshot('uccle-trace');
  expect.soft(scoreLine(found, tips).mostPx).toBeLessThan(4);
  const [top, bottom] = await outlineBetween(page, app, size, ends);
  await app.screenshot('uccle-envelope');
  expect([top, bottom]).toEqual([expect.closeTo(197, -1), expect.closeTo(283, -1)]);

  // Of each half hour the piece shows 1947 px, at 142 px a minute.
  await tab(page, 'Trace').click();
  await button(page, 'Trace the whole sheet').click();
  await expect(page.getByText('Not on the scan')).toBeVisible({ timeout: 360_000 });
  await expect(page.getByTestId('tracing').first()).toBeAttached();
  await scanIsDrawn(page);
  await app.screenshot('uccle-whole');
  const [, whole] = await app.call('tracings.list');
  expect(totalSeconds(whole.unseen) / totalSeconds([whole])).toBeCloseTo(1 - 1947 / 142 / 30, 1);
});
