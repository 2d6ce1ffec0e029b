import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { events, originSets, preferredOrigins, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { currentModel, currentSetup, readingsOf } from '#campaign/events';
import { importCommands } from '#campaign/import/index';
import type { Session } from '#campaign/session';
import { tableCommands } from '#campaign/tables/index';
import { EXPORT_FORMATS } from '#formats/export-formats';
import { originalPath, originals } from '#store/originals';
import { DECK } from '#test/made-up-cards';
import { scratchFolder, scratchSession } from '#test/scratch';

function bring(session: Session, contents: string[], verb: 'apply' | 'preview' = 'apply') {
  const folder = scratchFolder();
  const files = contents.map((content, index) => {
    writeFileSync(join(folder, String(index)), content);
    return session.inbox.add(join(folder, String(index)), `file${index}.txt`);
  });
  return runCommand(importCommands[`import.${verb}`], { files }, session);
}
const codes = ([report]: Awaited<ReturnType<typeof bring>>): string[] =>
  report.warnings.map(({ code }) => code);
const picks = (day: string, seconds = '05'): string =>
  `event,station,phase,time\n1,NOR,P,${day}T10:00:${seconds}Z\n`;
const origin = (day: string): string =>
  `event,origin_time,lat,lon,depth\n1,${day}T10:00:00Z,17,-93,5\n`;

test('a preview changes nothing; the import keeps the original and is undone as one', async () => {
  const session = scratchSession();
  const campaign = session.campaign!;
  const preview = await bring(session, [DECK, 'A shopping list'], 'preview');
  expect([campaign.count(events), campaign.nextInHistory('undo')]).toEqual([0, null]);
  expect(await bring(session, [DECK, 'A shopping list'])).toEqual(preview);
  expect(preview.map(({ status }) => status)).toEqual(['imported', 'refused']);
  expect(currentModel(campaign)?.name).toBe('MADE-UP SWARM');
  expect(currentSetup(campaign).settings.useElevation).toBe(false);
  expect(readFileSync(originalPath(campaign, campaign.ids(originals)[0]), 'utf8')).toBe(DECK);
  expect(await bring(session, [DECK])).toMatchObject([{ status: 'repeated' }]);
  campaign.step('undo');
  expect([events, stations, originals].map((one) => campaign.count(one))).toEqual([0, 0, 0]);
});

test("a second deck's events are renumbered, and the same deck saved otherwise adds none", async () => {
  const session = scratchSession();
  await bring(session, [DECK]);
  const later = DECK.replaceAll(' 8203', ' 8205').replace(' 850', ' 900');
  expect(codes(await bring(session, [later]))).toEqual(
    expect.arrayContaining(['events-renumbered', 'station-changed']),
  );
  await bring(session, [later.replaceAll('\n', '\r\n')]);
  expect(session.campaign!.ids(events)).toEqual(['1', '2', '3', '4']);
});

test('picks and events join in either order, also when they are renumbered', async () => {
  const session = scratchSession();
  const campaign = session.campaign!;
  expect(codes(await bring(session, [picks('1982-01-01'), origin('1982-01-01')]))).toEqual([
    'unknown-stations',
  ]);
  await bring(session, [origin('1983-01-01')]);
  await bring(session, [picks('1983-01-01')]);
  expect(campaign.all(events)).toMatchObject([
    { id: '1', readingCount: 1 },
    { id: '2', readingCount: 1 },
  ]);
  expect(campaign.get(preferredOrigins, '2').timeUs).toBe(Date.UTC(1983, 0, 1, 10) * 1000);
  expect(campaign.all(originSets)).toMatchObject([{ method: null }, { method: null }]);
});

test('a corrected pick replaces the old one, and that is said', async () => {
  const session = scratchSession();
  await bring(session, [picks('1982-01-01')]);
  expect(codes(await bring(session, [picks('1982-01-01', '06')]))).toContain('events-revised');
  expect(readingsOf(session.campaign!, '1')).toMatchObject([
    { timeUs: Date.UTC(1982, 0, 1, 10, 0, 6) * 1000 },
  ]);
});

test('exported tables make the same campaign again', async () => {
  const [first, second] = [scratchSession(), scratchSession()];
  await bring(first, [DECK]);
  const exported = (session: Session) =>
    Promise.all(
      (['picks', 'events', 'layers', 'stations'] as const).map(
        async (format) =>
          (await runCommand(tableCommands['export.file'], { format }, session)).content as string,
      ),
    );
  const tables = await exported(first);
  expect((await bring(second, tables)).flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(await exported(second)).toEqual(tables);
  expect(second.campaign!.all(events)).toEqual(first.campaign!.all(events));
  await expect(
    runCommand(tableCommands['export.file'], { format: 'summary-cards' }, first),
  ).rejects.toThrow('no located events');
});

const pickTable = (...rows: string[][]): string =>
  [
    'event,station,phase,time',
    ...rows.map(([station, phase, s]) => `1,${station},${phase},1982-03-01T10:00:${s}Z`),
    '',
  ].join('\n');
const readIn = ({ campaign }: Session): string[] =>
  readingsOf(campaign!, '1')
    .map(({ station, phase, timeUs }) => `${station} ${phase} ${(timeUs / 1e6) % 60}`)
    .sort();

test.each([
  ['deck', 'PÑ4', 'ARL'],
  ['nordic', 'PÑ4', 'ARL'],
  ['deck', 'PÑ4', 'PN4'],
])('%s comes back into its campaign with %s and %s as they were', async (format, one, other) => {
  const session = scratchSession();
  const campaign = session.campaign!;
  await bring(session, [
    `station,lat,lon,elevation_m\n${one},17,-93,100\n${other},17.5,-93,100\n`,
    'top_km,vp,vs\n0,5,3\n',
    pickTable([one, 'P', '05'], [other, 'P', '06']),
  ]);
  const before = readIn(session);
  const { content } = EXPORT_FORMATS[format].write({
    title: 'Made up',
    stations: campaign.all(stations),
    layers: currentModel(campaign)!.layers,
    settings: currentSetup(campaign).settings,
    events: [{ id: '1', readings: readingsOf(campaign, '1') }],
  });
  const said = codes(await bring(session, [content]));
  expect(said).toContain('codes-restored');
  expect(said).not.toContain('unknown-stations');
  expect([campaign.count(stations), campaign.count(events), readIn(session)]).toEqual([
    2,
    1,
    before,
  ]);
});

test('a file that has both PÑ4 and PN4 means two stations', async () => {
  const session = scratchSession();
  await bring(session, ['station,lat,lon\nPÑ4,17,-93\n']);
  await bring(session, ['station,lat,lon\nPÑ4,17,-93\nPN4,18,-93\n']);
  expect(session.campaign!.count(stations)).toBe(2);
});

test("a file's reading replaces its station's in any case, and an Sp only the one it corrects", async () => {
  const session = scratchSession();
  await bring(session, [pickTable(['FOX', 'P', '05'], ['FOX', 'Sp', '10'])]);
  await bring(session, [pickTable(['fox', 'P', '05.5'], ['FOX', 'Sp', '12'])]);
  expect(readIn(session)).toEqual(['FOX Sp 10', 'FOX Sp 12', 'fox P 5.5']);
  await bring(session, [pickTable(['FOX', 'Sp', '12.25'])]);
  expect(readIn(session)).toEqual(['FOX Sp 10', 'FOX Sp 12.25', 'fox P 5.5']);
});
