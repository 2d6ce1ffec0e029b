// The kit's own behaviour, met where a user meets it.
import { readFileSync } from 'node:fs';
import { expect, test } from '#test/window';

test.use({ theme: 'dark' });

test.beforeEach(({ page }) =>
  page.getByRole('navigation').getByRole('button', { name: 'Paper' }).click(),
);

test('a figure saves for print, and its numbers as CSV', async ({ page, app }) => {
  const figure = page
    .getByRole('figure')
    .filter({ has: page.getByRole('img', { name: 'against' }) })
    .first();
  const save = (form: string) =>
    app.saved(async () => {
      await figure.getByRole('button', { name: 'Save figure' }).click();
      await page.getByRole('menuitem', { name: form }).click();
    });

  const picture = await page.evaluate(
    async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const whiteCount = data.filter((red, index) => index % 4 === 0 && red === 255).length;
      return { width: image.width, whiteShare: whiteCount / (data.length / 4) };
    },
    readFileSync(await save('PNG'), 'base64'),
  );
  expect(picture.width).toBeGreaterThan(1200);
  expect(picture.whiteShare).toBeGreaterThan(0.7);
  expect(picture.whiteShare).toBeLessThan(0.99);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  const lines = readFileSync(await save('CSV'), 'utf8')
    .trim()
    .split('\n');
  expect(lines[0]).toMatch(/Series,.*\(s\)/);
  expect(lines.length).toBeGreaterThan(10);
});

test('a number field refuses what it cannot read, and takes a decimal comma', async ({
  page,
  app,
}) => {
  const field = page.getByLabel('Arm length');
  const undo = page.getByRole('banner').getByRole('button', { name: 'Undo' });
  await field.fill('12o');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Type a number, such as 5.8.');
  await expect(field).toHaveValue('12o');
  await expect(undo).toBeDisabled();

  await app.screenshot('kit-refused-number');

  await field.fill('120,5');
  await field.press('Enter');
  await expect(field).toHaveValue('120.5');
  await expect(undo).toBeEnabled();
  await field.press('ControlOrMeta+Z');
  await expect(field).not.toHaveValue('120.5');
  await expect(undo).toBeDisabled();
});

test('a pane folds away, and is still so after a reload', async ({ page, app }) => {
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await expect(inspector).toBeVisible();
  await page.keyboard.press('ControlOrMeta+J');
  await expect(inspector).toBeHidden();
  await expect
    .poll(() => app.call('preferences.get'))
    .toMatchObject({ view: { 'paper.inspector': 0 } });

  await page.reload();
  await page.getByRole('navigation').getByRole('button', { name: 'Paper' }).click();
  const divider = page.getByRole('separator', { name: 'Resize the inspector' });
  await expect(divider).toHaveAttribute('aria-valuenow', '0');
  await divider.dblclick();
  await expect(inspector).toBeVisible();
});
