import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { putReadings, readingsOf } from '#campaign/events';
import { tableCommands as commands } from '#campaign/tables/index';
import { text } from '#core/text';
import { scratchSession } from '#test/scratch';

test('a station keeps its hidden and unrounded fields through a faulty edit', async () => {
  const session = scratchSession();
  const campaign = session.campaign!;
  const station = {
    code: 'A',
    latitude: 17.1234567,
    longitude: -93,
    elevationM: 5,
    extra: { owner: 'x' },
  };
  campaign.change(text('', ''), (edit) => edit.put(stations, station));
  const save = (rows: string[][]) => runCommand(commands['stations.saveGrid'], { rows }, session);
  const [row] = (await runCommand(commands['stations.grid'], {}, session)).rows;

  const faulty = await save([
    ['A', row[1], row[2], 'high'],
    ['B', '1', '2'],
    ['B', '3', '4'],
  ]);
  expect(faulty.errors).toMatchObject([
    { row: 0, column: 3 },
    { row: 2, column: 0 },
  ]);
  expect(await runCommand(commands['stations.grid'], {}, session)).toEqual(faulty);
  expect(campaign.ids(stations)).toEqual(['B']);

  await save([['A', row[1], row[2], '1.2 km'], faulty.rows[1]]);
  expect(campaign.all(stations)).toMatchObject([{ ...station, elevationM: 1200 }, { code: 'B' }]);
});

test('notebook times count from the minute of the event, across midnight', async () => {
  const session = scratchSession();
  const minuteUs = Date.UTC(1982, 2, 28, 23, 59) * 1000;
  const { id } = await runCommand(commands['events.create'], { timeUs: minuteUs }, session);
  const rows = [
    ['A', 'IPU', '58,5', '9'],
    ['A', 'S', '63.25'],
    ['B', 'P', '00:00:01'],
    ['C', 'P', ''],
  ];
  const view = await runCommand(commands['readings.saveGrid'], { id, rows }, session);
  expect(view.errors).toMatchObject([{ row: 3, column: 2 }]);
  const saved = readingsOf(session.campaign!, id);
  expect(saved).toMatchObject([
    { timeUs: minuteUs + 58.5e6, onset: 'impulsive', polarity: 'up', isClockUntrusted: true },
    { timeUs: minuteUs + 63.25e6, weightCode: 0 },
    { timeUs: minuteUs + 61e6 },
  ]);
  await runCommand(commands['readings.saveGrid'], { id, rows: view.rows }, session);
  expect(readingsOf(session.campaign!, id)).toEqual(saved);
});

test("a corrected minute moves an event's typed readings, faulty rows too, and no other pick", async () => {
  const session = scratchSession();
  const campaign = session.campaign!;
  const run = (name, input) => runCommand(commands[name], { id: '1', ...input }, session);
  const [wrongUs, rightUs] = [28, 29].map((day) => Date.UTC(1982, 2, day, 23, day) * 1000);
  await run('events.create', { timeUs: wrongUs });
  const typed = [
    ['A', 'P', '5.5'],
    ['B', 'P', '7'],
  ];
  const { rows } = await run('readings.saveGrid', { rows: typed });
  await run('readings.saveGrid', { rows: [rows[0], rows[1].with(3, 'bad')] });
  const picked = { station: 'C', phase: 'P', timeUs: rightUs, weightCode: 0, source: 'paper' };
  campaign.change(text('', ''), (edit) =>
    putReadings(edit, '1', [...readingsOf(campaign, '1'), picked]),
  );

  await run('readings.setMinute', { timeUs: rightUs });
  const moved = await run('readings.grid', {});
  await run('readings.saveGrid', { rows: moved.rows.map((row) => row.with(3, '0')) });
  const secondsAfter = () =>
    readingsOf(campaign, '1').map(({ timeUs }) => (timeUs - rightUs) / 1e6);
  expect(secondsAfter()).toEqual([5.5, 7, 0]);

  await run('readings.setMinute', { timeUs: wrongUs, movesReadings: false });
  expect(secondsAfter()).toEqual([5.5, 7, 0]);
  expect(await run('readings.grid', {})).toMatchObject({ minuteUs: wrongUs });
});

test.each(['B', 'b'])(
  'a code mistyped as %s displaces no station, and can still be corrected',
  async (typo) => {
    const session = scratchSession();
    const campaign = session.campaign!;
    const save = (rows) => runCommand(commands['stations.saveGrid'], { rows }, session);
    const { rows } = await save([
      ['A', '1', '2'],
      ['B', '3', '4'],
    ]);
    const pick = { station: 'A', phase: 'P', timeUs: 0, weightCode: 0 } as const;
    campaign.change(text('', ''), (edit) => putReadings(edit, '1', [pick]));
    const places = () => campaign.all(stations).map(({ code, latitude }) => `${code} ${latitude}`);
    const retype = (code) => save(rows.with(0, rows[0].with(0, code)));

    expect((await retype(typo)).errors).toMatchObject([{ row: 0, column: 0 }]);
    expect(places()).toEqual(['B 3']);
    await retype('C');
    expect(places()).toEqual(['C 1', 'B 3']);
    expect(readingsOf(campaign, '1')[0].station).toBe('C');
  },
);
