import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distanceKm } from '#core/geodesy';
import { Random } from '#core/random';
import { formatIso } from '#core/time';
import { expectAccessible } from '#test/accessibility';
import { madeUpBox } from '#test/made-up-cassettes';
import { openRecords, type } from '#test/records-window';
import { expect, test } from '#test/window';

const STEPS = {
  'Split into triggers': /\d triggers, 2 noise/,
  'Mend spikes': /\d\d spikes mended/,
  'Flag clipping': /\d triggers? clipped/,
  'Correct the clock': /^Clock corrected$/,
  'Tie to events': /\d triggers? tied/,
};

async function takeSteps(page) {
  for (const [name, outcome] of Object.entries(STEPS)) {
    await page.getByRole('button', { name, exact: true }).click();
    await expect(page.getByText(outcome)).toBeVisible();
  }
}

async function describeLayout(page) {
  const sizes = {
    'File header': 64,
    'Block size': 1508,
    'Block header': 8,
    'Value bits': 12,
    'Gain bits': 2,
  };
  for (const [label, value] of Object.entries(sizes)) await type(page, label, value);
  await expect(page.getByText('needs 4 factors')).toBeVisible();
  await type(page, 'Factors', '1 2 4 8');
  await page.getByLabel('Sign', { exact: true }).selectOption({ label: 'Offset binary' });
  await page.getByLabel('Written as').selectOption({ label: 'BCD' });
  await page.getByRole('button', { name: 'Saved' }).click();
  await page.getByRole('menuitem', { name: 'Save this layout' }).click();
  await type(page.getByRole('dialog'), 'Name', 'Ours');
}

async function fillCard(page, { station, checks }) {
  await page.getByRole('tab', { name: 'Field card' }).click();
  await type(page, 'Station', station);
  for (const [index, { timeUs, errorS, resetToS }] of checks.entries()) {
    await type(page, 'Radio time of a new check', formatIso(timeUs));
    const check = page.getByRole('group', { name: `Check ${index + 1}` });
    await type(check, errorS === null ? 'Then reset to' : 'Clock ahead by', errorS ?? resetToS);
  }
}

test("the demo's cassette is cleaned and timed, and each step can be reviewed", async ({
  page,
  app,
}) => {
  await openRecords(page, 'Cassettes');
  const shown = page.getByLabel('Trigger shown');
  // The first two triggers are noise.
  await expect(shown.locator('option:checked')).toHaveText(/^3\./);
  await shown.selectOption({ index: 3 });
  await expectAccessible(page);
  await app.screenshot('cassette-layout');
  await takeSteps(page);
  await page.getByRole('grid', { name: 'Triggers' }).getByText('clipped').click();
  await expect(page.getByLabel('SHZ')).toHaveAttribute('title', 'Clipped');
  await app.screenshot('cassette-triggers');
  await page.getByRole('grid', { name: 'Spikes' }).getByText('Mended').first().click();
  await expect(page.getByText('31 spikes mended')).toBeVisible();
  await expectAccessible(page);
  await app.screenshot('cassette-mend');
  await page.getByRole('tab', { name: 'Field card' }).click();
  await expect(page.getByRole('group', { name: 'Drift' })).toContainText('1.300');
  await app.screenshot('cassette-card');
  await page.getByRole('button', { name: 'Take back: Split' }).click();
  await expect(page.getByRole('figure', { name: 'Preview: 8 triggers' })).toBeVisible();
});

test.describe('in an empty campaign', () => {
  test.use({ campaign: 'empty' });

  test('a layout is proposed from the bytes, and none for random ones', async ({ page, app }) => {
    const random = new Random(1);
    const dumps = {
      'noise.bin': new Uint8Array(20_000).map(() => random.uniform(0, 256)),
      'tape.bin': madeUpBox().box[0].bytes,
    };
    const dialog = page.getByRole('dialog', { name: 'Proposed layouts' });
    const propose = async (name) => {
      writeFileSync(join(app.home, name), dumps[name]);
      const add = () => page.getByRole('button', { name: 'Add dumps' }).click();
      await app.choose(add, join(app.home, name));
      await expect(page.getByRole('row', { name, selected: true })).toBeVisible();
      await page.getByRole('button', { name: 'Propose a layout' }).click();
    };
    await openRecords(page, 'Cassettes');
    await propose('noise.bin');
    await expect(dialog).toContainText('No reading of these bytes');
    await dialog.getByRole('button', { name: 'Close' }).click();

    await propose('tape.bin');
    const likeliest = dialog.getByRole('region', { name: 'Likeliest' });
    await expect(likeliest).toContainText(/3 channels · Blocks of 1508 B.*Offset binary.*100 Hz/);
    await expectAccessible(page);
    await app.screenshot('cassette-proposals');
    await likeliest.getByRole('button', { name: 'Use this layout' }).dblclick();
    await expect(page.getByRole('figure', { name: 'Preview: 3 triggers' })).toBeVisible();
    await type(page, 'Channels', 'EHZ EHN EHE');
    await app.screenshot('cassette-proposed');
    const { cassettes } = await app.call('cassettes.list', {});
    expect(cassettes[1].dump.layout).toMatchObject({
      fileHeaderBytes: 64,
      channels: ['EHZ', 'EHN', 'EHE'],
    });
  });

  test('raw dumps go through layout, split, despike, clock and picks to the hypocentre', async ({
    page,
    app,
  }) => {
    test.slow();
    const { scenario, event, box } = madeUpBox();
    const { layers, corrections } = scenario.trueModel;
    const stations = scenario.stations.map(({ code, latitude, longitude, elevationM }, at) =>
      [code, latitude, longitude, elevationM, corrections[at].pS, corrections[at].sS].join(),
    );
    await openRecords(page, 'Cassettes');
    await app.drop(
      {
        name: 'stations.csv',
        content: ['station,latitude,longitude,elevation_m,p_delay_s,s_delay_s', ...stations].join(
          '\n',
        ),
      },
      {
        name: 'model.csv',
        content: ['top_km,vp_km_s,vs_km_s', ...layers.map((one) => Object.values(one).join())].join(
          '\n',
        ),
      },
    );
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();

    for (const [index, cassette] of box.entries()) {
      const path = join(app.home, `tape-${index}.bin`);
      writeFileSync(path, cassette.bytes);
      await app.choose(() => page.getByRole('button', { name: 'Add dumps' }).click(), path);
      await expect(
        page.getByRole('row', { name: `tape-${index}.bin`, selected: true }),
      ).toBeVisible();
      if (index === 0) await describeLayout(page);
      await expect(page.getByRole('figure', { name: 'Preview: 3 triggers' })).toBeVisible();
      await fillCard(page, cassette);
      await takeSteps(page);
    }

    await page.getByRole('tab', { name: 'Events' }).click();
    await expect(page.getByRole('img', { name: /Event 1/ })).toBeVisible();
    await page.getByRole('button', { name: 'Auto-pick' }).click();
    await page.getByRole('button', { name: 'Accept all' }).click();
    await expect(page.getByRole('group', { name: 'Depth' })).toBeVisible();
    await app.screenshot('cassette-located');
    const { origin } = await app.call('events.get', { id: '1' });
    expect(distanceKm(origin, event.truth)).toBeLessThan(0.2);
    expect(Math.abs(origin.depthKm - event.truth.depthKm)).toBeLessThan(0.5);
    expect(Math.abs(origin.timeUs - event.truth.timeUs)).toBeLessThan(0.08e6);
  });
});
