import type { Page } from '@playwright/test';

export function openWorkspace(page: Page, name: string) {
  return page.getByRole('navigation').getByRole('button', { name }).click();
}

export function openTab(page: Page, name: string) {
  return page.getByRole('tab', { name, exact: true }).click();
}

/** The number that a readout shows. */
export async function figureIn(page: Page, name: string) {
  const written = await page.getByRole('group', { name, exact: true }).locator('b').innerText();
  return parseFloat(written.replace('−', '-'));
}

/** Drags a plot's handle by that many pixels. */
export async function dragHandle(page: Page, id: string, rightPx: number, downPx: number) {
  const { x, y, width, height } = (await page.locator(`[data-handle=${id}]`).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + rightPx, y + height / 2 + downPx, { steps: 3 });
  await page.mouse.up();
}
