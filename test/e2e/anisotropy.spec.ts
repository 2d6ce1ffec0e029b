import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { pressQuickly } from '#test/idle';
import { expect, test } from '#test/window';
import { dragHandle, figureIn, openTab, openWorkspace } from '#test/workspace';

// The demo's S waves were split with a fast direction of 35° and a delay of 80 ms.
test('a record is measured, dragged, read by eye and judged; the batch gives the summaries', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Anisotropy');
  await page.getByRole('button', { name: 'Measure 9 events' }).click();
  await expect(page.getByRole('button', { name: 'All events are measured' })).toBeVisible();
  const rows = async () => (await app.call('splitting.records', {})).rows;
  const index = (await rows()).findIndex(
    ({ summary }) => summary.answer && summary.splitting.grade === 'A',
  );
  const review = async () => (await rows())[index].summary.review;
  await page
    .getByRole('grid', { name: 'Records' })
    .getByRole('row')
    .nth(index + 1)
    .click();
  await expect.poll(async () => Math.abs((await figureIn(page, 'Delay')) - 80)).toBeLessThan(4);
  await app.screenshot('split-methods');
  await expectAccessible(page);

  await pressQuickly(page, 'a', 'k');
  expect((await review()).verdict).toBe('accepted');
  await dragHandle(page, 'toS', 40, 0);
  expect(await review()).toMatchObject({ window: { toS: expect.any(Number) }, verdict: null });
  await openTab(page, 'Phase');
  await expect(page.getByRole('grid', { name: 'Sliding windows' })).toContainText(/(79|80|81)\.\d/);
  await app.screenshot('split-phase');
  await openTab(page, 'Motion');
  await app.screenshot('split-motion');

  await openTab(page, 'By eye');
  const hodogram = page.getByRole('img', { name: 'Hodogram', exact: true });
  const { width, height } = await hodogram.boundingBox();
  await hodogram.click({ position: { x: width / 2 + 70, y: height / 2 - 100 } });
  await expect.poll(async () => (await review()).byEye?.fastDeg).toBe(35);
  await page.getByRole('main').getByLabel('Delay', { exact: true }).first().fill('80');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await review()).byEye.delayS).toBe(0.08);
  await app.screenshot('split-eye');
  await openTab(page, 'Methods');
  await page.keyboard.press('r');
  await expect.poll(async () => (await review()).verdict).toBe('rejected');

  await openTab(page, 'Summary');
  expect(Math.abs((await figureIn(page, 'Fast direction')) - 35)).toBeLessThan(4);
  await app.screenshot('split-roses');
  for (const part of ['Delays', 'Tests', 'Checks', 'Table']) {
    await openTab(page, part);
    await app.screenshot(`split-${part.toLowerCase()}`);
  }
  const saved = await app.saved(() =>
    page.getByRole('button', { name: 'Save table as CSV' }).last().click(),
  );
  expect(readFileSync(saved, 'utf8')).toContain('Rejected in review.');
  const listed = await app.saved(() =>
    page.getByRole('button', { name: 'Save table as CSV' }).first().click(),
  );
  expect(readFileSync(listed, 'utf8')).toMatch(
    /,Verdict,Left out,Stale\n[^]*,[A-D],\d[\d.,]+,Rejected,1,0\n/,
  );

  await openTab(page, 'Velocity');
  // The demo's model is isotropic.
  for (const [station, verdict] of [
    ['ARL', /no gap over 45°|show no change of velocity/],
    ['OSC', /show no change of velocity/],
  ] as const) {
    await page.getByRole('grid', { name: 'Stations' }).getByText(station).click();
    await expect(page.getByText(verdict)).toBeVisible();
    await app.screenshot(`split-velocity-${station}`);
  }
  await expect(page.getByRole('figure', { name: 'Residuals against the model' })).toBeVisible();
  await openTab(page, 'Classes');
  await expect(page.getByRole('grid', { name: 'Classes' })).toContainText('90–120°');
  await app.screenshot('split-classes');
});
