import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { responses } from '#campaign/records/collections';
import { Session } from '#campaign/session';
import { COMMANDS } from '#commands/index';
import { openFolder } from '#commands/schema';
import { median } from '#core/statistics';
import { addSeconds, parseIso } from '#core/time';
import { InlinePool } from '#jobs/pool';
import { datings } from '#studies/paper/collections';
import { stylusOnImage } from '#studies/paper/method/sheet/stylus';
import { sootline } from '#test/cli';
import { drawerSheet } from '#test/drawer/sheet';
import { imageFile, tiffOf } from '#test/made-up-pdf';
import { scanPiece } from '#test/scanned-pieces';
import { scratchFolder, scratchSession } from '#test/scratch';
import { scoreTrace } from '#test/sheet-scores';

const PLAN = {
  ...{ medium: 'smoke', mark: 'step', signal: 'slow', dpi: 300, tiltDeg: 0.3 },
  ...{ speedMmPerMin: 60, minutesPerLine: 3, lineCount: 8, armMm: 40, amplitudeMm: 5 },
} as const;
const flat = (grey: number) => ({
  widthPx: 60,
  heightPx: 40,
  pixels: new Uint8Array(2400).fill(grey),
});

function desk(session = scratchSession()) {
  const folder = scratchFolder();
  const run = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  const tokenOf = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return session.inbox.add(join(folder, name), name);
  };
  const bring = (files: Record<string, string | Uint8Array>) =>
    run('import.apply', { files: Object.entries(files).map((file) => tokenOf(...file)) });
  return { run, tokenOf, bring, campaign: session.campaign! };
}

test('each page is a sheet with its own pixels and notes, whichever is imported first', async () => {
  const log = 'scan,page,station,minutes_per_line\nroll.tif,2,BBB,15\nroll.tif,1,AAA,\n';
  const files = [{ 'roll.tif': tiffOf([flat(10), flat(20)]) }, { 'log.csv': log }];
  for (const order of [files, [...files].reverse()]) {
    const { run, bring } = desk();
    for (const file of order) await bring(file);
    expect(await run('sheets.list')).toMatchObject([
      { name: 'roll.tif p. 1', station: 'AAA' },
      { name: 'roll.tif p. 2', station: 'BBB', log: { minutesPerLine: 15 } },
    ]);
    for (const id of [1, 2]) {
      const { content } = await run('sheets.tile', { id: `${id}`, level: 0, column: 0, row: 0 });
      expect(content[0]).toBe(10 * id);
    }
  }
});

test('importing a file again brings back only the page that was removed', async () => {
  const { run, bring } = desk();
  const file = { 'roll.tif': tiffOf([flat(10), flat(20)]) };
  await bring(file);
  expect(await bring(file)).toMatchObject([{ status: 'repeated' }]);
  await run('sheets.remove', { id: '1' });
  expect(await bring(file)).toMatchObject([{ status: 'imported' }]);
  expect(await run('sheets.list')).toMatchObject([{ page: 2 }, { page: 1 }]);
});

test('two pages of one station each keep their own response, and their own minutes a line', async () => {
  const { run, bring, campaign } = desk();
  const sheet = drawerSheet(7, PLAN);
  const head = 'scan,page,station,gain_db,period_s,damping,generator_v_m_s,pen_mm_v';
  const log = [head, 'roll.tif,1,SYN,60,1,0.7,100,2', 'roll.tif,2,SYN,66,1,0.7,100,2'].join('\n');
  await bring({ 'roll.tif': tiffOf([sheet, sheet]), 'log.csv': log });
  for (const day of [1, 2]) {
    const anchor = { ...sheet.anchor, timeUs: addSeconds(sheet.anchor.timeUs, 86_400 * day) };
    await run('sheets.date', { id: `${day}`, anchor });
  }
  expect(campaign.all(responses)[0].epochs).toHaveLength(2);

  await bring({ 'more.csv': 'scan,page,station,minutes_per_line\nroll.tif,2,SYN,4' });
  const isOutdated = async (id: string) =>
    (await run('sheets.dating', { id })).warnings.some(
      ({ code }) => code === 'minutes-per-line-changed',
    );
  expect([await isOutdated('1'), await isOutdated('2')]).toEqual([false, true]);
});

test('pieces are named at import, and their stitched sheet takes over a turned anchor and pivot', async () => {
  const { run, bring } = desk();
  const sheet = drawerSheet(7, { ...PLAN, pivot: 'right' });
  const left = scanPiece(sheet, 300, { across: [0, 0.6] }, 1);
  const right = scanPiece(sheet, 300, { across: [0.4, 1], turnDeg: 180 }, 2);
  const anchor = { x: 200.5, y: 100.5, time: '1986-07-12T23:40:00Z' };
  const reports = await bring({
    'whole.png': await imageFile(sheet, '.png'),
    'left.png': await imageFile(left, '.png'),
    'right.png': await imageFile(right, '.png'),
    'right.json': JSON.stringify({ ...sheet.constants, pivot: 'left', anchor }),
  });
  expect(reports.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([
    [],
    ['piece-not-timed'],
    ['piece-not-timed'],
    [],
  ]);
  await run('sheets.stitch', { ids: ['2', '3'] });
  const { x, y } = right.source({ x: 200, y: 100 });
  expect((await run('sheets.list'))[3]).toMatchObject({
    name: 'left + right.png',
    station: 'SYN',
    shape: { widthPx: sheet.widthPx, heightPx: sheet.heightPx },
    recording: { dpi: 300, stylus: { pivot: 'right' } },
    anchor: {
      x: expect.closeTo(x + 0.5, 0),
      y: expect.closeTo(y + 0.5, 0),
      timeUs: parseIso(anchor.time),
    },
  });
  await expect(run('sheets.stitch', { ids: ['2', '3'] })).rejects.toThrow('already stitched');
  await run('campaign.undo');
  expect(await run('sheets.list')).toHaveLength(3);
});

test('on a mirrored sheet, the window and the terminal take the pivot alike, and rightly', async () => {
  const { run, bring, tokenOf } = desk();
  const sheet = drawerSheet(7, { ...PLAN, facing: 'mirrored' });
  const [png, notes] = [await imageFile(sheet, '.png'), JSON.stringify(sheet.constants)];
  const span = { fromUs: sheet.event.sUs, toUs: addSeconds(sheet.event.sUs, 20) };
  const files = { scan: tokenOf('a.png', png), sheet: tokenOf('a.json', notes) };
  const inTerminal = await run('scan.trace', { ...files, ...span });
  expect(scoreTrace(inTerminal, sheet.record).correlation).toBeGreaterThan(0.99);

  await bring({ 'a.png': png, 'a.json': notes });
  await run('sheets.date', { id: '1', anchor: sheet.anchor });
  await run('tracings.add', { sheetId: '1', eventId: null, ...span });
  const { content } = await run('tracings.export', { id: '1', format: 'csv' });
  const rows = Buffer.from(content).toString().trim().split('\n').slice(1);
  expect(rows).toHaveLength(inTerminal.deflectionMm.length);
  const missesMm = rows.map((row, at) =>
    Math.abs(Number(row.split(',')[3]) - inTerminal.deflectionMm[at]),
  );
  expect(median(missesMm)).toBeLessThan(0.01);
  expect(Math.max(...missesMm)).toBeLessThan(0.1);
});

test('a mirrored sheet that version 0.1.0 stored keeps its results, and they stay current', async () => {
  const stored = 'test/data/campaigns/mirrored-sheet';
  const released = JSON.parse(readFileSync(`${stored}.json`, 'utf8'));
  const folder = join(scratchFolder(), 'old');
  expect(sootline(['unpack', `${stored}.sootpack`, folder]).status).toBe(0);
  const session = new Session(new InlinePool());
  session.use(openFolder(folder));
  onTestFinished(() => session.close());
  const { run, campaign } = desk(session);
  const expectSameNumbers = async () => {
    expect((await run('envelopes.export', { id: '1' })).content).toBe(released.envelope);
    const [{ estimates }] = await run('envelopes.list');
    expect(estimates.map(({ qOverF }) => qOverF)).toEqual(
      released.qOverF.map((q) => expect.closeTo(q, 9)),
    );
  };

  const [{ recording }] = await run('sheets.list');
  await run('sheets.edit', { id: '1', name: 'renamed.jpg', recording });
  expect(await run('tracings.list')).toMatchObject([{ isStale: false }]);
  await expectSameNumbers();

  // The window shows the side on the image, and stores that once the stylus is edited.
  const stylus = stylusOnImage(recording.stylus, campaign.get(datings, '1').layout.along);
  expect([recording.stylus.pivot, stylus.pivot]).toEqual(['right', 'left']);
  await run('sheets.edit', { id: '1', recording: { ...recording, stylus } });
  await expectSameNumbers();
  await run('sheets.edit', {
    id: '1',
    recording: { ...recording, stylus: { ...stylus, pivot: 'right' } },
  });
  expect((await run('envelopes.export', { id: '1' })).content).not.toBe(released.envelope);
});
