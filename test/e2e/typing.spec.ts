// What is typed is what is stored, however slow the answers and however quick the hand.
import { idle, pressQuickly } from '#test/idle';
import { expect, test } from '#test/window';
import { openTab, openWorkspace } from '#test/workspace';

const button = (within, name) => within.getByRole('button', { name, exact: true });

async function delayAnswers(page) {
  await page.evaluate(() => {
    const ask = fetch;
    window.fetch = async (...request) => {
      const answer = await ask(...request);
      await new Promise((resume) => setTimeout(resume, 120));
      await window.held?.promise;
      return answer;
    };
  });
}

/** No answer arrives between the keys, however busy the machine. */
async function pressBeforeAnswers(page, ...keys: string[]) {
  await idle(page);
  await page.evaluate(() => {
    const held = (window.held = {});
    held.promise = new Promise((resume) => (held.resume = resume));
  });
  await pressQuickly(page, ...keys);
  await page.evaluate(() => window.held.resume());
}

/** Types at a steady pace and waits for nothing, so that answers arrive between the keys. */
async function typeOn(page, words: string) {
  await idle(page);
  const { press } = Object.getPrototypeOf(page.keyboard);
  for (const word of words.split(' '))
    for (const key of /^[A-Z]/.test(word) ? [word] : word)
      await press.call(page.keyboard, key, { delay: 50 });
}

test.describe('in an empty campaign', () => {
  test.use({ campaign: 'empty' });

  test('layers typed quickly are all stored, and an unfinished row waits', async ({
    page,
    app,
  }) => {
    await app.call('models.save', { name: 'New', layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.464 }] });
    await openWorkspace(page, 'Locate');
    await openTab(page, 'Model');
    await delayAnswers(page);
    const grid = page.getByRole('grid', { name: 'Layers' });
    await page.getByLabel('Top, row 1').focus();
    await typeOn(page, '0 Tab 5 Tab 4 Tab 6.2 Tab 25 Tab 7.9 Tab 40 Tab');
    const layers = async () =>
      (await app.call('location.setup')).model.layers.map(({ topKm, vpKmS }) => [topKm, vpKmS]);
    expect((await layers()).join(' ')).toBe('0,5 4,6.2 25,7.9');

    await openTab(page, 'Map');
    await openTab(page, 'Model');
    await expect(grid.getByRole('gridcell', { name: '40', exact: true })).toBeVisible();
    await page.getByRole('banner').getByRole('button', { name: 'Undo' }).dblclick();
    expect((await layers()).join(' ')).toBe('0,5');
    await expect(grid).not.toContainText('6.2');
    await app.screenshot('typing-notice');
  });

  test('an event is added once, and its minute corrected', async ({ page, app }) => {
    await delayAnswers(page);
    await page.getByRole('button', { name: /Add the readings/ }).click();
    const dialog = page.getByRole('dialog');
    const minute = dialog.getByLabel('Date, hour and minute');
    for (const twice of [
      () => pressBeforeAnswers(page, 'Enter', 'Enter'),
      () => button(dialog, 'Add').dblclick(),
    ]) {
      await button(page, 'New event').first().click();
      await minute.fill('1982-03-30 08:59');
      await twice();
      await expect(dialog).toBeHidden();
    }
    expect(await app.call('events.list')).toHaveLength(2);

    await page.getByLabel('Station, row 1').focus();
    await typeOn(page, 'ar Tab p Tab 12.5 Enter');
    await button(page, 'Correct the minute').click();
    await minute.fill('1982-03-30 9h');
    await minute.blur();
    await button(dialog, 'Correct').click();
    await expect(minute).toBeFocused();
    await app.screenshot('typing-minute');
    await minute.fill('1982-03-30 09:09');
    await minute.press('Enter');
    await expect(page.getByRole('gridcell', { name: '09:09:12.500' })).toBeVisible();
    await expect(page.getByText('Seconds count from 1982-03-30 09:09')).toBeVisible();
  });
});

test('settings typed quickly are all stored, and a new run keeps its own', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Anisotropy');
  await page.getByRole('main').getByLabel('Window from').focus();
  await delayAnswers(page);
  await typeOn(page, 'ControlOrMeta+A -0.12 Tab 0.44 Tab 3 Tab 17 Enter');
  await openWorkspace(page, 'Source');
  const corner = page.getByRole('textbox', { name: /^Corner/ });
  await corner.focus();
  await typeOn(page, 'ControlOrMeta+A 7.5 Tab 0.02 Enter');
  await openWorkspace(page, 'Crust');
  await page.getByRole('textbox', { name: 'Vp/Vs' }).focus();
  await typeOn(page, 'ControlOrMeta+A 1.8 Tab 2750 Tab 3250 Tab 4 Enter');
  expect((await app.call('crust.results')).settings).toMatchObject({
    vpVs: 1.8,
    crustDensityKgM3: 2750,
    mantleDensityKgM3: 3250,
    frequencyHz: 4,
  });

  await openWorkspace(page, 'Invert');
  const main = page.getByRole('main');
  await page.getByRole('button', { name: 'Copy its settings' }).click();
  await idle(page);
  await expect(button(page, 'Dismiss')).toBeHidden();
  await page.getByLabel('Iterations').fill('3');
  await openWorkspace(page, 'Anisotropy');
  await expect(main.getByLabel('Window from')).toHaveValue('-0.12');
  await expect(main.getByLabel('Window to')).toHaveValue('0.44');
  await expect(main.getByLabel('Band from').first()).toHaveValue('3');
  await expect(main.getByLabel('Band to').first()).toHaveValue('17');
  await openWorkspace(page, 'Source');
  await expect(corner).toHaveValue('7.50');
  await openWorkspace(page, 'Invert');
  await expect(page.getByLabel('Iterations')).toHaveValue('3');

  const [{ startModel }] = await app.call('inversions.list');
  await app.call('models.save', { name: 'Other', layers: startModel.layers });
  await app.call('models.remove', { id: startModel.id });
  await page.getByRole('button', { name: 'Copy its settings' }).click();
  await expect(page.getByText('which has been deleted')).toBeVisible();
  await expect(button(main, 'Invert')).toBeDisabled();
  await app.screenshot('typing-deleted-start');
});

test('a note outlasts the answer about the name, and a search outlasts its tab', async ({
  page,
}) => {
  await openWorkspace(page, 'Campaign');
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  const note = page.getByRole('textbox', { name: 'Note', exact: true });
  await name.fill('Renamed');
  await delayAnswers(page);
  await typeOn(page, 'Tab ControlOrMeta+A typed-while-the-name-is-saved Tab');
  await page.reload();
  await openWorkspace(page, 'Campaign');
  await expect(name).toHaveValue('Renamed');
  await expect(note).toHaveValue('typed-while-the-name-is-saved');

  const openSearch = async () => {
    await openWorkspace(page, 'Records');
    await openTab(page, 'Continuous');
  };
  const templates = page.getByRole('checkbox', { name: 'Match templates too' });
  const component = page.getByRole('combobox', { name: 'Component' });
  await openSearch();
  await templates.check();
  await component.selectOption({ label: 'East or 2' });
  await openWorkspace(page, 'Campaign');
  await openSearch();
  await expect(templates).toBeChecked();
  await expect(component.locator('option:checked')).toHaveText('East or 2');
});

test('a chosen zone outlasts its workspace, until the zone is gone', async ({ page, app }) => {
  const zone = page.getByRole('combobox', { name: 'Zone' });
  const openScaling = async () => {
    await openWorkspace(page, 'Source');
    await openTab(page, 'Scaling');
  };
  await app.call('zones.save', { name: 'Shallow', filter: { maxDepthKm: 9 } });
  for (const open of [openScaling, () => openWorkspace(page, 'Crust')]) {
    await open();
    await zone.selectOption({ label: 'Shallow' });
    await openWorkspace(page, 'Campaign');
    await open();
    await expect(zone.locator('option:checked')).toHaveText('Shallow');
  }
  await app.call('campaign.undo');
  await expect(zone.locator('option:checked')).toHaveText('All events');
});
