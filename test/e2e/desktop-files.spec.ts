import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sootlineJson } from '#test/cli';
import {
  answerFolderDialog,
  answerSaveDialog,
  chooseInMenu,
  dropPaths,
  openName,
} from '#test/desktop';
import { ELECTRON_FLAGS, electronRuntime } from '#test/launch';
import { writeTables } from '#test/small-project';
import { expect, test } from '#test/window';

test.skip(!electronRuntime, 'needs Electron');
test.use({ campaign: 'empty' });

function newFolder(...parts) {
  mkdirSync(join(...parts), { recursive: true });
  return join(...parts);
}

test('a save names its file, starts where the last one went, and says if it fails', async ({
  app,
  page,
}) => {
  const saveReport = (path) =>
    answerSaveDialog(app, path, async () => {
      await chooseInMenu(app, 'report');
      await page.getByRole('button', { name: /HTML/ }).click();
      await expect(page.getByRole('dialog')).toBeHidden();
    });
  const folder = newFolder(app.home, 'Informes del año');
  const first = await saveReport(join(folder, 'mine.html'));
  expect(readFileSync(join(folder, 'mine.html'), 'utf8')).toContain('Empty');
  expect(first.title).toMatch(/^Save [^:]+\.html$/);
  expect(first.filters[0].extensions).toEqual(['html']);

  const cancelled = await saveReport(null);
  expect(cancelled.defaultPath).toBe(join(folder, first.title.replace('Save ', '')));

  // No system lets a file be written inside another, not even for an administrator.
  const impossible = join(folder, 'mine.html', 'report.html');
  await saveReport(impossible);
  await expect(page.getByRole('alert')).toHaveText([/report\.html was not saved/]);
  await app.screenshot('save-failed');
});

test('each menu item opens its dialog, and folders are chosen from a likely place', async ({
  app,
  page,
}) => {
  const titles = {
    pack: /pack/i,
    receive: /colleague/i,
    backups: /restore/i,
    manual: /manual/i,
    newCampaign: /new campaign/i,
  };
  for (const [id, name] of Object.entries(titles)) {
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await chooseInMenu(app, id);
    await expect(page.getByRole('dialog', { name })).toBeVisible();
  }

  const stick = newFolder(app.home, 'Memoria', 'Campañas');
  const parent = page.getByRole('dialog').getByRole('textbox').last();
  await parent.fill(join(app.home, 'Memoria', 'not', 'made'));
  const browsed = await answerFolderDialog(app, stick);
  await page.getByRole('button', { name: 'Browse' }).click();
  await expect(parent).toHaveValue(stick);
  expect((await browsed()).defaultPath).toBe(join(app.home, 'Memoria'));
  await page.getByRole('dialog').getByLabel('Name').fill('Ñuble');
  await page.keyboard.press('Enter');
  await expect.poll(() => openName(app)).toBe('Ñuble');

  const cancelled = await answerFolderDialog(app, null);
  await chooseInMenu(app, 'openCampaign');
  await expect.poll(cancelled).toMatchObject({ defaultPath: stick });
  expect(await openName(app)).toBe('Ñuble');
  await answerFolderDialog(app, stick);
  await chooseInMenu(app, 'openCampaign');
  await expect(page.getByRole('alert')).toContainText('holds no campaign');
});

test("a dropped folder is read to any depth, without the system's own files", async ({
  app,
  page,
}) => {
  const folder = newFolder(app.home, 'Datos del año');
  writeTables(newFolder(folder, 'red', 'tablas'), 0, 3);
  for (const name of ['Thumbs.db', '.DS_Store']) writeFileSync(join(folder, name), '\0');
  await dropPaths(page, folder);
  const preview = page.getByRole('dialog');
  await expect(preview).toContainText('Datos del año/red/tablas/');
  await expect(preview).not.toContainText(/Thumbs|DS_Store/);
  await preview.getByRole('button', { name: /^Import/ }).click();
  await expect.poll(async () => (await app.call('campaign.status')).events).toBe(3);
});

test('a pack opens from the desktop, at launch and while Sootline runs', async ({ app, page }) => {
  const [theirs, pack] = [join(app.home, 'Theirs'), join(app.home, 'Año 1.SOOTPACK')];
  sootlineJson(['import', theirs, ...Object.values(writeTables(app.home, 0, 3))]);
  sootlineJson(['pack', theirs, pack]);

  const second = spawn(
    electronRuntime.binary,
    [...ELECTRON_FLAGS, resolve('.'), pathToFileURL(pack).href],
    { env: { ...process.env, SOOTLINE_HOME: app.home }, stdio: 'ignore' },
  );
  await once(second, 'exit');
  await expect(page.getByRole('dialog')).toContainText('Año 1.SOOTPACK');
  await expect(page.getByRole('button', { name: 'Merge into this campaign' })).toBeEnabled();

  await app.restart({ opened: [pack] });
  await expect(app.page.getByRole('button', { name: 'Merge into this campaign' })).toBeEnabled();
  await app.page.getByRole('button', { name: /^Open as/ }).click();
  await expect.poll(async () => (await app.call('campaign.status')).events).toBe(3);

  // As macOS does it.
  await app.electron.evaluate(
    ({ app: electron }, path) => electron.emit('open-file', { preventDefault() {} }, path),
    join(app.home, 'Empty', 'campaign.sootline'),
  );
  await expect.poll(() => openName(app)).toBe('Empty');
});
