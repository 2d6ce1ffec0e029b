import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectAccessible } from '#test/accessibility';
import { DECK } from '#test/made-up-cards';
import { EXCHANGE_FILES } from '#test/made-up-exchange';
import { dataless } from '#test/made-up-metadata';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

async function paste(page: Page, label: string, block: string): Promise<void> {
  await page.getByLabel(label).evaluate((input, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, block);
}

test('a dropped deck is previewed, imported and undone', async ({ page, app }) => {
  await expect(page.getByText('Drop your files here')).toBeVisible();
  await app.screenshot('campaign-empty');
  await app.drop({ name: 'swarm.inp', content: DECK });
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog).toContainText('HYPO71 deck');
  await expect(dialog).toContainText('4 stations · 2 layers · 2 events');
  await expect(dialog).toContainText('1982-03-28 23:15:04.250');
  await dialog.getByLabel('Two-digit years').selectOption({ label: '2000–2099' });
  await expect(dialog).toContainText('2082-03-28 23:15:04.250');
  await app.screenshot('import-preview');
  await expectAccessible(page);
  expect(await app.call('campaign.status', {})).toMatchObject({ events: 0 });

  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByTitle('swarm.inp')).toBeVisible();
  expect(await app.call('campaign.status', {})).toMatchObject({ stations: 4, events: 2 });
  await app.screenshot('campaign-overview');
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect(page.getByText('Drop your files here')).toBeVisible();
});

test("other programs' files are imported together, and a model's Vp/Vs is asked for", async ({
  page,
  app,
}) => {
  await app.drop(
    { name: 'crust.crh', content: EXCHANGE_FILES['hypoinverse-model'] },
    { name: 'network.dataless', content: dataless() },
    { name: 'located.hyp', content: EXCHANGE_FILES['nonlinloc-results'] },
    { name: 'stations.xseed', content: '<xseed version="1.1"></xseed>' },
  );
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog).toContainText('2 responses · 2 stations');
  await expect(dialog).toContainText('Its format is XML-SEED');
  await dialog.getByLabel('Vp/Vs').fill('1.75');
  await dialog.getByLabel('Vp/Vs').press('Tab');
  await expect(dialog).toContainText('3 layers');
  await app.screenshot('import-other-programs');
  await dialog.getByRole('button', { name: /^Import/ }).click();
  await expect(page.getByTitle('network.dataless')).toBeVisible();
  expect(await app.call('campaign.status', {})).toMatchObject({ stations: 2, events: 1 });
});

test('ambiguous dates are asked about, then read as told', async ({ page, app }) => {
  await app.drop({
    name: 'lecturas.csv',
    content: 'evento;estación;fase;fecha;hora\n1;PÑ2;P;03/04/1982;10:00:01,5\n',
  });
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog).toContainText('may have the day or the month first');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await dialog.getByLabel('Dates such as').selectOption({ label: 'Day first' });
  await expect(dialog).toContainText('1982-04-03 10:00:01.500');
});

test('local time is asked about by its control, and what was not used is said', async ({
  page,
  app,
}) => {
  await app.drop({
    name: 'sismos.csv',
    content:
      'Fecha,Hora Local,Lat,Lon,Prof,Mag Ml,Intensidad,RMS\n2023-05-01,19:10:05,9.8,-84.1,12,3.1,4,400\n',
  });
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog).toContainText('Or use "Local time is UTC plus", below.');
  await expect(dialog).not.toContainText('--');
  await app.screenshot('import-local-time');
  const offset = dialog.getByLabel('Local time is UTC plus');
  for (const [hours, time] of [
    ['6', '2023-05-01 13:10:05'],
    ['-6', '2023-05-02 01:10:05'],
  ]) {
    await offset.fill(hours);
    await offset.press('Tab');
    await expect(dialog).toContainText(time);
  }
  await expect(dialog).toContainText('not used: "Intensidad"');
  await expect(dialog).toContainText('RMS of over 10 s');
  await app.screenshot('import-doubts');
});

test('pasted stations keep their faults marked, and export to a file that reads back', async ({
  page,
  app,
}) => {
  await page.getByRole('button', { name: /Add the stations/ }).click();
  await paste(
    page,
    'Station, row 1',
    "PÑ2\t17 21.0 N\t93°15' W\t850\n007\t17,4\t-93,1\t\nBAD\t97\t-93\t10\n",
  );
  await expect(page.locator('[role=gridcell][aria-invalid]')).toHaveText('97');
  await app.screenshot('campaign-stations');
  await page.reload();
  await page.getByRole('button', { name: /Add the stations/ }).click();
  await expect(page.locator('[role=gridcell][aria-invalid]')).toHaveText('97');

  await page.getByRole('button', { name: 'Export' }).click();
  const path = await app.saved(() =>
    page.getByRole('menuitem', { name: 'Table of stations' }).click(),
  );
  expect(readFileSync(path, 'utf8')).toContain('PÑ2,17.35,-93.25,850\n007,17.4,-93.1,\n');
  await app.drop(path);
  await expect(page.getByRole('dialog', { name: 'Import' })).toContainText('2 stations');
});

test('an event typed from a notebook is located', async ({ page, app }) => {
  await app.drop({ name: 'swarm.inp', content: DECK });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: /Add the readings/ }).click();
  await page.getByRole('button', { name: 'New event' }).first().click();
  await page.getByLabel('Date, hour and minute').fill('1982-03-30 08:59');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Seconds count from 1982-03-30 08:59')).toBeVisible();
  await paste(
    page,
    'Station, row 1',
    'NOR\tIPU\t58.25\nNOR\tS\t60.1\nEST\tP\t58.6\nSUR\tP\t08:59:58.4\nOES\tP\t58.9\n',
  );
  await expect(page.getByRole('gridcell', { name: '09:00:00.100' })).toBeVisible();
  await expect(page.getByText('RMS', { exact: true })).toBeVisible();
  await app.screenshot('campaign-readings');
});

test.describe('in Spanish and dark', () => {
  test.use({ campaign: 'demo', language: 'es', theme: 'dark' });

  test('the overview shows the demo, and says that it is made up', async ({ page, app }) => {
    await page.getByRole('navigation').getByText('Campaña').click();
    await expect(page.getByRole('main').getByText('Datos ficticios').first()).toBeVisible();
    await expect(
      page.getByRole('button', { name: /Añadir las estaciones/ }).getByLabel('Hecho'),
    ).toBeVisible();
    await expect(page.getByRole('main').locator('canvas').first()).toBeVisible();
    await app.screenshot('campaign-demo');
  });
});
