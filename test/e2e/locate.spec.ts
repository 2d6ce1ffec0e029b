import { readFileSync } from 'node:fs';
import { expect, test } from '#test/window';

async function openLocate(page, view = 'Map') {
  await page.getByRole('navigation').getByRole('button', { name: 'Locate' }).click();
  await page.getByRole('tab', { name: view }).click();
  return page.getByRole('region', { name: 'Inspector' });
}

const group = (within, name) => within.getByRole('group', { name, exact: true });

test('an event is reviewed: a reading goes, depth is held, and the first origin comes back', async ({
  page,
}) => {
  const inspector = await openLocate(page, 'Event');
  const used = group(inspector, 'Readings used').locator('b');
  const count = Number(await used.textContent());
  const depth = await group(inspector, 'Depth').textContent();

  await page.getByRole('grid', { name: 'Residuals' }).getByRole('checkbox').first().uncheck();
  await expect(used).toHaveText(String(count - 1));
  await page.keyboard.press('x');
  await expect(used).toHaveText(String(count));
  await page.keyboard.press('4');
  await expect(used).toHaveText(String(count - 1));

  await page.getByRole('figure', { name: 'RMS by depth' }).locator('canvas').click();
  await expect(inspector).toContainText('The depth is held');
  await inspector.getByLabel('Held depth').fill('3');
  await page.keyboard.press('Enter');
  await expect(group(inspector, 'Depth')).toContainText('3.00');

  await inspector.getByRole('button', { name: 'Prefer' }).last().click();
  await expect(group(inspector, 'Depth')).toHaveText(depth);
  await expect(inspector).toContainText('Its readings or the stations have changed');
  await page.keyboard.press('PageDown');
  await expect(inspector.getByRole('heading').first()).toHaveText('Event 2');
});

test('a dragged velocity relocates the event at once; all are relocated and compared', async ({
  page,
  app,
}) => {
  const inspector = await openLocate(page, 'Model');
  const { model } = await app.call('location.setup');
  const moved = group(page, 'Moved').locator('b');
  const shift = group(page, 'Median shift').locator('b');
  await expect(moved).toHaveText('0.00');
  await expect(shift).toHaveText('0.00');

  const handle = page.getByTitle('Vp of layer 3');
  await handle.hover();
  const { x, y } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 26, y, { steps: 2 });
  await expect(moved).not.toHaveText('0.00');
  await expect(shift).not.toHaveText('0.00');
  await expect(group(page, 'RMS of all')).toContainText('(+');
  await app.picture('locate-drag');
  expect((await app.call('location.setup')).model).toEqual(model);
  await page.mouse.up();
  await expect(inspector).toContainText('It was located with other velocities');

  const saved = (await app.call('location.setup')).model;
  expect(saved.layers[2].vpKmS).toBeGreaterThan(model.layers[2].vpKmS);
  const cell = page
    .getByRole('grid', { name: 'Layers' })
    .getByRole('gridcell', { name: '4.7', exact: true });
  await cell.click();
  await page.getByLabel('Vp, row 2').fill('0');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Layer 2 has a velocity Vp of 0')).toBeVisible();
  expect((await app.call('location.setup')).model).toEqual(saved);

  await page.getByRole('button', { name: 'Relocate all' }).click();
  await expect(page.getByText(/Events located: \d+/)).toBeVisible();
  await expect(inspector).not.toContainText('other velocities');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByText(/Events in both: \d{3}/)).toBeVisible();
  await expect(page.getByRole('figure', { name: /^Median/ }).first()).not.toContainText(
    'Median 0.00',
  );
});

test('the map shows what is listed, selects on a click, and saves as SVG and CSV', async ({
  page,
  app,
}) => {
  const inspector = await openLocate(page);
  const map = page.getByRole('figure', { name: 'Map', exact: true });
  const save = (item) =>
    app.saved(async () => {
      await map.getByRole('button', { name: 'Save figure' }).click();
      await page.getByRole('menuitem', { name: item }).click();
    });
  await page.getByLabel('Search events').fill('14');
  const { origin } = await app.call('events.get', { id: '14' });
  const [, first, second] = readFileSync(await save('CSV'), 'utf8').split('\n');
  expect(first).toContain(`14,${origin.latitude.toFixed(8).slice(0, 6)}`);
  expect(second).toMatch(/^,/);

  const svg = readFileSync(await save('SVG'), 'utf8');
  expect(svg).toContain('>95% ellipse<');
  const [, x, y] = /d="M([\d.]+) ([\d.]+)a[^>]*opacity="0.9"/.exec(svg);
  await map.locator('canvas').click({ position: { x: Number(x) - 2, y: Number(y) } });
  await expect(inspector.getByRole('heading').first()).toHaveText('Event 14');
});

test.describe('in an empty campaign', () => {
  test.use({ campaign: 'empty' });

  test('Locate says what it needs, and offers published models', async ({ page }) => {
    await openLocate(page);
    await expect(page.getByText('No events yet')).toBeVisible();
    await page.getByRole('tab', { name: 'Model' }).click();
    await page.getByRole('button', { name: 'New model' }).click();
    await page.getByRole('menuitem', { name: /Guerrero/ }).click();
    await expect(page.getByRole('grid', { name: 'Layers' })).toContainText('10.14');
  });
});
