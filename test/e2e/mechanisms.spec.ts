import { onLowerHemisphere } from '#campaign/location/method/focal-sphere';
import { dialIn } from '#studies/anisotropy/figures/compass';
import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';
import { figureIn, openTab, openWorkspace } from '#test/workspace';

const button = (within, name) => within.getByRole('button', { name, exact: true });

test('a first motion is looked at, turned and restored; a composite is made and mapped', async ({
  page,
  app,
}) => {
  await openWorkspace(page, 'Mechanisms');
  const id = '61';
  await page.getByRole('grid', { name: 'Events' }).getByRole('columnheader').last().click();
  await page
    .getByRole('grid', { name: 'Events' })
    .getByRole('gridcell', { name: id, exact: true })
    .click();
  const { rays } = await app.call('mechanisms.sphere', { of: 'event', id });
  const { sensors } = await app.call('records.ofEvent', { eventId: id });
  const ray = rays.find(
    ({ station, polarity }) => polarity && sensors.some((one) => one.station === station),
  );
  const canvas = page.locator('canvas[aria-label="Focal sphere"]');
  await expect(canvas).toBeVisible();
  const { x, y, radiusPx } = dialIn(await canvas.boundingBox());
  const { east, north } = onLowerHemisphere(ray.azimuthDeg, ray.takeoffDeg);
  await canvas.click({ position: { x: x + east * radiusPx, y: y - north * radiusPx } });
  await expect(page.locator(`canvas[aria-label*="P at ${ray.station}"]`).first()).toBeVisible();
  await app.screenshot('mechanisms-sphere');
  await expectAccessible(page);

  const [same, other] = ray.polarity === 'up' ? ['Up', 'Down'] : ['Down', 'Up'];
  const shown = () => page.getByRole('region', { name: 'Inspector' }).innerText();
  const before = await shown();
  await button(page, other).dblclick();
  await expect.poll(shown).not.toBe(before);
  await page.keyboard.press('x');
  await expect(button(page, 'Unread')).toHaveAttribute('aria-pressed', 'true');
  await button(page, same).click();
  await expect.poll(shown).toBe(before);

  await button(page, 'New composite…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Largest events');
  await dialog.getByLabel('It pools').selectOption({ index: 1 });
  await button(dialog, 'Save').click();
  await expect(dialog).toContainText('already a composite');
  await dialog.getByLabel('Name').fill('Column');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('grid', { name: 'Agreement by station' })).toBeVisible();
  expect(Math.abs(((await figureIn(page, 'Strike')) % 90) - 35)).toBeLessThan(8);
  await app.screenshot('mechanisms-composite');

  await openTab(page, 'Map');
  await app.screenshot('mechanisms-map');
  await openTab(page, 'Axes');
  await app.screenshot('mechanisms-axes');
  await openWorkspace(page, 'Catalogue');
  await page.getByRole('checkbox', { name: 'Mechanisms' }).check();
  await app.screenshot('mechanisms-catalogue');
});
