import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { madeUpHgt, ridgesM } from '#test/made-up-dem';
import { openFigureDialog, saveFromDialog, warningsOf } from '#test/saved-figure';
import { expect, test } from '#test/window';
import { openWorkspace } from '#test/workspace';

test.use({ campaign: 'empty' });

test('a dropped DEM and a typed place reach the saved map, and the ground its section', async ({
  page,
  app,
}) => {
  await app.call('examples.open', { id: 'michoacan-1985' });
  await openWorkspace(page, 'Catalogue');
  const dialog = page.getByRole('dialog');
  await app.drop(
    { name: 'N18W104.hgt', content: madeUpHgt(ridgesM) },
    'test/data/dem/lambert.tif',
    'test/data/dem/utm-19s.tif',
  );
  await expect(dialog).toContainText('1201 × 1201 cells of 93 m');
  await expect(dialog).toContainText('EPSG:6372, which Sootline does not know');
  await expect(dialog).toContainText('It is off the map');
  await dialog.getByRole('button', { name: /^Import/ }).click();

  await page.getByRole('button', { name: 'Map layers…' }).click();
  await dialog.getByRole('button', { name: 'Delete utm-19s.tif' }).click();
  await expect(dialog.getByLabel('utm-19s.tif', { exact: true })).toHaveCount(0);
  await expectAccessible(page);
  await app.screenshot('map-layers');
  await dialog.getByRole('button', { name: 'Add your own places…' }).click();
  await dialog.getByLabel('Name, row 1').focus();
  for (const cell of ['Caleta de Campos', '98.07', '-102.75']) {
    await page.keyboard.type(cell);
    await page.keyboard.press('Tab');
  }
  await expect(dialog.getByRole('button', { name: 'Save the places' })).toBeDisabled();
  await dialog.getByRole('gridcell', { name: '98.07' }).click();
  await page.keyboard.type('18.07\n');
  await app.screenshot('map-places');
  await dialog.getByRole('button', { name: 'Save the places' }).click();
  await expect(dialog.getByRole('button', { name: 'Your places (1)…' })).toBeVisible();
  await page.keyboard.press('Escape');

  const map = await openFigureDialog(page.getByRole('figure', { name: 'Map', exact: true }));
  expect(await warningsOf(map)).toEqual([]);
  const drawing = readFileSync(await saveFromDialog(app, map, 'SVG'), 'utf8');
  for (const part of ['<image ', '>Caleta de Campos<', '>18.0°N<']) expect(drawing).toContain(part);
  await page.keyboard.press('Escape');
  const section = await openFigureDialog(page.getByRole('figure', { name: /^Section/ }));
  await expect(section.getByLabel('Topography')).toBeChecked();
  expect(await warningsOf(section)).toEqual([]);
});
