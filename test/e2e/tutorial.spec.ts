// Follows docs/tutorial.md. The pictures in docs/images are this test's screenshots.
import { TRUE_LAYERS } from '#campaign/demo/method/el-chichon';
import { makeScenario } from '#campaign/demo/method/scenario';
import { distanceKm } from '#core/geodesy';
import { designDemoDrawer } from '#studies/paper/method/made-up/demo-drawer';
import { DEMO_Q_OVER_F } from '#studies/paper/method/made-up/demo-sheet';
import { scanIsDrawn, shownQ } from '#test/envelope-clicks';
import { expect, test } from '#test/window';

test('the tutorial leads from the drawer to a bulletin and the true model', async ({
  app,
  page,
}) => {
  const open = (name) => page.getByRole('navigation').getByRole('button', { name }).click();
  const show = (name) => page.getByRole('tab', { name, exact: true }).click();
  const press = (name) => page.getByRole('main').getByRole('button', { name }).last().click();
  const picture = async (name) => {
    // Passing notices, and the temporary folder's name, are no part of a manual's picture.
    const passing = page.getByText(app.home).or(page.locator('.notice'));
    await passing.evaluateAll((all) => all.forEach((one) => (one.style.display = 'none')));
    await page.mouse.move(300, 0);
    await app.screenshot(`tutorial/${name}`);
  };

  await expect(page.getByText('5 sheets have not been read')).toBeVisible();
  await app.screenshot('demo-first-screen');
  await press('Read them now');
  await expect(page.getByText(/^Read 6 sheets: 4 events made/)).toBeVisible({ timeout: 240_000 });
  await scanIsDrawn(page);
  await app.screenshot('demo-read');
  await page.getByRole('button', { name: 'Show the events' }).click();
  await open('Records');
  await app.screenshot('demo-strips');
  for (let count = 0; count < 4; count++) await page.keyboard.press('Space');
  const confirmed = (await app.call('events.list')).filter(({ status }) => status === 'confirmed');
  const { truths } = designDemoDrawer(makeScenario());
  expect(confirmed).toHaveLength(truths.length);
  for (const [at, { origin }] of confirmed.entries()) {
    expect.soft(distanceKm(origin, truths[at])).toBeLessThan(2);
    expect.soft(Math.abs(origin.depthKm - truths[at].depthKm)).toBeLessThan(3);
  }

  await open('Campaign');
  await expect(page.getByText('have not been read')).toBeHidden();
  await show('Bulletin');
  await page.getByLabel('Only confirmed events').check();
  await expect(page.getByRole('document', { name: 'Bulletin' })).toContainText('4 (confirmed: 4,');
  await app.screenshot('demo-bulletin');
  await show('Archive');
  await page.getByLabel('Search', { exact: true }).fill('osc jpg');
  await page.getByRole('row', { name: /^OSC/ }).last().dblclick();
  await scanIsDrawn(page);
  await show('Picks');
  await press(/Event 203/);
  await press(/^S \d/);
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page.getByRole('button', { name: /^Undo.*Confirm/ })).toBeHidden();
  await page.keyboard.press('Control+Z');
  await expect(page.getByRole('button', { name: /^Undo.*Confirm/ })).toBeEnabled();

  await show('Envelope');
  const outlined = page
    .getByRole('list', { name: 'Sheets' })
    .getByRole('button', { name: /203.*Q\/f/ });
  await press('Find it from S');
  await expect(outlined).toHaveCount(2);
  expect(Math.abs((await shownQ(page, 'sato', 20)) / DEMO_Q_OVER_F - 1)).toBeLessThan(0.1);
  await scanIsDrawn(page);
  await picture('paper');

  await show('Trace');
  await press(/Proposed/);
  await press('Follow this earthquake');
  await expect(page.getByRole('button', { name: 'Export the waveform' })).toBeVisible();

  await open('Locate');
  await expect(page.getByRole('heading', { name: 'Event 203' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Depth section' })).toBeVisible();
  await picture('locate');

  await open('Invert');
  await press('Invert');
  await expect(page.getByRole('grid', { name: 'Runs' })).toContainText(/Inversion 2\s*0\.\d{4}/);
  const crust = page.getByRole('grid', { name: 'Layers' }).getByRole('row').nth(3);
  const [, vpKmS] = /(\d\.\d{3}) ±/.exec(await crust.innerText());
  expect(Number(vpKmS)).toBeCloseTo(TRUE_LAYERS[2].vpKmS, 1);
  await picture('invert');
  await press('Adopt and relocate');
  await expect(page.getByText('Inversion 2 is in use')).toBeVisible();

  await open('Locate');
  await show('Compare');
  await expect(page.getByText('Nothing to compare yet')).toBeHidden();
  await expect(page.getByRole('main').locator('canvas').first()).toBeVisible();
});
