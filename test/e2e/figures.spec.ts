import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { openFigureDialog, saveFromDialog, warningsOf } from '#test/saved-figure';
import { expect, test } from '#test/window';

test.use({ theme: 'dark' });

test('panels of two workspaces are kept, and drawn again from the data of today', async ({
  app,
  page,
}) => {
  const goTo = async (workspace, tab) => {
    await page.getByRole('navigation').getByRole('button', { name: workspace }).click();
    await page.getByRole('tab', { name: tab, exact: true }).click();
  };
  await goTo('Locate', 'Event');
  let dialog = await openFigureDialog(page.getByRole('figure', { name: 'Residual by distance' }));
  const press = (name) => dialog.getByRole('button', { name, exact: true }).click();
  const svg = async () => readFileSync(await saveFromDialog(app, dialog, 'SVG'), 'utf8');
  await dialog.getByLabel('Language').selectOption('Español');
  await dialog.getByLabel('Distance to').fill('60');
  await dialog.getByLabel('Name').fill('Figure 2');
  await press('Keep in the campaign');
  await press('Close');
  await page.getByRole('row').nth(3).click();

  await goTo('Catalogue', 'Statistics');
  dialog = await openFigureDialog(page.getByRole('figure', { name: 'Frequency and magnitude' }));
  await press('Add to a kept figure');
  await page.getByRole('menuitem', { name: 'Figure 2' }).click();
  await dialog.getByRole('tab', { name: 'Two columns' }).click();
  await dialog.getByLabel('Panels in a row').fill('2');
  await press('Keep in the campaign');
  const before = await svg();
  expect(await warningsOf(dialog)).toEqual([]);
  expect(before).toMatch(/width="175mm".*>\(a\) Residuo.*>60<.*>\(b\) Frecuencia.*verosimilitud/s);
  await expectAccessible(page);
  await app.screenshot('figure-dialog');

  const png = readFileSync(await saveFromDialog(app, dialog, 'PNG'));
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([4134, 23622]);
  const [, font] = /url\((data:font[^)]+)\)/.exec(before);
  expect(
    await page.evaluate(
      async (url) => (await new FontFace('Own', `url(${url})`).load()).status,
      font,
    ),
  ).toBe('loaded');
  await press('Close');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  // Neither another selection nor another filter changes it, but a relocation does.
  await app.call('catalogue.setView', { filter: { minDepthKm: 15 } });
  // A panel is found by its id whatever its title was, and one that has no id by its title.
  const [kept] = await app.call('figures.list');
  kept.panels[0].title = { en: 'Former words', es: 'Otras palabras' };
  delete kept.panels[1].figureId;
  await app.call('figures.save', kept);
  await goTo('Campaign', 'Figures');
  await page.getByRole('button', { name: 'Open and save' }).click();
  expect(await svg()).toBe(before);
  await app.call('events.hold', { id: '1', holds: { depthKm: 25 } });
  const firstPanel = (drawing) => drawing.slice(drawing.indexOf('>(a) '), drawing.indexOf('>(b) '));
  await expect.poll(async () => firstPanel(await svg())).not.toBe(firstPanel(before));
  await press('Close');
  await goTo('Locate', 'Event');
  await expect(page.getByRole('heading', { name: 'Event 3' })).toBeVisible();
});
