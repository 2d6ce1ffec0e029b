import { readFileSync } from 'node:fs';
import { expect, test } from '#test/window';

async function openInvert(page, name = 'Invert') {
  await page.getByRole('navigation').getByRole('button', { name }).click();
}

function runRows(page) {
  return page
    .getByRole('grid', { name: 'Runs' })
    .getByRole('row')
    .filter({ hasText: /\d\.\d{4}/ });
}

test.describe('on the demo', () => {
  test.use({ campaign: 'demo' });

  test('a run shows its model and corrections, and exports', async ({ page, app }) => {
    await openInvert(page);
    // The demo's picks were made with a Vp of 5.62 km/s from 5 km down.
    const layer = page.getByRole('grid', { name: 'Layers' }).getByRole('row').nth(3);
    await expect(layer).toContainText(/5\.6\d\d ± 0\.0/);
    await app.screenshot('invert-model');

    await page.getByRole('tab', { name: 'Corrections' }).click();
    await expect(page.getByRole('grid', { name: 'Corrections' })).toContainText('ARL');
    await app.screenshot('invert-corrections');

    await page.getByRole('button', { name: 'Export' }).click();
    const file = await app.saved(() => page.getByRole('menuitem', { name: 'Model (CSV)' }).click());
    expect(readFileSync(file, 'utf8')).toContain('top_km,vp_km_s,vs_km_s,vp_error_km_s');
  });

  test('a new run is made, named, adopted, and the adoption undone', async ({ page, app }) => {
    await openInvert(page);
    await page.getByLabel('Iterations').fill('2');
    await page.getByLabel('RMS at most').fill('0.1');
    await page.getByLabel('RMS at most').press('Enter');
    await page.getByRole('main').getByRole('button', { name: 'Invert' }).click();
    await expect(runRows(page)).toHaveCount(2);
    await expect(page.getByRole('group', { name: 'Outcome' })).toContainText('Iteration limit');
    await page.getByRole('tab', { name: 'Left out' }).click();
    await expect(page.getByRole('grid', { name: 'Left out' })).toContainText("gate's 0.1 s");
    await page.getByLabel('Name', { exact: true }).fill('Two steps');
    await page.getByLabel('Name', { exact: true }).press('Enter');
    await expect(runRows(page).last()).toContainText('Two steps');

    await page.getByRole('button', { name: 'Adopt and relocate' }).click();
    await expect(page.getByText('Two steps is in use')).toBeVisible();
    expect((await app.call('location.setup', {})).model.name).toBe('Two steps');
    await app.call('campaign.undo', {});
    expect((await app.call('models.list', {})).models).toHaveLength(1);
  });

  test('a run can be cancelled, and leaves nothing', async ({ page, app }) => {
    await openInvert(page);
    await expect(runRows(page)).toHaveCount(1);
    // Cancelled from within the page as its first misfit shows, so the run cannot end first.
    const cancelled = page.evaluate(
      () =>
        new Promise((resolve) => {
          const watcher = new MutationObserver(() => {
            const status = document.querySelector('main [role=status]');
            if (!status?.textContent.includes('from an RMS')) return;
            watcher.disconnect();
            resolve(status.textContent);
            status.parentElement.querySelector('button').click();
          });
          watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
        }),
    );
    await page.getByRole('main').getByRole('button', { name: 'Invert' }).click();
    expect(await cancelled).toMatch(/Iteration \d/);
    await expect(page.getByRole('grid', { name: 'Layers' })).toBeVisible();
    expect(await app.call('inversions.list', {})).toHaveLength(1);
  });
});

test.describe('in Spanish', () => {
  test.use({ campaign: 'demo', language: 'es', theme: 'dark' });

  test('a run goes stale when a pick changes, and can be deleted', async ({ page, app }) => {
    await app.call('events.remove', { ids: ['1'] });
    await openInvert(page, 'Invertir');
    await expect(page.getByRole('button', { name: 'Repetir' })).toBeVisible();
    await app.screenshot('invert-stale');
    await page
      .getByRole('button', { name: /Guardar.*figura/ })
      .first()
      .click();
    const file = await app.saved(() =>
      page.getByRole('menuitem', { name: 'Números (CSV)' }).click(),
    );
    expect(readFileSync(file, 'utf8')).toMatch(/,Algunos datos desactualizados\n.*,1\n/);
    await page.getByRole('button', { name: 'Eliminar esta corrida' }).click();
    await expect(page.getByText('Aún no hay corridas')).toBeVisible();
  });
});
