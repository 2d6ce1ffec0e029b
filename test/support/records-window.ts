import { expect } from '@playwright/test';

export async function openRecords(page, tab?: string, name = 'Records') {
  await page.getByRole('navigation').getByRole('button', { name }).click();
  if (tab) await page.getByRole('tab', { name: tab }).click();
}

export async function type(within, label: string, value: string | number) {
  const field = within.getByLabel(label, { exact: true });
  await field.fill(String(value));
  await field.press('Enter');
}

/** Moves the pointer to a time on the top lane of a waveform view, once that shows the time. */
export async function pointAt(page, canvas, timeUs: number) {
  const limit = async (name: string) => Number(await canvas.getAttribute(`data-${name}-us`));
  await expect.poll(() => limit('to')).toBeGreaterThan(timeUs);
  const [fromUs, toUs, box] = [await limit('from'), await limit('to'), await canvas.boundingBox()];
  const x = box.x + (box.width * (timeUs - fromUs)) / (toUs - fromUs);
  await page.mouse.move(x, box.y + 50, { steps: 3 });
}
