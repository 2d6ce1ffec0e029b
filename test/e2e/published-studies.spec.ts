import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';
import { figureIn, openTab, openWorkspace } from '#test/workspace';

test.use({ campaign: 'empty' });

test('the examples of Tehuantepec and Guerrero lead to their headline numbers', async ({
  page,
  app,
}) => {
  const type = async (label: string, typed: string) => {
    await page.getByRole('textbox', { name: label }).fill(typed);
    await page.keyboard.press('Enter');
  };
  await app.call('examples.open', { id: 'tehuantepec-1986' });
  await openWorkspace(page, 'Crust');
  await type('Hold the Moho at', '35');
  await type('Hold the Conrad at', '18');
  await expect(page.getByRole('group', { name: 'Qp = Qs' })).toContainText('≈ 66');
  await app.screenshot('crust-held');
  await openTab(page, 'Means');
  await openTab(page, 'Imported');
  expect(await figureIn(page, 'Qs (Qp = Qs) [7]')).toBe(75.7);
  await app.screenshot('crust-means');
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Count VEN in the means' }).check();
  expect(await figureIn(page, 'Qs (Qp = Qs) [8]')).toBe(82.5);

  await app.call('examples.open', { id: 'guerrero-anisotropy' });
  await openWorkspace(page, 'Anisotropy');
  await openTab(page, 'Summary');
  await expect(page.getByRole('group', { name: 'Leading sector' })).toContainText('40–60');
  await app.screenshot('guerrero-roses');
  await openTab(page, 'Delays');
  await app.screenshot('guerrero-delays');
  await page.getByLabel('Incidence of').selectOption({ label: "Model's ray" });
  await expect(page.getByRole('textbox', { name: 'Incidence at most' })).toHaveValue('35');
  await openTab(page, 'Against the eye');
  await expect(page.getByRole('grid', { name: 'Agreement with the eye' })).toContainText('Noisy');
  await app.screenshot('guerrero-methods');

  await openTab(page, 'Velocity');
  await page.getByLabel('Residual of').selectOption({ label: 'Velocity' });
  await app.screenshot('guerrero-velocity');
  await openTab(page, 'Sectors');
  await app.screenshot('guerrero-sectors');
  await type('Next class from', '45');
  await expect(page.getByRole('grid', { name: 'Sectors' })).toContainText('20–45°');
  expect((await app.call('velocity.reported', {}))[0].choices.edgesDeg).toEqual([20, 45, 90]);
});
