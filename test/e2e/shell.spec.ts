import type { Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

async function runFromPalette(page: Page, typed: string) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('dialog').getByRole('combobox').fill(typed);
  await page.keyboard.press('Enter');
}

test('the palette sets theme and language, and they outlast a restart', async ({ page, app }) => {
  await expect(page.getByRole('navigation')).toBeVisible();
  await runFromPalette(page, 'DARK');
  await runFromPalette(page, 'espanol');
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');
  await expect.poll(() => app.call('preferences.get')).toMatchObject({ language: 'es' });

  await app.restart();
  await expect(app.page.getByRole('navigation', { name: 'Espacios de trabajo' })).toBeVisible();
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.page.keyboard.press('ControlOrMeta+K');
  await app.screenshot('shell-palette');
  await expectAccessible(app.page);
  for (const [typed, offered] of [
    ['backup', ['Revisar y restaurar…']],
    ['respaldo', ['Revisar y restaurar…']],
    ['language', ['English', 'Español']],
    ['idioma', ['English', 'Español']],
    ['close campaign', ['Cerrar']],
  ] as const) {
    await app.page.getByRole('dialog').getByRole('combobox').fill(typed);
    for (const name of offered) await expect(app.page.getByRole('option', { name })).toBeVisible();
  }
  await app.page.keyboard.press('Escape');
  await expect(app.page.getByRole('dialog')).toBeHidden();

  await app.page.keyboard.press('?');
  await expect(app.page.getByRole('dialog', { name: 'Atajos de teclado' })).toContainText(
    'Deshacer',
  );
  await app.screenshot('shell-shortcuts');
});

test('a campaign is closed, another made, and the first reopened', async ({ page, app }) => {
  await page.getByRole('banner').getByRole('button', { name: 'Empty' }).click();
  await page.getByRole('menuitem', { name: 'Close campaign' }).click();
  await expect(page.getByRole('heading', { name: 'Recent campaigns' })).toBeVisible();
  await app.screenshot('shell-welcome');
  await expectAccessible(page);

  await app.drop({ name: 'stations.csv', content: 'code\n' });
  await expect(page.getByRole('status')).toContainText('before you import files');
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await page.getByRole('button', { name: 'New campaign' }).click();
  await page.getByLabel('Name').fill('Tacaná <b>86');
  await page.getByLabel('Keep it in').fill('not/whole');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('is not the whole path of a folder');
  await app.screenshot('shell-new-campaign');
  await expectAccessible(page);
  await page.getByLabel('Keep it in').fill(app.home);
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Tacaná <b>86 – Sootline');
  expect(existsSync(join(app.home, 'Tacaná -b-86', 'campaign.sootline'))).toBe(true);

  await page.getByRole('banner').getByRole('button', { name: 'Tacaná <b>86' }).click();
  await page.getByRole('menuitem', { name: 'Empty' }).click();
  await expect(page).toHaveTitle('Empty – Sootline');
});

test('undo and redo name their action', async ({ page, app }) => {
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  await app.call('campaign.describe', { name: 'Renamed' });
  await expect(page.getByRole('button', { name: 'Undo: Describe the campaign' })).toBeEnabled();

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page).toHaveTitle('Empty – Sootline');
  await expect(page.getByText('Undone: Describe the campaign')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(page).toHaveTitle('Renamed – Sootline');
});
