import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';
import { figureIn, openTab, openWorkspace } from '#test/workspace';

test('a record shows its fits, the batch finds the true Q0 and n, and the study joins paper', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Coda Q');
  await expect(page.getByRole('grid', { name: 'Q by band and window' })).toContainText(
    /\d+ ± \d+\s+A/,
  );
  await app.screenshot('coda-record');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Measure 9 events' }).click();
  await expect(page.getByRole('button', { name: 'All events are measured' })).toBeVisible();
  await openTab(page, 'Paths');
  const paths = page.getByRole('grid', { name: 'Paths' });
  await expect(paths).toContainText('Digital');
  // The demo's codas were made with Q = 80 f^0.8.
  expect(Math.abs((await figureIn(page, 'Q0')) - 80)).toBeLessThan(8);
  expect(Math.abs((await figureIn(page, 'n')) - 0.8)).toBeLessThan(0.05);
  await app.screenshot('coda-paths');
  const saved = await app.saved(() =>
    page.getByRole('button', { name: 'Save table as CSV' }).last().click(),
  );
  expect(readFileSync(saved, 'utf8')).toContain('Paper');
  expect(readFileSync(saved, 'utf8')).toMatch(/ s ±","Quality, \d+ s".*,Stale\n[^]*\d,[ABC],/);

  await paths
    .getByRole('row', { name: /Digital/ })
    .first()
    .click();
  await openTab(page, 'This path');
  await app.screenshot('coda-nested');

  await openTab(page, 'Trends');
  await app.screenshot('coda-trends');
  await openTab(page, 'Groups');
  await expect(page.getByRole('grid', { name: "Student's t between groups" })).toContainText(
    'ifferent',
  );
  await app.screenshot('coda-groups');
  await openTab(page, 'Left out');
  await expect(page.getByRole('grid', { name: 'Left out' })).toContainText('has no Q');
  await app.screenshot('coda-left-out');

  // Event 202 has no record, so only the envelope goes stale when it moves.
  await app.call('envelopes.tie', { id: '1', eventId: '202' });
  await app.call('events.hold', { id: '202', holds: { depthKm: 2 } });
  await page.getByRole('button', { name: 'Measure 1 envelope' }).click();
  await expect(page.getByRole('button', { name: 'All events are measured' })).toBeVisible();

  await page.getByLabel('Windows (s)').fill('10 30');
  await page.getByLabel('Windows (s)').press('Enter');
  await expect(page.getByRole('grid', { name: 'Records' })).toContainText('Stale');
  await expect(page.getByRole('button', { name: 'Measure 12 events' })).toBeEnabled();
});

test.describe('the El Chichón example', () => {
  test.use({ campaign: 'empty' });

  test('gives the printed groups, takes a path back, and leads to its page', async ({
    page,
    app,
  }) => {
    await page.getByRole('button', { name: 'Empty' }).click();
    await page.getByRole('menuitem', { name: 'Close campaign' }).click();
    await app.screenshot('welcome-en');
    await page.getByRole('button', { name: /Coda Q at El Chichón/ }).click();
    const paths = page.getByRole('grid', { name: 'Paths' });
    await expect(paths.getByRole('row', { name: /1986-04-20/ })).toContainText('Left out');
    await expect(page.getByText('Fits in bands')).toHaveCount(0);

    await openTab(page, 'Groups');
    const groups = page.getByRole('grid', { name: 'Groups', exact: true });
    await expect(groups.getByRole('row', { name: /^B/ })).toContainText(/40\.57\s*17\.39/);
    expect(await figureIn(page, 'Mean of the groups')).toBe(38.47);
    await app.screenshot('chichon-groups');
    await expectAccessible(page);

    await openTab(page, 'Paths');
    await paths.getByRole('row', { name: /1986-04-20/ }).click();
    await app.screenshot('chichon-paths');
    await page.keyboard.press('x');
    await paths.getByRole('row', { name: /1988-01-09/ }).click();
    await page.getByLabel('Group', { exact: true }).fill('D');
    // Choosing another row saves what was typed, for the path that it was typed for.
    await paths.getByRole('row', { name: /1982-04-13/ }).click();
    await page.getByLabel('Leave out TPÑ').click();
    await page.getByLabel('Means of').selectOption({ label: 'All sound fits' });
    await openTab(page, 'Groups');
    await expect(groups.getByRole('row', { name: /^B/ })).toContainText(/B\s*1\s*28\.27/);
    await expect(groups.getByRole('row', { name: /^D/ })).toContainText('41.16');
    await expect(groups.getByRole('row', { name: /^A/ })).toContainText(/A\s*4/);
    await app.screenshot('chichon-all');

    await page.getByRole('button', { name: 'Guide' }).click();
    await expect(page.getByRole('heading', { name: /Example: El Chichón/ })).toBeVisible();
    await app.screenshot('chichon-guide');
  });
});

test.describe('with no records', () => {
  test.use({ campaign: 'empty' });

  test('each measuring workspace says what it needs', async ({ page }) => {
    for (const name of ['Coda Q', 'Source', 'Anisotropy']) {
      await openWorkspace(page, name);
      await expect(page.getByText('No located event has a record')).toBeVisible();
    }
  });
});

test.describe('in Spanish', () => {
  test.use({ language: 'es', theme: 'dark' });

  test('the three workspaces are legible in the dark', async ({ page, app }) => {
    for (const [name, figure] of [
      ['Q de coda', 'Envolventes, ajustes y ruido'],
      ['Fuente', 'Espectro'],
      ['Anisotropía', 'Superficie de error'],
    ]) {
      await openWorkspace(page, name);
      await expect(page.getByRole('figure', { name: figure }).locator('canvas')).toBeVisible();
      await app.screenshot(`measuring-es-${name[0]}`);
      await expectAccessible(page);
    }
  });
});
