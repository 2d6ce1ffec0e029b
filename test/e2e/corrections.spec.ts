import { expectAccessible } from '#test/accessibility';
import { callInPage } from '#test/page-calls';
import { expect, test } from '#test/window';
import { openWorkspace } from '#test/workspace';

const button = (within, name) => within.getByRole('button', { name, exact: true });

async function typeCell(page, column: number, label: string, typed: string) {
  await page.getByRole('grid', { name: 'Stations' }).getByRole('gridcell').nth(column).click();
  await page.getByLabel(`${label}, row 1`).fill(typed);
  await page.keyboard.press('Enter');
}

async function renameTo(page, label: string, name: string) {
  await page.getByLabel(label).fill(name);
  await page.keyboard.press('Enter');
}

test('a mistake is corrected, names change, and all is brought up to date and undone', async ({
  page,
  app,
}) => {
  const dialog = page.getByRole('dialog');
  const count = page.getByRole('contentinfo').getByRole('button', { name: /stale result/ });
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const mw = inspector.getByRole('group', { name: 'Mw', exact: true });
  const staleKinds = async () => (await app.call('results.stale')).map(({ kind }) => kind);

  await openWorkspace(page, 'Campaign');
  await page.getByRole('tab', { name: 'Stations' }).click();
  const [{ code, latitude }, neighbour] = await app.call('stations.list');
  expect(await staleKinds()).toEqual([]);
  await typeCell(page, 1, 'Latitude', `${latitude - 0.27}`);
  await expect(count).toBeVisible();
  await typeCell(page, 1, 'Latitude', `${latitude}`);
  await expect(count).toBeHidden();

  // The grid has not heard of this station when it is next saved.
  const { rows } = await app.call('stations.grid');
  await page.getByRole('grid', { name: 'Stations' }).getByRole('gridcell').nth(3).click();
  await page.getByLabel('Elevation, row 1').fill('640');
  await callInPage(page, 'stations.saveGrid', { rows: [...rows, ['LATE', '17', '-93', '5']] });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('gridcell', { name: 'LATE' })).toBeVisible();

  await button(page, 'Rename a station…').click();
  await renameTo(page, 'New code', neighbour.code);
  await expect(dialog.getByRole('alert')).toContainText('already');
  await app.screenshot('corrections-rename-station');
  await renameTo(page, 'New code', 'NEW');
  await expect(page.getByRole('gridcell', { name: 'NEW' })).toBeVisible();
  const { readings } = await app.call('events.get', { id: '14' });
  expect(readings.map(({ station }) => station)).toContain('NEW');
  expect(readings.map(({ station }) => station)).not.toContain(code);
  await app.screenshot('corrections-stations');

  await openWorkspace(page, 'Locate');
  await page.getByRole('grid', { name: 'Events' }).getByText('14', { exact: true }).click();
  await page.keyboard.press('F2');
  await page.keyboard.type('main');
  await page.keyboard.press('Enter');
  const heading = inspector.getByRole('heading').first();
  await expect(heading).toHaveText('Event main');
  await page.keyboard.press('Control+Z');
  await expect(heading).toHaveText('Event 14');
  await page.keyboard.press('Control+Shift+Z');
  await expect(heading).toHaveText('Event main');
  await expect(mw).toContainText('Stale');
  await app.screenshot('corrections-stale');

  await count.click();
  await dialog.getByLabel('Inversions').uncheck();
  await app.screenshot('corrections-kinds');
  await expectAccessible(page);
  await button(dialog, 'Bring the ticked up to date').dblclick();
  const done = dialog.getByRole('region', { name: 'Brought up to date' });
  await expect(done).toContainText('Events with spectra and Mw');
  await expect(dialog.getByRole('region', { name: 'Still stale' })).toContainText('Inversions');
  await app.screenshot('corrections-done');
  await button(dialog, 'Done').click();
  await expect(mw).not.toContainText('Stale');
  await expect(count).toHaveText('1 stale result');
  expect(await staleKinds()).toEqual(['inversions']);

  await page.getByRole('button', { name: 'Undo: Bring all up to date' }).click();
  await expect(mw).toContainText('Stale');
  expect(await staleKinds()).toEqual(expect.arrayContaining(['origins', 'codas', 'spectra']));
  await openWorkspace(page, 'Campaign');
  await page.getByRole('tab', { name: 'Readings' }).click();
  await button(page, 'Rename the event…').click();
  await renameTo(page, 'New id', '14');
  await expect(page.getByRole('heading', { name: 'Event 14' })).toBeVisible();
  await app.screenshot('corrections-readings');
});

test.describe('in Spanish, in the dark', () => {
  test.use({ language: 'es', theme: 'dark' });

  test('an amplitude goes stale with its record, and the palette mends it', async ({
    page,
    app,
  }) => {
    await app.call('picks.measureAll', { eventId: '14' });
    const { readings } = await app.call('events.get', { id: '14' });
    const { channel, onRecord } = readings.find(({ measured }) => measured);
    await app.call('records.flagClipping', { id: onRecord.recordId, channel, isClipped: true });
    await openWorkspace(page, 'Registros');
    await page.getByRole('gridcell', { name: '14', exact: true }).click();
    const warning = page.getByText('Amplitudes excluidas de ML');
    await expect(warning).toBeVisible();
    await page.getByRole('gridcell', { name: 'Desact.' }).first().click();
    await expect(page.getByRole('contentinfo')).toContainText('desactualizado');
    await app.screenshot('corrections-amplitude');

    await page.keyboard.press('Control+K');
    await page.keyboard.type('actualizar todo');
    await page.keyboard.press('Enter');
    await app.screenshot('corrections-kinds-es');
    await button(page.getByRole('dialog'), 'Actualizar todo').click();
    await expect(page.getByText('Todos los resultados están actualizados.')).toBeVisible();
    await app.screenshot('corrections-done-es');
    await page.keyboard.press('Escape');
    await expect(warning).toBeHidden();
  });
});
