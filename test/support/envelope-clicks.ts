import type { Page } from '@playwright/test';
import { expect } from './window';

type Pixel = { x: number; y: number };
type Size = { widthPx: number; heightPx: number };

export const scanPane = (page: Page) => page.getByRole('application', { name: /Scan|Escaneo/ });

export async function scanIsDrawn(page: Page) {
  await expect(scanPane(page).locator('> [data-loaded=true]')).toBeAttached();
}

/** Where a pixel of the scan is in the window, going by the corners of the sheet as drawn. */
export async function onScreen(page: Page, size: Size, { x, y }: Pixel) {
  const { box, corners } = await page.getByTestId('scan-edge').evaluate((edge) => ({
    box: edge.closest('[role=application]').getBoundingClientRect().toJSON(),
    corners: edge.getAttribute('points').split(' '),
  }));
  const [origin, right, , bottom] = corners.map((pair) => pair.split(',').map(Number));
  const along = (axis: number) =>
    origin[axis] +
    ((right[axis] - origin[axis]) * x) / size.widthPx +
    ((bottom[axis] - origin[axis]) * y) / size.heightPx;
  const scale = Math.hypot(right[0] - origin[0], right[1] - origin[1]) / size.widthPx;
  return { x: box.x + along(0), y: box.y + along(1), scale, box };
}

/** Zooms with the wheel and pans by dragging, as a user would, until the pixel is central. */
export async function lookAt(page: Page, size: Size, pixel: Pixel, scale: number) {
  await page.getByRole('button', { name: /Show the whole sheet|Ver la hoja entera/ }).click();
  const far = await onScreen(page, size, pixel);
  await page.mouse.move(far.x, far.y);
  await page.mouse.wheel(0, -300 * Math.log2(scale / far.scale));
  await expect.poll(async () => (await onScreen(page, size, pixel)).scale).toBeCloseTo(scale, 1);
  const { x, y, box } = await onScreen(page, size, pixel);
  await page.mouse.move(x, y);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.up({ button: 'middle' });
}

export async function clickPixels(page: Page, size: Size, pixels: Pixel[], scale: number) {
  for (const pixel of pixels) {
    let spot = await onScreen(page, size, pixel);
    const { box } = spot;
    const isInside =
      Math.abs(spot.x - box.x - box.width / 2) < box.width / 2 - 4 &&
      Math.abs(spot.y - box.y - box.height / 2) < box.height / 2 - 4;
    if (!isInside || Math.abs(spot.scale / scale - 1) > 0.2) {
      await lookAt(page, size, pixel, scale);
      spot = await onScreen(page, size, pixel);
    }
    await page.mouse.click(Math.round(spot.x), Math.round(spot.y));
  }
}

/** Follows the guide from the baseline to the lower outline. */
export async function clickEnvelope(
  page: Page,
  size: Size,
  points: Record<string, Pixel[]>,
  scale: number,
) {
  await page.getByRole('tab', { name: 'Envelope' }).click();
  await page.getByRole('button', { name: 'By hand' }).click();
  await expect(page.getByRole('button', { name: 'Baseline', pressed: true })).toBeVisible();
  for (const role of ['baseline', 'marks', 'start', 'end', 'extremes', 'upper', 'lower']) {
    await clickPixels(page, size, points[role], scale);
    if (role === 'upper' || role === 'lower')
      await page.getByRole('button', { name: 'Next', exact: true }).click();
  }
}

export async function typeInto(page: Page, label: string, typed: string) {
  const field = page.getByLabel(label).and(page.locator('input'));
  await field.fill(typed);
  await field.press('Enter');
}

export async function shownQ(page: Page, method: string, windowS: number) {
  return Number(await page.getByTestId(`${method}-${windowS}`).locator('b').textContent());
}

export async function openPaper(page: Page) {
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /Paper|Papel/ })
    .click();
}

export async function importScan(page: Page, app, path: string | string[]) {
  await openPaper(page);
  await app.choose(() => page.getByRole('button', { name: 'Add scans' }).click(), ...[path].flat());
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await scanIsDrawn(page);
  return (await app.call('sheets.list'))[0].shape;
}
