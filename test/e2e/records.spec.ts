import { readFileSync } from 'node:fs';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { expectAccessible } from '#test/accessibility';
import { pressQuickly } from '#test/idle';
import { madeUpSensor } from '#test/made-up-quakes';
import { openRecords, pointAt, type } from '#test/records-window';
import { expect, test } from '#test/window';

const readingsAt = async (app, station: string) =>
  (await app.call('events.get', { id: '14' })).readings.filter((one) => one.station === station);

function chooseEvent(page, name: string) {
  return page
    .getByRole('grid', { name })
    .getByRole('gridcell', { name: '14', exact: true })
    .click();
}

test('picks by keys and mouse move the location, and ML is measured', async ({ page, app }) => {
  await openRecords(page);
  await chooseEvent(page, 'Events with records');
  const traces = page.getByRole('img', { name: /Event 14/ });
  const [p] = await readingsAt(app, 'ARL');
  const rms = page.getByRole('group', { name: 'RMS' });
  const before = await rms.textContent();
  await pointAt(page, traces, p.timeUs + 400_000);
  await app.screenshot('records-event');
  await pressQuickly(page, 'p', '1', 'Shift+ArrowDown', 'Shift+ArrowRight');
  await expect
    .poll(async () => Math.round(((await readingsAt(app, 'ARL'))[0].timeUs - p.timeUs) / 1e5))
    .toBe(5);
  expect((await readingsAt(app, 'ARL'))[0]).toMatchObject({
    weightCode: 1,
    channel: 'XX.ARL..EHZ',
    source: 'digital',
  });
  await expect(rms).not.toHaveText(before!);
  await pressQuickly(page, '0', '2', '3', 'Control+Z');
  expect((await readingsAt(app, 'ARL'))[0].weightCode).toBe(2);
  await app.screenshot('records-pick');
  await expectAccessible(page);

  await pointAt(page, traces, p.timeUs + 500_000);
  await page.mouse.down();
  await pointAt(page, traces, p.timeUs);
  await page.mouse.up();
  await expect
    .poll(async () => Math.abs((await readingsAt(app, 'ARL'))[0].timeUs - p.timeUs))
    .toBeLessThan(30_000);

  await page.keyboard.press('Delete');
  await expect(page.getByRole('grid', { name: 'Picks' }).getByRole('row').nth(1)).toContainText(
    'S',
  );
  await page.getByRole('button', { name: 'Auto-pick' }).click();
  await expect(page.getByRole('button', { name: 'Accept P at ARL' })).toBeVisible();
  await app.screenshot('records-proposals');
  await page.getByRole('button', { name: 'Accept all' }).click();
  await expect
    .poll(async () => (await readingsAt(app, 'ARL')).at(-1))
    .toMatchObject({ phase: 'P', source: 'automatic', polarity: p.polarity });

  await page.getByRole('tab', { name: 'Sp', exact: true }).click();
  await pointAt(page, traces, p.timeUs + 2e6);
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.press('Shift+A');
  await expect(page.getByRole('group', { name: 'Peak to peak' })).toContainText('counts');
  // The Conrad's Sp joins the Moho's, and a nudge moves it alone.
  const spTimesUs = async () =>
    (await readingsAt(app, 'ARL')).flatMap(({ phase, timeUs }) => (phase === 'Sp' ? timeUs : []));
  await pointAt(page, traces, p.timeUs + 3e6);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(spTimesUs).toHaveLength(2);
  const [mohoUs, conradUs] = await spTimesUs();
  await page.keyboard.press('ArrowRight');
  await expect.poll(spTimesUs).toEqual([mohoUs, conradUs + 10_000]);

  await page.keyboard.press('m');
  await expect(page.getByRole('group', { name: 'ML, 5 stations' })).toContainText(
    /[34]\.\d\d ± 0\./,
  );
  await app.screenshot('records-magnitude');
});

test.describe('in Spanish, in the dark', () => {
  test.use({ language: 'es', theme: 'dark' });

  test('records are shown as a section, rotated, filtered and corrected, and exported so', async ({
    page,
    app,
  }) => {
    await openRecords(page, undefined, 'Registros');
    await chooseEvent(page, 'Eventos con registros');
    await page.getByRole('tab', { name: 'Sección' }).click();
    await page.keyboard.press('g');
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await app.screenshot('records-section');
    await page.getByRole('tab', { name: 'Estación' }).click();
    await page.keyboard.press('r');
    await page.getByLabel('Instrumento').selectOption({ label: 'Velocidad' });
    for (const label of ['Espectro', 'Espectrograma']) {
      await page.getByLabel('Análisis').selectOption({ label });
      await expect(page.getByRole('figure', { name: new RegExp(`^${label}( |$)`) })).toBeVisible();
      await expectAccessible(page);
      await app.screenshot(`records-${label}`);
    }
    await page.getByRole('button', { name: 'Exportar los registros' }).click();
    const file = await app.saved(() =>
      page.getByRole('menuitem', { name: 'SAC: XX.ARL..EHT' }).click(),
    );
    const [{ id, samples }] = readWaveforms({ name: file, bytes: readFileSync(file) }).traces;
    expect(id).toBe('XX.ARL..EHT');
    expect(Math.max(...samples)).toBeLessThan(0.1);
    expect(Math.max(...samples)).toBeGreaterThan(1e-4);
  });
});

test.describe('in an empty campaign', () => {
  test.use({ campaign: 'empty' });

  test('dropped records are listed, and take typed constants', async ({ page, app }) => {
    await openRecords(page);
    await expect(page.getByText('No event has records yet')).toBeVisible();
    const files = [0, 1, 2].map((at) => {
      const quakes = [100, 500].map((pS) => [pS + at, pS + 2 * at + 3, 900]);
      const traces = madeUpSensor(`S${at}`, quakes, { lengthS: 700, seed: at });
      return { name: `S${at}`, content: writeMiniseed(traces).bytes };
    });
    await app.drop(...files);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();
    await page.getByRole('tab', { name: 'All records' }).click();
    await expect(page.getByRole('grid', { name: 'Records' }).getByRole('row')).toHaveCount(4);
    await expectAccessible(page);
    await app.screenshot('records-archive');

    await page.getByRole('tab', { name: 'Responses' }).click();
    await expect(page.getByText('Channels without one (9)')).toBeVisible();
    await page.getByRole('button', { name: 'Type constants' }).click();
    await type(page, 'From', '852620000');
    await type(page, 'Damping', '0,28');
    await app.screenshot('records-constants');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(page.getByText('Channels without one (6)')).toBeVisible();
    await expect(page.getByLabel('From', { exact: true })).toHaveValue('1985-09-19 00:00:00');
    await expect(page.getByLabel('Damping')).toHaveValue('0.28');
    await expectAccessible(page);
    await app.screenshot('records-responses');
  });
});
