import { readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { expect, test } from '#test/window';

const open = (page, name) => page.getByRole('navigation').getByRole('button', { name }).click();
const readout = (page, name) => page.getByRole('group', { name, exact: true });

async function type(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.getByLabel(label, { exact: true }).press('Enter');
}

/** Gives the window's pixel at so many parts of a picture's width and height. */
async function spots(page, name) {
  const box = await page.getByRole('img', { name, exact: true }).boundingBox();
  return (across, down) => [box.x + across * box.width, box.y + down * box.height];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test('the demo is filtered, parted into zones, cut by sections and exported', async ({
  page,
  app,
}) => {
  await open(page, 'Catalogue');
  // The made-up fault dips 60°.
  await expect(readout(page, 'Fitted dip')).toContainText(/(59|6[01])\.\d°/);
  await expectAccessible(page);
  await app.screenshot('catalogue-map');

  await test.step('a drawn area and a limit become a zone', async () => {
    const at = await spots(page, 'Map');
    await page.getByRole('button', { name: 'Draw area' }).click();
    for (const [across, down] of [
      [0.3, 0.3],
      [0.6, 0.3],
      [0.6, 0.8],
      [0.3, 0.8],
      [0.3, 0.3],
    ]) {
      await page.mouse.click(...at(across, down));
    }
    await type(page, 'Least depth', '12');
    await page.getByRole('button', { name: 'Save the filter as a zone' }).click();
    await expect(page.getByRole('button', { name: /Zone 3/, pressed: true })).toBeVisible();
    const { eventIds, filter } = (await app.call('zones.list')).at(-1);
    expect([filter.polygon.length, filter.minDepthKm]).toEqual([4, 12]);
    await expect(readout(page, 'Events')).toContainText(`${eventIds.length} of 320`);
    await expect(page.getByRole('grid', { name: 'Events' })).toHaveAttribute(
      'aria-rowcount',
      String(eventIds.length + 1),
    );

    await page.getByRole('button', { name: 'Export' }).click();
    const file = await app.saved(() =>
      page.getByRole('menuitem', { name: 'Export as KML' }).click(),
    );
    expect(readFileSync(file, 'utf8').match(/<Point>/g)).toHaveLength(eventIds.length);
  });

  await test.step('an empty selection gives reasons, not numbers', async () => {
    await type(page, 'Least depth', '500');
    await expect(page.getByText('No dip: it needs 6 events')).toBeVisible();
    await expect(readout(page, 'Mean depth')).toContainText('–');
    await page.getByRole('button', { name: 'Clear the filter' }).click();
  });

  await test.step('a section and a dip are drawn', async () => {
    const onMap = await spots(page, 'Map');
    await page.getByRole('button', { name: 'Draw section' }).click();
    await drag(page, onMap(0.3, 0.4), onMap(0.7, 0.4));
    await expect
      .poll(async () => (await app.call('catalogue.setup')).sections[1]?.azimuthDeg)
      .toBeCloseTo(90, 0);
    const [x, y] = (await spots(page, 'Section B'))(0.45, 0.3);
    await page.getByRole('button', { name: 'Draw dip' }).click();
    await drag(page, [x, y], [x + 100, y + 100]);
    await expect(page.getByLabel('Drawn dip')).toHaveValue('45.0');
    await type(page, 'Drawn dip', '30');
    await expect
      .poll(async () => (await app.call('catalogue.statistics')).sections[1].drawnDipDeg)
      .toBeCloseTo(30);
  });

  await test.step('the event chosen in the table gets a type of our own', async () => {
    await page.getByRole('grid', { name: 'Events' }).getByRole('row').nth(2).click();
    await page.getByRole('button', { name: 'Edit the list of types…' }).click();
    await type(page, 'New type', 'Hybrid');
    await expect(page.getByRole('button', { name: 'Delete the type Hybrid' })).toBeVisible();
    await app.screenshot('catalogue-types');
    await page.keyboard.press('Escape');
    await page.getByLabel('Type of 2').selectOption('Hybrid');
    await page.getByRole('tab', { name: 'Time' }).click();
    await page.getByRole('group', { name: 'Type' }).getByRole('button').click();
    await page.getByRole('menu').getByText('Hybrid').click();
    await expect(readout(page, 'Events')).toContainText('1 of 320');
  });
});

test('the demo fills every chart, and what other workspaces measured can be mapped', async ({
  page,
  app,
}) => {
  await open(page, 'Catalogue');
  await expect(readout(page, 'Fitted dip')).toBeVisible();
  await page.keyboard.press('2');
  await expect(page.getByText(/Depth, Crater against Fault/)).toBeVisible();
  await app.screenshot('catalogue-demo-statistics');
  await test.step('a typed Mc is stored for the report, and can be undone', async () => {
    const stored = async () => (await app.call('catalogue.setup')).view.completeness;
    await type(page, 'Mc', '2.5');
    await expect.poll(stored).toBe(2.5);
    await open(page, 'Locate');
    await open(page, 'Catalogue');
    await expect(page.getByLabel('Mc', { exact: true })).toHaveValue(/^2\.5/);
    await page.getByRole('button', { name: /^Undo/ }).click();
    await expect(page.getByLabel('Mc', { exact: true })).toHaveValue('');
  });
  await page.keyboard.press('3');
  await expect(page.getByRole('figure', { name: 'Counts by type' })).toBeVisible();
  await expectAccessible(page);
  await app.screenshot('catalogue-time');
  await page.keyboard.press('4');
  await page.getByLabel('Column').selectOption({ label: 'Stress drop' });
  await page
    .getByRole('figure', { name: 'Contour map' })
    .getByRole('button', { name: 'Save figure' })
    .click();
  const file = await app.saved(() => page.getByRole('menuitem', { name: /CSV/ }).click());
  expect(readFileSync(file, 'utf8')).toMatch(/^latitude,longitude,smoothed_stress_drop_mpa\n17\./);
  await app.screenshot('catalogue-demo-contours');
});

test("a user's GeoJSON lies on the maps of other workspaces too", async ({ page, app }) => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [-93.5, 17.1],
      [-93, 17.4],
    ],
  };
  await app.drop({
    name: 'Main fault.geojson',
    content: JSON.stringify({ type: 'Feature', geometry }),
  });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await open(page, 'Crust');
  await page.getByRole('tab', { name: 'Map and profile' }).click();
  await page
    .getByRole('figure', { name: 'Map' })
    .getByRole('button', { name: 'Save figure' })
    .click();
  const file = await app.saved(() => page.getByRole('menuitem', { name: 'Drawing (SVG)' }).click());
  expect(readFileSync(file, 'utf8')).toContain('>Main fault<');
  await app.screenshot('crust-map');
});

test.describe('the examples, in Spanish and dark', () => {
  test.use({ campaign: 'empty', language: 'es', theme: 'dark' });

  test('Michoacán opens from the palette, with its source parameters by zone', async ({
    page,
    app,
  }) => {
    await page.getByRole('button', { name: 'Buscar un comando' }).click();
    await page.keyboard.type('ejemplo michoac');
    await page.keyboard.press('Enter');
    await expect(readout(page, 'Profundidad media')).toContainText('19.31');
    await app.screenshot('catalogue-michoacan');
    await page.getByRole('tab', { name: 'Estadística' }).click();
    await page.getByLabel('Columna').selectOption({ label: 'Caída de esfuerzo' });
    await expect(page.getByText(/NW frente a SE: t de Student = −\d/)).toBeVisible();
    await expect(page.getByText(/SE: Sin valor b/)).toBeVisible();
    await expectAccessible(page);
    await app.screenshot('catalogue-statistics');
    await page.getByRole('tab', { name: 'Contornos' }).click();
    await expect(page.getByLabel('Logarítmico')).toBeChecked();
    await app.screenshot('catalogue-contours');
  });

  test('Tehuantepec opens from the welcome page, and follows its model and readings', async ({
    page,
    app,
  }) => {
    await page.getByRole('button', { name: 'Empty' }).click();
    await page.getByRole('menuitem', { name: 'Cerrar campaña' }).click();
    await expect(page.getByRole('heading', { name: 'Ejemplos' })).toBeVisible();
    await app.screenshot('welcome-examples');
    await page.getByRole('button', { name: /Corteza de Tehuantepec/ }).click();
    const moho = readout(page, 'Profundidad del Moho');
    await expect(moho).toContainText('36.9 ± 2.8');
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Añadir lectura…' }).click();
    for (const [label, value] of Object.entries({
      Evento: 'lejano',
      Distancia: '200',
      Profundidad: '90',
    })) {
      await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(value);
    }
    await type(page, 'S − Sp', '7');
    await expect(page.getByText(/más allá del ángulo crítico/)).toBeVisible();
    await expect(moho).toContainText('36.9 ± 2.8');
    await page.getByRole('tab', { name: 'Cocientes' }).click();
    await app.screenshot('crust-station');

    await type(page, 'Vp, corteza de una capa', '6.6');
    await expect(moho).toContainText('37.4');
    await type(page, 'Buscar el Moho hasta', '30');
    await expect(page.getByText(/en el borde del barrido, 30 km/)).toBeVisible();
    await expect(moho).toHaveCount(0);
  });
});
