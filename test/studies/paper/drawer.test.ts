import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { events, preferredOrigins } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { COMMANDS } from '#commands/index';
import { distanceKm } from '#core/geodesy';
import { Random } from '#core/random';
import { formatIso, parseIso, secondsBetween } from '#core/time';
import { writeSac } from '#formats/waveform/sac-writer';
import { datings, envelopes, sheets } from '#studies/paper/collections';
import { sheetInks } from '#studies/paper/drawer/collections';
import { DRUM_RATE_HZ, drumDeflectionMm } from '#studies/paper/method/made-up/drum-record';
import { sootline, sootlineJson } from '#test/cli';
import { logOf, madeUpDrawer, writeDrawer } from '#test/made-up-drawer';
import { scratchSession } from '#test/scratch';

const US_PER_HOUR = 3600e6;
const drawer = madeUpDrawer({ seed: 6, eventCount: 3 });
const folder = mkdtempSync(join(tmpdir(), 'sootline-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const [scans, stations, layers] = ['scans', 'stations.csv', 'layers.csv'].map((name) =>
  join(folder, name),
);
const wrongLog = join(folder, 'wrong.csv');
const network = ['--stations', stations, '--model', layers, '--threads', '1'];

beforeAll(async () => {
  await writeDrawer(drawer, folder);
  const later = (row) => ({
    ...row,
    fromUs: row.fromUs + US_PER_HOUR,
    toUs: row.toUs + US_PER_HOUR,
  });
  writeFileSync(
    wrongLog,
    logOf(drawer, (row) => (row.station === 'ECHO' ? later(row) : row)),
  );
});

const awayKm = (found, truth) =>
  Math.hypot(distanceKm(found, truth), found.depthKm - truth.depthKm);

test('the terminal reads scans together with a digital record, and leaves out the scans that are wrong', () => {
  writeFileSync(join(scans, 'torn.jpg'), Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 1]));
  const record = join(folder, 'echo.sac');
  const startUs = drawer.events[0].timeUs - 60e6;
  const ground = { startUs, durationS: 1200, noiseMm: 0 };
  const random = new Random(1);
  const samples = drumDeflectionMm(ground, drawer.sheets[4].arrivals, random).map(
    (mm) => 1000 * mm + random.normal(0, 5),
  );
  writeFileSync(
    record,
    writeSac({ id: '.ECHO..EHZ', startUs, samplingRateHz: DRUM_RATE_HZ, samples }).bytes,
  );
  const found = sootlineJson(['detect', scans, record, '--log', wrongLog, ...network]);
  expect(found.events).toHaveLength(3);
  found.events.forEach((event, at) => {
    expect(awayKm(event, drawer.events[at])).toBeLessThan(2);
    expect(event.magnitude).toBeGreaterThan(1.5);
  });
  for (const { design, clockS, arrivals, log: row } of drawer.sheets) {
    const { start, used, proposed } = found.sheets.find(({ scan }) => scan === row.scan);
    expect(used).toBe(row.station !== 'ECHO');
    const startUs = parseIso(used ? start : proposed.start);
    expect(Math.abs(secondsBetween(design.startUs, startUs) + clockS)).toBeLessThan(1);
    const missesS = found.picks
      .filter(({ station }) => station === row.station)
      .map(({ event, phase, time }) => {
        const { pUs, sUs } = arrivals[event - 1];
        return Math.abs(secondsBetween(phase === 'P' ? pUs : sUs, parseIso(time)));
      });
    expect(missesS.length).toBeGreaterThanOrEqual(used ? 6 : 3);
    expect(Math.max(0, ...missesS)).toBeLessThan(0.3);
  }
  expect(found.sheets[4].doubts).toEqual([expect.stringContaining('1 hour earlier')]);
  expect(found.sheets[5]).toMatchObject({ used: false, start: null, doubts: [expect.any(String)] });
});

test('scans with no log are refused', () => {
  const { status, stderr } = sootline(['detect', scans, ...network]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('--log')]);
});

test("the job goes on after a stop, queues a wrong log, and keeps a person's work", async () => {
  const session = scratchSession();
  const { campaign } = session;
  const run = (name, input = {}, control = {}) =>
    runCommand(COMMANDS[name], input, session, control);
  const own = readdirSync(scans).filter((name) => name !== 'torn.jpg');
  const paths = [...own.map((name) => join(scans, name)), wrongLog, stations, layers];
  await run('import.apply', { files: paths.map((path) => session.inbox.add(path)) });
  const byHand = { station: 'ALFA', phase: 'P', weightCode: 1, source: 'digital' };
  const handUs = drawer.sheets[0].arrivals[0].pUs + 70_000;
  await run('picks.put', { eventId: null, picks: [{ ...byHand, timeUs: handUs }] });

  const control = new AbortController();
  const report = ({ fraction }) => fraction >= 0.4 && control.abort();
  await expect(run('drawer.read', {}, { signal: control.signal, report })).rejects.toThrow();
  expect(campaign.ids(sheetInks)).toHaveLength(2);
  const tasks = [];
  const runTask = session.pool.run.bind(session.pool);
  session.pool.run = (area, name, ...rest) => (tasks.push(name), runTask(area, name, ...rest));
  const countOf = (task) => tasks.splice(0).filter((name) => name === task).length;

  const first = await run('drawer.read');
  expect(countOf('survey')).toBe(3);
  expect(first).toMatchObject({
    readCount: 4,
    waitingCount: 1,
    joinedIds: ['1'],
    madeIds: ['2', '3'],
  });
  expect(first.envelopeCount).toBeGreaterThanOrEqual(10);
  const pickOf = (id, station, phase) =>
    readingsOf(campaign, id).find((one) => one.station === station && one.phase === phase);
  expect(pickOf('1', 'ALFA', 'P')).toMatchObject({ ...byHand, timeUs: handUs });
  campaign.all(preferredOrigins).forEach((origin) => {
    expect(awayKm(origin, drawer.events[origin.eventId - 1])).toBeLessThan(2);
    expect(origin.durationMagnitude).toBeGreaterThan(1.5);
  });
  const motions = drawer.sheets.slice(0, 4).flatMap(({ log: row, arrivals }) =>
    arrivals.flatMap(({ polarity }, at) => {
      const read = pickOf(String(at + 1), row.station, 'P').polarity;
      return read ? [read === polarity] : [];
    }),
  );
  expect([motions.length > 6, motions.includes(false)]).toEqual([true, false]);
  const qs = campaign
    .all(envelopes)
    .flatMap(({ estimates }) =>
      estimates.flatMap(({ method, windowS, qOverF }) =>
        method === 'sato' && windowS === 20 ? qOverF : [],
      ),
    );
  expect(Math.abs(qs.sort((a, b) => a - b)[qs.length >> 1] / 60 - 1)).toBeLessThan(0.15);

  const waiting = (await run('drawer.sheets')).find(({ state }) => state === 'waiting');
  const trueUs = Math.ceil(drawer.sheets[4].design.startUs / 60e6) * 60e6;
  expect(waiting.proposed).toEqual({ station: 'ECHO', firstMarkUs: trueUs });
  expect(campaign.has(datings, waiting.id)).toBe(false);

  await run('picks.remove', { eventId: '2', pick: pickOf('2', 'BRAV', 'S') });
  await run('events.setStatus', { ids: ['1'], status: 'confirmed' });
  await run('events.remove', { ids: ['3'] });
  const removed = campaign.all(envelopes).find(({ eventId }) => eventId === '2');
  await run('envelopes.remove', { id: removed.id });
  const offMinute = run('drawer.accept', {
    id: waiting.id,
    station: 'ECHO',
    firstMarkUs: trueUs + 1e6,
  });
  await expect(offMinute).rejects.toThrow(/whole minute/);
  await run('drawer.accept', { id: waiting.id, ...waiting.proposed });
  expect(formatIso(campaign.get(sheets, waiting.id).recording.clockChecks[0].timeUs)).toMatch(
    /07-12T23:4/,
  );

  const second = await run('drawer.read');
  expect(countOf('survey')).toBe(0);
  expect(second).toMatchObject({
    waitingCount: 0,
    joinedIds: ['2'],
    madeIds: [],
    envelopeCount: 1,
  });
  expect(campaign.ids(events)).toEqual(['1', '2']);
  expect([pickOf('2', 'BRAV', 'S'), pickOf('2', 'ECHO', 'S')?.onSheet.sheetId]).toEqual([
    undefined,
    waiting.id,
  ]);
  expect((await run('drawer.sheets')).map(({ state }) => state)).toEqual(Array(5).fill('read'));
  expect((await run('results.stale')).flatMap(({ ids }) => ids)).toEqual([]);

  campaign.step('undo');
  expect([pickOf('2', 'ECHO', 'P'), pickOf('2', 'DELT', 'P')?.source]).toEqual([
    undefined,
    'automatic',
  ]);
}, 180_000);
