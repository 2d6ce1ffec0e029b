import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';

async function openNetwork(page) {
  await page.getByRole('navigation').getByRole('button', { name: 'Locate' }).click();
  await page.getByRole('tab', { name: 'Network' }).click();
  return page.getByRole('region', { name: 'Inspector' });
}

test("a step in a station's clock is proposed and mended; a period is typed, corrected and deleted", async ({
  page,
  app,
}) => {
  const rows = await app.call('events.list');
  const fault = { station: 'CH1', fromUs: rows[100].timeUs, toUs: rows[170].timeUs, shiftS: 0.6 };
  await app.call('network.putPeriod', fault);
  await app.call('location.relocate');
  const inspector = await openNetwork(page);
  await expect(page.getByRole('figure', { name: 'Residuals of CH1' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Its clock seems to step' })).toHaveCount(1);
  await expect(inspector).toContainText(/Its picks are 0\.(5[6-9]|6[0-4]) ± 0\.0\d s late/);
  await app.screenshot('network-step');
  await expectAccessible(page);

  await inspector.getByRole('button', { name: /^Shift by −0/ }).dblclick();
  await expect(inspector).toContainText('None was found');
  await expect(page.getByText(/^Stale origins: \d\d\./)).toBeVisible();
  expect(await app.call('network.periods')).toHaveLength(2);

  await inspector.getByRole('button', { name: 'Add a period' }).click();
  const dialog = page.getByRole('dialog', { name: 'Period of CH1' });
  await dialog.getByLabel('Reverse its polarity').check();
  await dialog.getByLabel('From').fill('1982-04-20');
  await dialog.getByLabel('To', { exact: true }).fill('1982-04-02');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('ends before it begins');
  await app.screenshot('network-period');
  await dialog.getByLabel('To', { exact: true }).fill('');
  await page.keyboard.press('Enter');
  await expect(inspector).toContainText('1982-04-20 00:00 – the end');
  await inspector.getByRole('button', { name: 'Edit the period' }).last().click();
  await dialog.getByLabel('Use S−P only').check();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(inspector).toContainText('polarity reversed, S−P only');
  await app.screenshot('network-periods');
  await inspector.getByRole('button', { name: 'Delete the period' }).last().click();
  await expect(inspector).not.toContainText('polarity reversed');

  await page.getByRole('tab', { name: 'Travel times' }).click();
  await expect(page.getByText(/^Vp\/Vs 1\.7\d\d ± 0\.00\d/)).toBeVisible();
  await inspector.getByLabel('Reduce at').fill('6');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/from the median depth of/)).toBeVisible();
  await app.screenshot('network-times');
});

test('Mc is fitted to ML and put to use, and an event shows its stations', async ({
  page,
  app,
}) => {
  const inspector = await openNetwork(page);
  await page.getByRole('tab', { name: 'Duration magnitude' }).click();
  await app.screenshot('network-no-fit');
  const rows = (await app.call('events.list')).slice(0, 80);
  const lines = rows.map(({ id, timeUs, origin, magnitude }, at) =>
    [
      id,
      new Date(timeUs / 1000).toISOString(),
      origin.latitude,
      origin.longitude,
      origin.depthKm,
      (0.8 * magnitude + 0.9 + ((at % 5) - 2) / 20).toFixed(2),
    ].join(),
  );
  const content = ['event,origin_time,latitude,longitude,depth_km,ml', ...lines].join('\n');
  await app.drop({ name: 'made-up-ml.csv', content });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(inspector.getByRole('group', { name: 'b', exact: true })).toContainText(
    /1\.[6-9]\d\d/,
  );
  await app.screenshot('network-fit');
  await inspector.getByRole('button', { name: 'Use this formula' }).click();
  await expect(inspector.getByRole('button', { name: 'This formula is in use' })).toBeDisabled();
  await inspector.getByRole('button', { name: 'Clear the stations’ terms' }).click();
  await expect(inspector.getByRole('button', { name: 'Use this formula' })).toBeEnabled();

  await page.getByRole('tab', { name: 'Event', exact: true }).click();
  const table = inspector.getByRole('grid', { name: 'Station magnitudes' });
  const { durations } = await app.call('events.get', { id: '1' });
  await table.scrollIntoViewIfNeeded();
  await expect(table).toContainText(durations[0].durationS.toFixed(1));
  await expect(table).toContainText(durations[0].magnitude.toFixed(2));
  await app.screenshot('network-event');
});
