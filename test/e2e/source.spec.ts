import { expectAccessible } from '#test/accessibility';
import { openFigureDialog, warningsOf } from '#test/saved-figure';
import { expect, test } from '#test/window';
import { dragHandle, figureIn, openTab, openWorkspace } from '#test/workspace';

test('a fit is dragged and undone; the batch gives scaling, sites and Q(f)', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Source');
  const fitted = await figureIn(page, 'Mw');
  const eventMw = async () => (await app.call('source.event', { eventId: '14' })).mean.mw;
  const before = await eventMw();
  await app.screenshot('source-spectrum');
  await expectAccessible(page);

  await dragHandle(page, 'plateau', 0, -25);
  await expect(page.getByText('By hand')).toBeVisible();
  expect(await figureIn(page, 'Mw')).toBeGreaterThan(fitted + 0.05);
  await expect.poll(eventMw).toBeGreaterThan(before);
  await page.keyboard.press('f');
  await expect.poll(eventMw).toBe(before);

  await page.keyboard.press('m');
  await expect(page.getByRole('button', { name: 'All events are measured' })).toBeVisible();
  await openTab(page, 'Event');
  await expect(page.getByRole('grid', { name: 'Spectra' }).getByRole('row')).toHaveCount(6);
  await app.screenshot('source-event');
  await page.getByRole('button', { name: 'Constants' }).click();
  await page.getByLabel('Units').selectOption({ label: 'dyne·cm, bar' });
  await openTab(page, 'Scaling');
  await expect(page.getByRole('grid', { name: 'Events' })).toContainText('dyne·cm');
  await app.screenshot('source-scaling');
  await page.getByRole('button', { name: 'Contour maps' }).click();
  await expect(
    page.getByRole('main').locator('option:checked', { hasText: 'Stress drop' }),
  ).toHaveCount(1);
  await app.screenshot('source-contours');
  await openWorkspace(page, 'Source');
  await openTab(page, 'Sites');
  await expect(page.getByRole('grid', { name: 'Sites' })).toContainText('OSC');
  await app.screenshot('source-sites');

  await openTab(page, 'Q(f)');
  await page.getByLabel('Q0', { exact: true }).fill('400');
  await page.getByLabel('Q0', { exact: true }).press('Enter');
  const laws = page.getByRole('grid', { name: 'Q(f) by station' });
  await expect(laws).toContainText('Typed');
  await page.getByRole('button', { name: 'Calibrate the others' }).click();
  await expect(laws).toContainText('Calibrated');
  await expect(page.getByRole('grid', { name: 'Records' })).toContainText('Stale');
  await app.screenshot('source-attenuation');
});

test('a record takes a window of its own, and corners are fitted together or alone', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Source');
  const stored = async () => (await app.call('source.event', { eventId: '14' })).fits[0];
  const corner = page.getByLabel('Corner', { exact: true });
  await expect(corner).toHaveValue((await stored()).estimate.cornerHz.toFixed(2));
  await expect(page.getByText('Fitted alone')).toBeVisible();

  await page.getByLabel('After S').fill('1.5');
  await page.getByLabel('After S').press('Enter');
  await expect.poll(async () => (await stored()).ownWindow).toEqual({ beforeS: 1, windowS: 2.5 });
  await expect(corner).toHaveValue((await stored()).estimate.cornerHz.toFixed(2));
  await app.screenshot('source-own-window');
  await page.getByRole('button', { name: 'Return to the window of the settings' }).click();
  await expect(page.getByLabel('After S')).toHaveValue('4.00');

  await page.getByLabel('t* at most').fill('0.05');
  await page.getByLabel('t* at most').press('Enter');
  await expect(page.getByText('Fitted alone')).toBeHidden();
  await page.getByLabel('Corners', { exact: true }).selectOption({ label: 'By event' });
  await app.call('source.measure', { eventIds: ['14'] });
  await expect(page.getByText('Fitted alone')).toBeVisible();

  await app.call('examples.open', { id: 'michoacan-1985' });
  await openWorkspace(page, 'Source');
  await expect(page.getByRole('grid', { name: 'Imported spectra' })).toContainText('MAN');
  await app.screenshot('source-michoacan');
  await openTab(page, 'By zone');
  await expect(page.getByRole('grid', { name: 'By zone' })).toContainText(/NW\s*152\s*\d+\s*153/);
  await expectAccessible(page);
  await app.screenshot('source-michoacan-zones');
  const dialog = await openFigureDialog(
    page.getByRole('figure', { name: 'Moment against radius' }),
  );
  expect(await warningsOf(dialog)).toEqual([]);
});
