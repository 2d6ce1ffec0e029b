import { readFileSync } from 'node:fs';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { expectAccessible } from '#test/accessibility';
import { faultTables, faultTraces, madeUpFault } from '#test/made-up-fault';
import { expect, test } from '#test/window';

const fault = madeUpFault({ count: 24, lengthKm: 1.5, stationCount: 7, sShare: 1 });
const far = fault.eventAt(
  { ...fault.truth[0], eastKm: 20, timeUs: fault.truth[0].timeUs - 1e9 },
  'far',
);

test.use({ campaign: 'empty' });

test('a cluster is relocated, looked over, adopted, and goes stale', async ({ app }) => {
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name }).click();
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const relocate = () =>
    page
      .getByRole('main')
      .getByRole('button', { name: /^Relocate/ })
      .click();
  await page.getByRole('navigation').getByRole('button', { name: 'Relocation' }).click();
  await relocate();
  await expect(page.getByText('No event has an origin to start from')).toBeVisible();

  const files = {
    ...faultTables({ ...fault, events: [...fault.events, far] }),
    records: writeMiniseed(faultTraces(fault, { kindOf: (event) => Number(event % 6 === 0) }))
      .bytes,
    'dt.cc': fault.correlations({ sign: -1 }),
  };
  await app.drop(...Object.entries(files).map(([name, content]) => ({ name, content })));
  await expect(page.getByRole('dialog')).toContainText('hypoDD dt.cc');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(inspector.getByRole('checkbox', { name: 'dt.cc' })).toBeChecked();
  await page.keyboard.press('Escape');

  await relocate();
  await expect(inspector).toContainText('24 of 25', { timeout: 30_000 });
  await expect(inspector).toContainText('Its sign is reversed');
  await page.getByRole('gridcell', { name: '2', exact: true }).first().click();
  await app.screenshot('relocate-shifts');
  await expectAccessible(page);

  await tab('Links');
  await expect(page.getByRole('grid', { name: 'Not relocated' })).toContainText('no neighbour');
  await app.screenshot('relocate-links');
  await tab('Misfit');
  await expect(page.getByRole('grid', { name: 'Stages' })).toContainText('Correlation times');
  await app.screenshot('relocate-misfit');
  await tab('Families');
  await expect(page.getByText('XX.ST0..EHZ, 2–15 Hz')).toBeVisible();
  await app.screenshot('relocate-families');

  await button('Adopt').dblclick();
  await expect(inspector).toContainText('24 of 24');
  await button('Go back').click();
  await expect(inspector).toContainText('0 of 24');

  await button('Export for hypoDD').click();
  const saved = await app.saved(() => page.getByRole('menuitem', { name: /dt\.ct/ }).click());
  expect(readFileSync(saved, 'utf8')).toMatch(/^# \d+ \d+\nST\d +[\d.]+ [\d.]+ 1.0000 P\n/);

  const least = inspector.getByLabel('Least shared readings');
  await least.fill('50');
  await least.press('Enter');
  await expect(inspector).toContainText('What it rests on has changed');
  await relocate();
  await tab('Before and after');
  await expect(page.getByText('No event was relocated')).toBeVisible({ timeout: 30_000 });
  await app.call('campaign.undo');
  await app.call('campaign.undo');
  await expect(inspector).toContainText('24 of 25');
  await expect(inspector).not.toContainText('What it rests on has changed');
});
