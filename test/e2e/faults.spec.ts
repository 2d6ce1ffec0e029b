import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { writeSpoiltFiles } from '#test/spoilt-records';
import { expect, test } from '#test/window';
import { openWorkspace } from '#test/workspace';

test.use({ campaign: 'empty' });

test('each workspace that measures a record names its padding', async ({ page, app }) => {
  const files = writeSpoiltFiles(mkdtempSync(join(app.home, 'files-')));
  await app.drop(...Object.values(files).flat());
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect.poll(async () => (await app.call('records.events')).length).toBe(1);
  const padded = page
    .getByRole('main')
    .getByText(/XX\.FILL\.\.EH. is padded/)
    .first();

  for (const name of ['Coda Q', 'Source', 'Anisotropy']) {
    await openWorkspace(page, name);
    await page.getByRole('grid', { name: 'Records' }).getByText('FILL').click();
    await expect(padded).toBeVisible();
    await app.screenshot(`faults-${name.replace(' ', '-').toLowerCase()}`);
  }

  await openWorkspace(page, 'Records');
  await page.getByRole('button', { name: 'Auto-pick' }).click();
  await expect(page.getByText(/Check S at CLIP/)).toBeVisible();
  await app.screenshot('faults-picker');
  await page.getByRole('button', { name: 'Measure ML' }).click();
  await expect(page.getByText('Stations measured: 1.')).toBeVisible();
  const refusal = page.getByText(/^XX\.FILL\.\.EHN is padded/);
  await expect(refusal).toBeVisible();
  await app.screenshot('faults-ml');
  await page.getByRole('main').getByRole('button', { name: 'Dismiss' }).click();
  await expect(refusal).toBeHidden();
});
