// A mistake is named where it is made, and what is saved says what the window says.
import { readFileSync } from 'node:fs';
import { pressQuickly } from '#test/idle';
import { expect, test } from '#test/window';
import { openTab, openWorkspace } from '#test/workspace';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const field = (within, name) => within.getByRole('textbox', { name, exact: true }).first();

async function type(within, name, typed) {
  await field(within, name).fill(typed);
  await field(within, name).press('Enter');
}

test('mistakes are named, nothing acts twice, and choices outlast their workspace', async ({
  page,
  app,
}) => {
  const [alert, dialog] = [page.getByRole('alert'), page.getByRole('dialog')];

  await test.step('a doubled reading is named as it is typed', async () => {
    await openWorkspace(page, 'Campaign');
    await type(page, 'Name', ' ');
    await expect(alert).toHaveText('This cannot be left empty.');
    await page.keyboard.press('Escape');
    await expect(field(page, 'Name')).toHaveValue('El Chichón demo');
    await page.getByRole('tab', { name: 'Readings' }).click();
    const { rows } = await app.call('readings.grid', { id: '1' });
    await app.call('readings.saveGrid', { id: '1', rows: [...rows, rows[0]] });
    await expect(page.getByText(`${rows[0][0]} has more than one P reading`)).toBeVisible();
    await app.screenshot('mistakes-doubled');
  });

  await test.step("a response does not take another's place", async () => {
    await openWorkspace(page, 'Records');
    await openTab(page, 'Responses');
    const before = await app.call('responses.list');
    await type(page, 'Channel', 'XX.ARL..EHN');
    await expect(alert).toContainText('already has a response');
    expect(await app.call('responses.list')).toEqual(before);
  });

  await test.step("a filter's last day counts whole, and a new zone's name is free", async () => {
    await openWorkspace(page, 'Catalogue');
    const [crater] = await app.call('zones.list');
    await app.call('zones.save', { ...crater, eventIds: undefined, name: 'Zone 3' });
    await page.getByRole('textbox', { name: /^To\b/ }).fill('1982-04-04');
    await page.keyboard.press('Enter');
    await button(page, 'Save the filter as a zone').dblclick();
    const firstDay = (await app.call('events.list')).filter(
      ({ timeUs }) => timeUs < Date.UTC(1982, 3, 5) * 1000,
    );
    expect((await app.call('zones.list')).slice(2)).toMatchObject([
      { name: 'Zone 4', eventIds: firstDay.map(({ id }) => id) },
    ]);
  });

  await test.step('a double click adds one Sp reading', async () => {
    await openWorkspace(page, 'Crust');
    await button(page, 'Add reading…').click();
    for (const [name, typed] of Object.entries({
      Event: 'twice',
      Distance: '40',
      Depth: '90',
      'S − Sp': '4',
    }))
      await field(dialog, name).fill(typed);
    await pressQuickly(page, 'Tab');
    await button(dialog, 'Add').dblclick();
    const { stations } = await app.call('crust.results');
    expect(
      stations.flatMap(({ readings }) => readings).filter(({ event }) => event === 'twice'),
    ).toHaveLength(1);
  });

  await test.step('an edited start is named, and a double click makes one block model', async () => {
    await openWorkspace(page, 'Invert');
    const [model] = (await app.call('models.list')).models;
    await app.call('models.save', { ...model, layers: model.layers.slice(0, -1) });
    await button(page, /Copy its settings/).click();
    await expect(page.getByText('has been edited since this run')).toBeVisible();
    await openTab(page, 'Blocks');
    await button(page, 'New block model…').click();
    await button(dialog, 'Make it').dblclick();
    await expect(dialog).toBeHidden();
    expect((await app.call('models.list')).models).toHaveLength(2);
  });

  await test.step('a window or a band does not move without a word', async () => {
    await openWorkspace(page, 'Anisotropy');
    await type(page, 'Window to', '99');
    await expect(alert).toHaveText(/Must be [\d.]+ or less/);
    await openTab(page, 'Motion');
    await type(page, 'Each', '0.07');
    await openWorkspace(page, 'Source');
    await type(page, 'Band to', '0.2');
    await expect(page.getByText('the band is now 0.1 to 0.2 Hz')).toBeVisible();
  });

  await test.step('tabs, a search and a typed window are as they were left', async () => {
    await openWorkspace(page, 'Locate');
    await page.getByPlaceholder('Number, date or type').fill('14');
    for (const [workspace, tab] of [
      ['Campaign', /Readings/],
      ['Invert', /Blocks/],
      ['Anisotropy', /Motion/],
    ] as const) {
      await openWorkspace(page, workspace);
      await expect(page.getByRole('tab', { name: tab, selected: true })).toBeVisible();
    }
    await expect(field(page, 'Each')).toHaveValue('0.07');
    await openWorkspace(page, 'Locate');
    await expect(page.getByPlaceholder('Number, date or type')).toHaveValue('14');
  });
});

test('saved tables have the errors, qualities and staleness that the window shows', async ({
  page,
  app,
}) => {
  const read = async (save) => readFileSync(await app.saved(save), 'utf8');
  const table = (name) =>
    read(() =>
      page
        .locator('.kit-table', { has: page.getByRole('grid', { name, exact: true }) })
        .getByRole('button', { name: 'Save table as CSV' })
        .click(),
    );
  const figure = async (name) => {
    await page
      .getByRole('figure', { name })
      .first()
      .getByRole('button', { name: 'Save figure' })
      .click();
    return read(() => page.getByRole('menuitem', { name: 'CSV' }).click());
  };
  const isMarked = /,Some inputs stale\n.*,1\n/;

  const [s] = (await app.call('events.get', { id: '14' })).readings.filter(
    ({ phase }) => phase === 'S',
  );
  const sp = { station: s.station, phase: 'Sp', weightCode: 0, timeUs: s.timeUs - 0.3e6 };
  await app.call('picks.put', { eventId: '14', picks: [sp] });
  await app.call('location.relocate', { events: ['1', '14'] });
  await app.call('stations.saveGrid', {
    rows: (await app.call('stations.grid')).rows.map((row) => row.with(3, '900')),
  });
  await expect(page.getByRole('contentinfo')).toContainText('stale results');

  for (const [workspace, tab, tables, figures] of [
    [
      'Locate',
      'Compare',
      {
        Events: /,Q,Status,Stale,Why locating failed.*\n.*,[A-D],Automatic,1,/,
        Shifts: /,Stale\n.*,1\n/,
      },
      ['Shifts'],
    ],
    ['Locate', 'Model', {}, ['Epicentres in this model']],
    [
      'Invert',
      'Model',
      {
        Runs: /Ending,Stale\n.*,Converged,1\n/,
        Layers: /Vp ± .*Vs ± .*,Stale\n.*,0\.\d+,0,0\.\d+,0,1\n/,
      },
      [],
    ],
    ['Invert', 'Corrections', { Corrections: /P correction ± .*,Stale\n.*,0\.\d+,0\.\d+,1\n/ }, []],
    ['Source', 'Scaling', { Events: /± Mw,×\/÷ fc,.*,Zone,Stale\n14,.*,1\.\d+,,Crater,1\n/ }, []],
    ['Source', 'Sites', { Sites: / ±,Stale\n.*,0\.\d+,1\n/ }, []],
    ['Anisotropy', 'Velocity', {}, ['Residuals against the model']],
    ['Anisotropy', 'Classes', { Classes: isMarked }, []],
    [
      'Crust',
      'Station',
      { Stations: /Moho ± .*,Some inputs stale\nARL,[\d.]+,[\d.]+,\d\.\d+,.*,1\n/ },
      [/./],
    ],
    [
      'Catalogue',
      'Statistics',
      { Events: /,Quality,.*ERH.*,Stale\n.*,1\n/, 'Statistics by zone': isMarked },
      [],
    ],
  ] as const)
    await test.step(`${workspace}, ${tab}`, async () => {
      await openWorkspace(page, workspace);
      await openTab(page, tab);
      for (const [name, expected] of Object.entries(tables))
        expect.soft(await table(name), name).toMatch(expected);
      for (const name of figures) expect.soft(await figure(name), `${name}`).toMatch(isMarked);
    });

  // An Mc far too low bends the counts, which each zone must say for itself.
  await type(page, 'Mc', '1.2');
  await expect(page.getByText(/^Crater: .*describes them poorly/)).toBeVisible();
  expect(await table('Statistics by zone')).toMatch(/\nCrater,.*describes them poorly/);
  await app.screenshot('mistakes-stale-catalogue');
});
