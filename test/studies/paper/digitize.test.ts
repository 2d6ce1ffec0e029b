import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { octaveAround } from '#campaign/event-records/method/band';
import { putReadings, readingsOf } from '#campaign/events';
import { importCommands } from '#campaign/import/index';
import { records } from '#campaign/records/collections';
import { loadSensor } from '#campaign/records/load-sensor';
import { pickCommands } from '#campaign/records/picks';
import { RecordShelf } from '#campaign/records/shelf';
import { modulus } from '#core/complex';
import { bareOrigin } from '#core/origin';
import { evaluateResponse } from '#core/response';
import { verbatim } from '#core/text';
import { addSeconds, parseIso, secondsBetween } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { originals } from '#store/originals';
import { codaResults } from '#studies/coda/collections';
import { codaCommands } from '#studies/coda/commands';
import { envelopesChapter } from '#studies/coda/envelopes-chapter';
import { paperCommands } from '#studies/paper/commands';
import { measureEnvelope } from '#studies/paper/method/hand-envelope/hand-envelope';
import { extremesOfRecord } from '#studies/paper/method/made-up/drum-record';
import { drumSheet } from '#test/drum-sheets';
import { putGivenOrigin } from '#test/given-origin';
import { scratchFolder, scratchSession } from '#test/scratch';
import { scoreEnvelope, scoreTrace } from '#test/sheet-scores';

const COMMANDS = {
  ...importCommands,
  ...paperCommands,
  ...pickCommands,
  ...codaCommands,
};
const LOG = [
  'scan;station;start;end;clock_start_s;clock_end_s;gain_db;low_cut_hz;high_cut_hz;speed_mm_min;stylus_mm;pivot;period_s;damping;generator_v_m_s;pen_mm_v',
  'Drum.JPG;SYN;1986-07-12 23:48:00;1986-07-13 00:09:00;0;0,0;60;0,01;500;120;125;derecha;1;0,7;100;2',
].join('\n');

// Its coda runs across the cut edge.
const sheet = drumSheet({}, { originS: 575 });
const { originUs, pUs, sUs } = sheet.event;
const jpeg = encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: 400 });

async function campaignWith(files: Record<string, string | Uint8Array>) {
  const [session, folder] = [scratchSession(), scratchFolder()];
  const run = (name: string, input = {}) =>
    runCommand<never, never>(COMMANDS[name], input as never, session);
  const tokens = Object.entries(files).map(([name, content]) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return session.inbox.add(join(folder, name));
  });
  return {
    run,
    campaign: session.campaign!,
    reports: await run('import.apply', { files: tokens }),
  };
}

async function datedCampaign() {
  const made = await campaignWith({ 'drum.jpg': await jpeg, 'log.csv': LOG });
  await made.run('sheets.date', { id: '1', anchor: sheet.anchor });
  const pick = { station: 'SYN', phase: 'P', timeUs: pUs, weightCode: 0, source: 'paper' };
  const picks = [
    { ...pick, extra: { sheet: 'drum.jpg' } },
    { ...pick, station: 'FAR', extra: { sheet: 'drum.jpg' } },
  ];
  await made.run('picks.put', { eventId: null, picks });
  return made;
}

test('a log gives a scan its notes, whichever is imported first', async () => {
  const files = Object.entries({ 'drum.jpg': await jpeg, 'log.csv': LOG });
  for (const order of [files, [...files].reverse()]) {
    const { run, reports } = await campaignWith(Object.fromEntries(order));
    expect(reports).toMatchObject(order.map(() => ({ status: 'imported', warnings: [] })));
    expect(await run('sheets.list')).toMatchObject([
      {
        station: 'SYN',
        log: { gainDb: 60, lowCutHz: 0.01, toUs: parseIso('1986-07-13T00:09:00Z') },
        recording: { dpi: 400, paperSpeedMmPerMin: 120, stylus: { lengthMm: 125, pivot: 'right' } },
      },
    ]);
  }
});

test("a sheet's own file brings its anchor, and notes with no scan say so", async () => {
  const file = {
    paperSpeedMmPerMin: 120,
    stylusLengthMm: null,
    anchor: { x: 1, y: 2, time: '1970-01-01T00:01:00Z' },
  };
  const other = LOG.replace('Drum', 'other');
  const { run, reports } = await campaignWith({
    'sheet.json': JSON.stringify(file),
    'a.jpg': await jpeg,
    'log.csv': other,
  });
  expect(await run('sheets.list')).toMatchObject([
    { station: null, anchor: { x: 1, y: 2, timeUs: 60e6 } },
  ]);
  expect(reports[2]).toMatchObject({ warnings: [{ code: 'scan-not-imported' }] });
});

test('an envelope across the cut edge is found as points, and a second of its coda counts instead', async () => {
  const { run, campaign } = await datedCampaign();
  await run('envelopes.find', {
    sheetId: '1',
    eventId: '1',
    fromUs: sUs,
    toUs: addSeconds(sUs, 28),
  });
  const [envelope] = await run('envelopes.list');
  const { rows } = measureEnvelope(envelope, sheet.design);
  const truth = extremesOfRecord(sheet.record, { fromUs: sUs, count: 28, stepS: 1 });
  expect(rows.map(({ timeUs }) => timeUs)).toEqual(truth.map(({ timeUs }) => timeUs));
  expect(scoreEnvelope(rows, truth, sheet.event).medianError).toBeLessThan(0.08);
  expect(envelope).toMatchObject({ points: { end: [{ x: expect.closeTo(600, -3) }] } });

  const counted = async () => (await run('coda.study')).map(({ source }) => source.envelopeId);
  const { id } = await run('envelopes.find', {
    sheetId: '1',
    eventId: null,
    fromUs: sUs,
    toUs: addSeconds(sUs, 25),
  });
  await run('envelopes.edit', { id: envelope.id, changes: { originUs } });
  await run('envelopes.edit', { id, changes: { originUs: originUs + 300_000 } });
  expect(await counted()).toEqual([id]);
  expect(await run('coda.leftOut')).toMatchObject([{ problem: { code: 'envelope-displaced' } }]);
  expect((await run('envelopes.list')).map(({ twinWarning }) => twinWarning.code)).toEqual([
    'envelope-displaced',
    'envelope-displaces',
  ]);
  const markedRows = () =>
    JSON.stringify(envelopesChapter(campaign)).split('Not in the means').length - 1;
  expect(markedRows()).toBe((await run('envelopes.list'))[0].estimates.length);
  await run('envelopes.remove', { id });
  expect(await counted()).toEqual([envelope.id]);
  expect(markedRows()).toBe(0);
});

test('a tracing is a record with a response, which follows its sheet and goes with it', async () => {
  const { run, campaign } = await datedCampaign();
  const load = async () =>
    (await loadSensor(new RecordShelf(campaign).sensorsOf('1')[0].request)).traces[0];
  await run('tracings.add', {
    sheetId: '1',
    eventId: '1',
    fromUs: originUs,
    toUs: addSeconds(originUs, 40),
  });
  const trace = await load();
  expect(trace).toMatchObject({ id: '.SYN..SHZ', details: { unit: 'mm' } });
  expect(
    scoreTrace({ ...trace, deflectionMm: trace.samples }, sheet.truth).correlation,
  ).toBeGreaterThan(0.95);
  // In the pass band: 100 V·s/m × 1000 × 2 mm/V.
  expect(modulus(evaluateResponse(trace.response.value!, 20)) / 2e5).toBeCloseTo(1, 2);

  await run('sheets.redate', { id: '1', timeUs: addSeconds(sheet.anchor.timeUs, 60) });
  expect(readingsOf(campaign, '1').map(({ timeUs }) => secondsBetween(pUs, timeUs))).toEqual([
    60, 0,
  ]);
  expect(await run('tracings.list')).toMatchObject([{ isStale: true }]);
  await expect(run('tracings.export', { id: '1', format: 'sac' })).rejects.toThrow(
    /Follow it again/,
  );
  await run('tracings.redo', { id: '1' });
  expect(secondsBetween(originUs, (await load()).startUs)).toBeCloseTo(60, 2);
  expect([campaign.count(records), campaign.count(originals)]).toEqual([1, 3]);

  await run('sheets.remove', { id: '1' });
  expect([campaign.count(records), await run('tracings.list')]).toEqual([0, []]);
});

test("a sheet's file goes to the scan of its own folder, and to none where that is unclear", async () => {
  const scan = (grey: number) =>
    encodeGreyJpeg(new Uint8Array(64).fill(grey), { widthPx: 8, heightPx: 8, dpi: 600 });
  const notes = (station: string) =>
    JSON.stringify({ station, paperSpeedMmPerMin: 60, stylusLengthMm: null });
  const { run, reports } = await campaignWith({
    'bare/x.jpg': await scan(10),
    'one/sheet.json': notes('ONE'),
    'one/x.jpg': await scan(50),
    'two/x.json': notes('TWO'),
    'two/x.jpg': await scan(90),
    'many/a.jpg': await scan(130),
    'many/b.jpg': await scan(170),
    'many/sheet.json': notes('ANY'),
  });
  expect(await run('sheets.list')).toMatchObject(
    [null, 'ONE', 'TWO', null, null].map((station) => ({ station })),
  );
  expect(reports).toMatchObject([
    ...Array(7).fill({ warnings: [] }),
    { warnings: [{ code: 'which-scan' }] },
  ]);
});

test('a mark cannot be moved past its neighbour', async () => {
  const { run } = await datedCampaign();
  const before = await run('sheets.dating', { id: '1' });
  const moved = { id: '1', key: { kind: 'marks', line: 0, index: 0 }, to: { x: 4000, y: 150 } };
  await expect(run('sheets.movePoint', moved)).rejects.toThrow(/does not come after/);
  expect(await run('sheets.dating', { id: '1' })).toEqual(before);
});

test("a tracing's coda is measured like a digital record's", async () => {
  const { run, campaign } = await datedCampaign();
  const span = { fromUs: addSeconds(originUs, -8), toUs: addSeconds(originUs, 38) };
  await run('tracings.add', { sheetId: '1', eventId: '1', ...span });
  const place = { latitude: 17, longitude: -93 };
  campaign.change(verbatim('Locate'), (edit) => {
    edit.put(stations, { code: 'SYN', ...place, elevationM: 0 });
    const picks = [
      ['P', pUs],
      ['S', sUs],
    ].map(([phase, timeUs]) => ({ station: 'SYN', phase, timeUs, weightCode: 0 }));
    putReadings(edit, '1', picks);
    const origin = bareOrigin({ ...place, depthKm: 23, timeUs: originUs });
    putGivenOrigin(edit, '1', origin);
  });
  const { frequencyHz, qOverF } = sheet.event;
  await run('coda.configure', { settings: { windowsS: [20], bands: [octaveAround(frequencyHz)] } });
  await run('coda.measure');
  const [fit] = campaign.get(codaResults, '1').records[0].measurements;
  expect(Math.abs(fit.q / frequencyHz / qOverF - 1)).toBeLessThan(0.1);
});
