import { readFileSync } from 'node:fs';
import { Cut } from '#figures/blocks/cut';
import { sectionFraming } from '#figures/map/framing';
import { writeModelJson } from '#formats/models/model-json';
import { writePicks } from '#formats/table/kinds/picks';
import { writeStations } from '#formats/table/kinds/stations';
import { modelOfBlocks } from '#core/velocity-model';
import { expectAccessible } from '#test/accessibility';
import { blockStudy, steppedBlocks } from '#test/made-up-blocks';
import { glimpse } from '#test/idle';
import { expect, test } from '#test/window';

const openInvert = (page, name = 'Invert') =>
  page.getByRole('navigation').getByRole('button', { name }).click();
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

/** Made-up picks, and the true shapes with wrong velocities. */
async function importStudy(app) {
  const { stations, events } = blockStudy(steppedBlocks(), 60);
  const start = steppedBlocks([
    [4.8, 2.7],
    [6.2, 3.4],
    [6.7, 4.1],
  ]);
  await app.drop(
    { name: 'stations.csv', content: writeStations(stations) },
    { name: 'picks.csv', content: writePicks(events) },
    { name: 'Steps.json', content: writeModelJson(modelOfBlocks(start)) },
  );
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText('3 regions of a block model');
  await dialog.getByRole('button', { name: /^Import/ }).click();
  await expect.poll(async () => (await app.call('models.list')).models.length).toBe(1);
  await openInvert(app.page);
}

async function storedRows(app) {
  const { cells, yKm } = (await app.call('models.list')).models.at(-1).blocks;
  return cells
    .join('')
    .match(new RegExp(`.{${yKm.length - 1}}`, 'g'))
    .join(' ');
}

/** Drags on the section between places in km. Its width sets the scale, so the legend moves nothing. */
async function drag(page, ...places) {
  const box = await page.getByRole('img', { name: /x from/ }).boundingBox();
  const cut = new Cut(steppedBlocks(), 0, null);
  const framing = sectionFraming(cut.line, cut.corners);
  const frame = framing.frameOf(framing.extent(), box);
  for (const [index, [yKm, depthKm]] of places.entries()) {
    await page.mouse.move(box.x + frame.xOf(yKm), box.y + frame.yOf(depthKm));
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

test.describe('on made-up blocks', () => {
  test.use({ campaign: 'empty' });

  test('megablocks are painted, shifted, split and joined, and each edit undone', async ({
    page,
    app,
  }) => {
    await importStudy(app);
    await tab(page, 'Blocks');
    const rows = expect.poll(() => storedRows(app));
    await rows.toBe('1100 2111 2211 2222');
    await drag(page, [-22, 20]);
    await expect(page.getByLabel('Vp', { exact: true })).toHaveValue('6.7');
    await tab(page, 'Paint');
    await drag(page, [-8, 13], [22, 13]);
    await rows.toBe('1100 2111 2222 2222');
    await tab(page, 'Shift');
    await drag(page, [-8, 13], [-8, 20]);
    await rows.toBe('1100 1111 2111 2222');
    await tab(page, 'Split');
    await drag(page, [0, 10], [0, 26]);
    await rows.toBe('1100 1111 3111 3322');
    await app.screenshot('blocks-editor');
    await expectAccessible(page);
    await tab(page, 'Join');
    await drag(page, [22, 20]);
    await rows.toBe('1100 1111 2111 2222');
    await page.getByRole('button', { name: 'Paint a new region' }).click();
    await drag(page, [-22, 1], [-22, 7]);
    await rows.toBe('3100 3111 2111 2222');
    await page.getByRole('button', { name: 'Edit by numbers' }).click();
    await page.getByLabel('Paint the cell at').fill('0 -8 1');
    await page.getByLabel('Paint the cell at').press('Enter');
    await rows.toBe('3300 3111 2111 2222');
    await page.getByLabel('Split at').fill('99');
    await page.getByLabel('Split at').press('Enter');
    await expect(page.getByText('leaves all of the region on one side')).toBeVisible();
    await page.getByRole('button', { name: /^Undo/ }).click();
    await rows.toBe('3100 3111 2111 2222');
  });

  test('a run survives the app’s closing, and is shown, tested, exported and adopted', async ({
    page,
    app,
  }) => {
    await importStudy(app);
    await page.getByLabel('Solve for station corrections').uncheck();
    await page.getByLabel('Iterations').fill('3');
    await page.getByRole('main').getByRole('button', { name: 'Invert' }).click();
    await glimpse(page, 'main [role=status]', /Iteration [23]/);
    await app.close();
    await app.launch();
    page = app.page;
    await app.call('campaign.resume');
    await openInvert(page);
    await expect(page.getByText(/Steps was interrupted. Iterations done: [1-9]/)).toBeVisible();
    await page.getByRole('button', { name: 'Resume' }).click();
    await expect(page.getByRole('img', { name: /Vp, x from/ })).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel('Quantity').selectOption({ label: 'Vp anomaly' });
    await expect(page.getByRole('img', { name: /Vp anomaly, x from/ })).toBeVisible();
    await tab(page, 'Table');
    // The picks were made with 6 km/s there.
    await expect(page.getByRole('row', { name: /R1/ })).toContainText(
      /(5\.9[6-9]|6\.0[0-3])\d ± 0\.0/,
    );
    await app.screenshot('blocks-table');

    await page.getByRole('button', { name: 'Export', exact: true }).click();
    const file = await app.saved(() => page.getByRole('menuitem', { name: 'Cells (VTK)' }).click());
    expect(readFileSync(file, 'latin1')).toContain('DIMENSIONS 2 5 5');

    await tab(page, 'Tests');
    await tab(page, 'Checkerboard');
    await page.getByLabel('Noise').fill('0.01');
    await page.getByRole('button', { name: 'Run the test' }).click();
    await expect(page.getByRole('group', { name: 'Vs correlation' })).toContainText(/0\.9|1\.00/);
    await app.screenshot('blocks-checkerboard');

    await page.getByRole('button', { name: 'Adopt and relocate' }).click();
    await expect(page.getByText('Events relocated: 60')).toBeVisible();
    expect((await app.call('location.setup')).model.blocks.regions[1].vsKmS).toBeCloseTo(3.5, 1);
  });
});

test.describe('on the demo, in Spanish', () => {
  test.use({ campaign: 'demo', language: 'es', theme: 'dark' });

  test('a layered run is tested and compared, and a turned grid is laid on it', async ({
    page,
    app,
  }) => {
    await openInvert(page, 'Invertir');
    await tab(page, 'Pruebas');
    await page.getByRole('button', { name: 'Hacer la prueba' }).click();
    await page.getByRole('button', { name: /^Usar .* en la nueva corrida/ }).click();
    await expect(page.getByRole('textbox', { name: 'Amortiguamiento' })).not.toHaveValue('');
    await tab(page, 'Muchos inicios');
    await page.getByLabel('Inicios', { exact: true }).fill('4');
    await page.getByRole('button', { name: 'Hacer la prueba' }).click();
    await expect(page.getByText('4 inicios, con los mismos')).toBeVisible();
    await app.screenshot('invert-starts');

    await page.getByRole('button', { name: 'Partir de su resultado' }).click();
    await page.getByRole('main').getByRole('button', { name: 'Invertir' }).click();
    await expect(page.getByRole('row', { name: /Inversión 2/ })).toBeVisible();
    await tab(page, 'Comparar');
    await expect(page.getByRole('row', { name: /eventos comunes/ })).toContainText(
      /0\.\d{4}.*0\.\d{4}/,
    );
    await app.screenshot('invert-compare');

    await page.getByRole('button', { name: 'Crear con ella un modelo de bloques' }).click();
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('9 × 8 × 9 = 648');
    await dialog.getByLabel('Acimut de y').fill('30');
    await dialog.getByRole('button', { name: 'Cubrir estaciones y eventos' }).click();
    const before = await dialog.getByLabel('Longitud del origen').inputValue();
    const { x, y, width, height } = await dialog
      .getByRole('img', { name: /Arrastre/ })
      .boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 30, y + height / 2);
    await page.mouse.up();
    expect(Number(await dialog.getByLabel('Longitud del origen').inputValue())).toBeGreaterThan(
      Number(before),
    );
    await app.screenshot('blocks-new');
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Crearlo' }).click();
    await expect(page.getByRole('row', { name: /Bloques/ })).toContainText('648');
    expect((await app.call('models.list')).models[1].blocks.azimuthDeg).toBe(30);
    await app.screenshot('blocks-editor-dark');
  });
});
