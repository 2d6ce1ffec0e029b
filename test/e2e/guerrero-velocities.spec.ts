import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { saveFromDialog, warningsOf } from '#test/saved-figure';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

test('the Guerrero example recovers the published velocities, and shows how events moved', async ({
  page,
  app,
}) => {
  const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
  await app.call('examples.open', { id: 'guerrero-velocities' });
  await page.getByRole('navigation').getByRole('button', { name: 'Invert' }).click();
  const { models } = await app.call('models.list');
  const published = models.find(({ name }) => name === 'Published megablocks').blocks.regions;
  const { model } = await app.call('inversions.get', { id: '1' });
  model.regions.forEach(({ vpKmS, vsKmS }, at) => {
    expect(Math.abs(vpKmS - published[at].vpKmS)).toBeLessThan(0.15);
    expect(Math.abs(vsKmS - published[at].vsKmS)).toBeLessThan(0.08);
  });

  await page.getByLabel('Earlier hypocentres').selectOption({ label: 'Catalogue' });
  await expect(page.getByText(/Events rose a median 2\.\d km/)).toBeVisible();
  await app.screenshot('guerrero-section');
  await expectAccessible(page);
  const goTo = (name) => page.getByRole('navigation').getByRole('button', { name }).click();
  await goTo('Campaign');
  await page.getByRole('tab', { name: /^Figures/ }).click();
  await page.getByRole('button', { name: 'Open and save' }).click();
  const dialog = page.getByRole('dialog');
  expect(readFileSync(await saveFromDialog(app, dialog, 'SVG'), 'utf8')).toContain(
    'Events rose a median',
  );
  expect(await warningsOf(dialog)).toEqual([]);
  await page.keyboard.press('Escape');
  await goTo('Invert');

  await tab('Tests');
  await tab('Recovery');
  await page.getByRole('button', { name: 'Run the test' }).click();
  await page.getByRole('tab', { name: 'Table', exact: true }).nth(1).click();
  const recovered = page.getByRole('grid', { name: 'Velocities put in and found' });
  await expect(recovered.getByRole('row', { name: /upper crust/ })).toContainText(
    /6\.\d{3}\s*6\.\d{3} ± 0\.\d{3}/,
  );
  await app.screenshot('guerrero-recovery');

  await app.call('inversions.run', { settings: { iterations: 1 } });
  await tab('Compare');
  await page.getByLabel('Compare with').selectOption({ label: 'All runs' });
  const runs = page.getByRole('grid', { name: 'All runs' });
  await runs.getByRole('row', { name: /Inversion 1/ }).click();
  await expect(runs.getByRole('row', { name: /Inversion 1/ })).toContainText(/0\.9\d\d/);
  await app.screenshot('guerrero-ranking');

  await tab('Blocks');
  const regions = page.getByRole('grid', { name: 'Regions' });
  const levelOf = async (name) => {
    const { cells, regions, yKm } = (await app.call('models.list')).models.at(-1).blocks;
    return Math.floor(
      cells.indexOf(regions.findIndex((one) => one.name === name)) / (yKm.length - 1),
    );
  };
  const names = ['oceanic crust', 'slab transition', 'slab mantle'];
  const levels = () => Promise.all(names.map(levelOf));
  const [crust, transition, mantle] = await levels();
  await regions.getByRole('row', { name: /^oceanic crust/ }).click();
  for (const name of names.slice(1))
    await regions
      .getByRole('row', { name: new RegExp(name) })
      .click({ modifiers: ['ControlOrMeta'] });
  await page.getByRole('button', { name: 'Edit by numbers' }).click();
  for (let step = 0; step < 2; step++) await page.getByRole('button', { name: 'Shift +1' }).click();
  await app.screenshot('guerrero-shifted');
  await expect.poll(levels).toEqual([crust + 2, transition + 2, mantle + 2]);
});
