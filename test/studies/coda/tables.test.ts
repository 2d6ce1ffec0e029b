import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codaChapter } from '#studies/coda/chapter';
import { codaGroups, headlineOf, meanOfGroups } from '#studies/coda/method/groups';
import { exampleSession } from '#test/examples';

const PUBLISHED = readFileSync('test/data/published/el-chichon-coda-q.csv', 'utf8');
const EVENTS = 'event,origin_time,latitude,longitude,depth_km\n';

async function groupsAt12(run, averaging, by = 'name') {
  const choice = { quantity: 'qOverF', frequencyHz: 1, isWholeOnly: false, averaging };
  const groups = codaGroups(await run('coda.study'), { by }, 12, choice);
  const byName = Object.fromEntries(groups.map((one) => [one.name, headlineOf(one, choice)]));
  return { ...byName, overall: meanOfGroups(groups, choice) };
}

const near = (value: number) => expect.toSatisfy((found: number) => Math.abs(found - value) < 0.01);

test('the El Chichón example gives the printed groups, and the figures of its page', async () => {
  const { run, session } = await exampleSession('el-chichon');
  expect(await groupsAt12(run, 'ab')).toMatchObject({
    A: { count: 4, value: near(33.67), spread: near(7.49) },
    B: { value: near(40.57), spread: near(17.39) },
    C: { value: near(41.16), spread: near(8.43) },
    overall: near(38.47),
  });
  expect(await groupsAt12(run, 'all')).toMatchObject({
    A: { value: near(32.35) },
    B: { value: near(36.84) },
    C: { value: near(40.3) },
    overall: near(36.5),
  });
  expect(JSON.stringify(codaChapter(session.campaign))).toContain('38.47');

  // The table's events 1 to 9 are not the located ones of those numbers.
  const paths = await run('coda.study');
  expect(paths.map(({ eventId }) => eventId)).toEqual(Array(9).fill(''));
  await run('coda.changePaths', { keys: [paths[2].key], isExcluded: false });
  expect(await groupsAt12(run, 'ab')).toMatchObject({
    A: { count: 5, value: near(44.36) },
    overall: near(42.03),
  });
});

test('a station that is left out stays so through a rename, and is listed', async () => {
  const { run } = await exampleSession('el-chichon');
  await run('coda.excludeStation', { station: 'ch6' });
  await run('stations.rename', { code: 'CH6', to: 'SEIS' });
  expect(Object.keys(await groupsAt12(run, 'ab', 'station'))).toEqual([
    'CH7',
    'PÑ2',
    'TPÑ',
    'overall',
  ]);
  expect((await run('coda.leftOut')).map(({ id, problem }) => `${id} ${problem.code}`)).toEqual([
    'PÑ2 path-left-out',
    'SEIS station-left-out',
    'SEIS station-left-out',
  ]);
});

test('a table is corrected by importing it again, and joins an event only if the date agrees', async () => {
  const { run, bring } = await exampleSession();
  await bring('q.csv', PUBLISHED);
  await bring('stations.csv', 'station,latitude,longitude\nCH7,17.233,-93.17\n');
  await bring(
    'events.csv',
    `${EVENTS}1,1982-01-13T17:20:54Z,17.3,-93.2,5\n2,1984-04-28T10:00:00Z,17.3,-93.2,5\n`,
  );
  await bring(
    'mended.csv',
    'Evento;Estación;Fecha;Ventana (s);Q/f;r\n1;TPÑ;13/04/1982;12;50,5;0,8\n',
  );
  const paths = await run('coda.study');
  expect(paths).toHaveLength(9);
  expect(paths[0]).toMatchObject({
    eventId: '',
    fits: [
      { windowS: 15, qOverF: 43.3 },
      { windowS: 12, qOverF: 50.5, quality: 'A' },
    ],
  });
  expect(paths[1]).toMatchObject({ eventId: '2', path: { hypocentralKm: expect.closeTo(9.5, 0) } });

  await run('coda.removeImported', { keys: [paths[0].key] });
  expect(await run('coda.study')).toHaveLength(8);
});

test('a saved table imports as the same study', async () => {
  const [theirs, ours] = [await exampleSession('el-chichon'), await exampleSession()];
  await ours.bring('baseline.csv', (await theirs.run('coda.exportTable')).content);
  expect(await groupsAt12(ours.run, 'ab')).toEqual(await groupsAt12(theirs.run, 'ab'));
});

test('a repeated row and a missing window are refused with their lines; a catalogue with Q/f stays one', async () => {
  const { bring, run } = await exampleSession();
  const repeated = await bring('a.csv', `${PUBLISHED.trim()}\n9,CH6,1988-01-09,12,44,0.9,A\n`);
  expect(repeated.refusal).toMatchObject({ code: 'coda-row-repeated', place: { line: 20 } });
  const bare = await bring('b.csv', 'event,station,date,q_over_f\n1,CH6,1988-01-09,44\n');
  expect(bare.refusal.text.en).toContain('window_s');
  const catalogue = await bring(
    'c.csv',
    `${EVENTS.trim()},Q/f\n1,1982-01-13T17:20:54Z,17.3,-93.2,5,40\n`,
  );
  expect(catalogue.refusal).toBeFalsy();
  expect(await run('coda.study')).toEqual([]);
});
