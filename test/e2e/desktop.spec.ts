import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chooseInMenu, openName } from '#test/desktop';
import { electronRuntime } from '#test/launch';
import { expect, test } from '#test/window';

test.skip(!electronRuntime, 'needs Electron');
test.use({ campaign: 'empty' });

const menuLabel = (app, id) =>
  app.electron.evaluate(
    ({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).label,
    id,
  );

test('the page has no Node, foreign scripts, new windows, permissions or network', async ({
  app,
  page,
}) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outside = `http://127.0.0.1:${server.address().port}/`;

  const found = await page.evaluate(async (url) => {
    const script = Object.assign(document.createElement('script'), {
      text: 'window.hasRun = true',
    });
    document.head.append(script);
    return {
      node: [typeof require, typeof process],
      bridge: Object.keys(window.sootlineNative).sort(),
      hasRun: Boolean(window.hasRun),
      opened: window.open(url),
      notifications: await Notification.requestPermission(),
      fetched: await fetch(url, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      ),
    };
  }, outside);
  expect(found).toEqual({
    node: ['undefined', 'undefined'],
    bridge: ['chooseFolder', 'onMenuAction', 'setMenuState'],
    hasRun: false,
    opened: null,
    notifications: 'denied',
    fetched: false,
  });

  const navigation = await app.electron.evaluate(({ BrowserWindow }, url) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    return new Promise((finish) => {
      webContents.once('will-navigate', ({ defaultPrevented }) =>
        finish({ defaultPrevented, ...webContents.getLastWebPreferences() }),
      );
      webContents.executeJavaScript(`location.href = "${url}"`);
    });
  }, outside);
  expect(navigation).toMatchObject({
    defaultPrevented: true,
    sandbox: true,
    contextIsolation: true,
    webSecurity: true,
  });
  expect(requests).toBe(0);
  server.close();
  // Chromium logs each refusal.
  for (const error of app.errors.splice(0)) expect(error).toMatch(/Content Security Policy/);
});

test('the Edit menu names and undoes an action, but leaves a text field its own undo', async ({
  app,
  page,
}) => {
  await app.call('campaign.describe', { name: 'Renamed' });
  await expect.poll(() => menuLabel(app, 'undo')).toBe('Undo: Describe the campaign');

  await chooseInMenu(app, 'palette');
  const search = page.getByRole('dialog').locator('input');
  await search.pressSequentially('x');
  await chooseInMenu(app, 'undo');
  await expect(search).toHaveValue('');
  expect(await openName(app)).toBe('Renamed');
  await page.keyboard.press('Escape');
  await expect(search).toBeHidden();

  // On macOS, Cmd+Z reaches the menu whenever the page leaves it alone.
  await chooseInMenu(app, 'report');
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).focus();
  await chooseInMenu(app, 'undo');
  await chooseInMenu(app, 'shortcuts');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  expect(await openName(app)).toBe('Renamed');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await chooseInMenu(app, 'undo');
  await expect.poll(() => openName(app)).toBe('Empty');
  await expect.poll(() => menuLabel(app, 'redo')).toBe('Redo: Describe the campaign');
  await chooseInMenu(app, 'redo');
  await expect.poll(() => openName(app)).toBe('Renamed');
});

test('the File menu closes a campaign, and opens one by dialog or from the recent', async ({
  app,
  page,
}) => {
  await app.call('campaign.create', { name: 'Second' });
  await expect(page.getByText('Second').first()).toBeVisible();
  await chooseInMenu(app, 'closeCampaign');
  await expect.poll(() => openName(app)).toBeUndefined();

  await app.electron.evaluate(
    ({ dialog }, folder) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
    },
    join(app.home, 'Empty'),
  );
  await chooseInMenu(app, 'openCampaign');
  await expect.poll(() => openName(app)).toBe('Empty');

  await app.electron.evaluate(({ Menu }) => {
    const { items } = Menu.getApplicationMenu().getMenuItemById('openRecent').submenu;
    items.find(({ label }) => label.startsWith('Second')).click();
  });
  await expect.poll(() => openName(app)).toBe('Second');
});

test("language, campaign and the window's place are kept for the next launch", async ({
  app,
  page,
}) => {
  const bounds = { x: 40, y: 50, width: 1000, height: 600 };
  await expect(page.getByRole('navigation').first()).toBeVisible();
  await chooseInMenu(app, 'es');
  await expect.poll(() => menuLabel(app, 'file')).toBe('Archivo');
  await expect.poll(async () => (await app.call('preferences.get')).language).toBe('es');
  await app.electron.evaluate(
    ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setBounds(to),
    bounds,
  );
  const readBounds = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await expect.poll(readBounds).toEqual(bounds);

  await app.restart({ keepsSize: true });
  await expect.poll(readBounds).toEqual(bounds);
  expect(await menuLabel(app, 'file')).toBe('Archivo');
  await expect.poll(() => openName(app)).toBe('Empty');
});
