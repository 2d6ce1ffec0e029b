import { readFileSync } from 'node:fs';
import { DEMO_Q_OVER_F } from '#studies/paper/method/made-up/demo-sheet';
import { expectAccessible } from '#test/accessibility';
import { sootlineJson } from '#test/cli';
import {
  clickEnvelope,
  importScan,
  onScreen,
  openPaper,
  scanIsDrawn,
  scanPane,
  shownQ,
  typeInto,
} from '#test/envelope-clicks';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { expect, test } from '#test/window';

const iso = (timeUs: number) => new Date(timeUs / 1000).toISOString();
const readScanFile = (...parts: string[]) => readFileSync(referencePath('scans', ...parts), 'utf8');
const readRows = (...parts: string[]) =>
  readScanFile(...parts)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

test("the demo's envelope follows a moved point, undoes, exports and survives a restart", async ({
  page,
  app,
}) => {
  await openPaper(page);
  await scanIsDrawn(page);
  await app.screenshot('paper-demo');
  await expectAccessible(page);
  const { shape } = (await app.call('sheets.list')).at(-1);
  const [{ points }] = await app.call('envelopes.list');
  const before = await shownQ(page, 'sato', 12);

  const { x, y } = await onScreen(page, shape, points.upper[10]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 15, { steps: 3 });
  // A larger late coda decays more slowly, and this shows before the button is released.
  await expect.poll(() => shownQ(page, 'sato', 12)).toBeGreaterThan(before);
  await app.screenshot('paper-dragging');
  await page.mouse.up();
  const storedY = async () => (await app.call('envelopes.list'))[0].points.upper[10].y;
  await expect.poll(storedY).toBeLessThan(points.upper[10].y);
  const draggedY = await storedY();
  await page.keyboard.press('Shift+ArrowUp');
  await expect.poll(storedY).toBeCloseTo(draggedY - 10, 6);
  await page.keyboard.press('Delete');
  await expect(scanPane(page).locator('> svg [data-role=upper]')).toHaveCount(
    points.upper.length - 1,
  );
  await expect.poll(storedY).toBe(points.upper[11].y);
  for (let count = 0; count < 3; count++) await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(() => shownQ(page, 'sato', 12)).toBe(before);

  await page.getByRole('button', { name: 'Mirror' }).click();
  await page.getByRole('button', { name: 'Turn a quarter' }).click();
  await page.getByRole('button', { name: 'Invert light and dark' }).click();
  const table = await app.saved(() =>
    page.getByRole('button', { name: 'Export the envelope' }).click(),
  );
  const [{ originUs, estimates }] = await app.call('envelopes.list');
  const sTime = iso(
    Date.parse(readFileSync(table, 'utf8').split('\n')[1].split(',')[0]) * 1000 - 1e6,
  );
  const fit = sootlineJson(['coda-q', table, '--origin-time', iso(originUs), '--s-time', sTime]);
  expect(fit.qOverF).toBeCloseTo(estimates[0].qOverF, 9);

  await app.restart();
  await openPaper(app.page);
  await scanIsDrawn(app.page);
  await expect(app.page.getByRole('button', { name: 'Mirror', pressed: true })).toBeVisible();
  expect(await shownQ(app.page, 'sato', 12)).toBe(before);
  await app.screenshot('paper-turned');
});

test("clicking the demo's coda anew gives its Q/f, and relocating makes it stale", async ({
  page,
  app,
}) => {
  await openPaper(page);
  await scanIsDrawn(page);
  const { shape } = (await app.call('sheets.list')).at(-1);
  const [{ points, eventId, estimates }] = await app.call('envelopes.list');
  const outline = { upper: points.upper.slice(0, 22), lower: points.lower.slice(0, 22) };
  await clickEnvelope(page, shape, { ...points, ...outline }, 0.5);
  const events = page.getByRole('combobox', { name: 'Event' });
  await events.selectOption(eventId);
  await page.getByRole('button', { name: 'Date it from the S reading' }).click();
  expect(Math.abs((await shownQ(page, 'sato', 20)) / DEMO_Q_OVER_F - 1)).toBeLessThan(0.1);

  await app.call('events.hold', { id: eventId, holds: { depthKm: 2 } });
  await page.getByRole('button', { name: 'Recompute' }).click();
  await expect(page.getByRole('main').getByText('Stale')).toHaveCount(0);
  expect((await app.call('envelopes.list'))[0].estimates[0].qOverF).not.toBe(estimates[0].qOverF);
});

test.describe('in Spanish, in the dark', () => {
  test.use({ language: 'es', theme: 'dark' });
  test('the guide starts at the baseline and says what is missing', async ({ page, app }) => {
    await openPaper(page);
    await scanIsDrawn(page);
    await app.screenshot('paper-es-dark');
    await page.getByRole('button', { name: 'Nueva envolvente' }).click();
    await page.getByRole('button', { name: 'A mano' }).click();
    await page.getByRole('button', { name: 'Ver la hoja entera' }).click();
    await expect(page.getByRole('button', { name: 'Base', pressed: true })).toBeVisible();
    await expect(page.getByText('Marque la línea base')).toBeVisible();
    await scanIsDrawn(page);
    await app.screenshot('paper-es-new');
  });
});

test.describe('reference scans', () => {
  test.use({ campaign: 'empty' });
  test.skip(!hasReferenceData, 'needs the reference data');

  test('synthetic-outline, clicked, gives Q/f within 10% of the truth', async ({ page, app }) => {
    const size = await importScan(page, app, referencePath('scans/synthetic-outline/scan.jpg'));
    const truth = JSON.parse(readScanFile('synthetic-outline/truth.json'));
    const marks = readRows('synthetic-outline/true-marks.csv').map(([time, x, y]) => ({
      time,
      x: +x,
      y: +y,
    }));
    const first = marks.findIndex(({ time }) => time.includes('T00:54'));
    const [from, to] = marks.slice(first, first + 2);
    // Where the true pen was, worked out here from the true marks and a 125 mm arm.
    const tilt = Math.atan2(to.y - from.y, to.x - from.x);
    const penAt = (time: string, upMm = 0, laterS = 0) => {
      const minutes = (Date.parse(time) - Date.parse(from.time)) / 60_000 + laterS / 60;
      const [arcPx, upPx] = [125 - Math.sqrt(125 ** 2 - upMm ** 2), upMm].map(
        (mm) => (mm * 600) / 25.4,
      );
      return {
        x: from.x + minutes * (to.x - from.x) + arcPx + upPx * Math.sin(tilt),
        y: from.y + minutes * (to.y - from.y) - upPx,
      };
    };
    const rows = readRows('synthetic-outline/true-envelope.csv').slice(0, 32);
    const [upper, lower] = [1, 2].map((column) => rows.map((row) => penAt(row[0], +row[column])));
    await typeInto(page, 'Arm length', '125');
    const points = {
      baseline: [penAt(truth.sTime, 0, -8), penAt(truth.sTime, 0, 45)],
      marks: [from, to],
      start: [penAt(truth.sTime)],
      end: [penAt(truth.sTime, 0, 30)],
      extremes: [upper[1], lower[1]],
      upper,
      lower,
    };
    await clickEnvelope(page, size, points, 0.5);
    await typeInto(page, 'Time of the earlier mark', from.time);
    await typeInto(page, 'Origin time', truth.originTime);
    await page.getByRole('button', { name: 'Zoom to the envelope' }).click();
    for (const windowS of [12, 15, 20]) {
      const [found, expected] = [
        await shownQ(page, 'sato', windowS),
        truth.satoQOverFOfTrueEnvelope[windowS],
      ];
      console.log(`Sato Q/f over ${windowS} s: ${found}, against ${expected}`);
      expect(Math.abs(found / expected - 1)).toBeLessThan(0.1);
    }
    await scanIsDrawn(page);
    await app.screenshot('paper-synthetic-outline');
  });

  test('pavia-1950-smoked opens and can be digitized', async ({ page, app }) => {
    const size = await importScan(page, app, referencePath('scans/pavia-1950-smoked/scan.png'));
    await expect(page.getByLabel('Resolution').and(page.locator('input'))).toHaveValue('1016');
    await typeInto(page, 'Paper speed', '28.4');
    await typeInto(page, 'Arm length', '200');
    await typeInto(page, 'Pivot offset', '-2.7');
    const tracing = readRows('pavia-1950-smoked/reference-pixels.csv').map(([x, y]) => ({
      x: +x,
      y: +y,
    }));
    const stretches = Array.from({ length: 8 }, (_, index) =>
      tracing.filter(({ x }) => Math.floor((x - 370) / 140) === index).sort((a, b) => a.y - b.y),
    );
    const [upper, lower] = [0, -1].map((end) => stretches.map((stretch) => stretch.at(end)!));
    const byHeight = [...tracing].sort((a, b) => a.y - b.y);
    const atRest = (x: number) => ({ x, y: 478 });
    const points = {
      baseline: [atRest(100), atRest(1400)],
      marks: [atRest(366), atRest(1484)],
      start: [atRest(400)],
      end: [atRest(1470)],
      extremes: [byHeight[0], byHeight.at(-1)!],
      upper,
      lower,
    };
    await clickEnvelope(page, size, points, 0.35);
    // The time of day of its marks is not known.
    await typeInto(page, 'Time of the earlier mark', '1950-09-04 12:00');
    // The reviewed tracing spans 683 px, at 40 px/mm.
    await expect(page.getByText('S peak to peak').locator('..')).toContainText(/17\.[0-2]/);
    const table = await app.saved(() =>
      page.getByRole('button', { name: 'Export the envelope' }).click(),
    );
    expect(readFileSync(table, 'utf8').split('\n').length).toBeGreaterThan(40);
    await app.screenshot('paper-pavia');
  });
});
