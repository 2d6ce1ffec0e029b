import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { octaveAround } from '#campaign/event-records/method/band';
import { putReadings } from '#campaign/events';
import { importCommands } from '#campaign/import/index';
import { amplitudeCommands } from '#campaign/records/amplitudes';
import { records } from '#campaign/records/collections';
import { loadSensor } from '#campaign/records/load-sensor';
import { RecordShelf } from '#campaign/records/shelf';
import { labelPaperResults, maskTracedRecords } from '#commands/upgrades/older-paper';
import { bareOrigin } from '#core/origin';
import { cutTrace } from '#core/signal/cut';
import { spansWithin, totalSeconds } from '#core/spans';
import { verbatim } from '#core/text';
import { addSeconds, formatIso, parseIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { writeSac } from '#formats/waveform/sac-writer';
import { codaResults } from '#studies/coda/collections';
import { codaCommands } from '#studies/coda/commands';
import { tracings } from '#studies/paper/collections';
import { paperCommands } from '#studies/paper/commands';
import { Ink } from '#studies/paper/method/lines/ink';
import { DrumLayout } from '#studies/paper/method/made-up/made-up-sheet';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { paperTrace } from '#studies/paper/method/record/paper-trace';
import { joinPieces, planRecord, tracePiece } from '#studies/paper/method/record/traced-record';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { sootline, sootlineJson } from '#test/cli';
import { drawerSheet } from '#test/drawer/sheet';
import { drumSheet } from '#test/drum-sheets';
import { putGivenOrigin } from '#test/given-origin';
import { scratchFolder, scratchSession } from '#test/scratch';
import { scoreTrace } from '#test/sheet-scores';

const COMMANDS = { ...importCommands, ...paperCommands, ...codaCommands, ...amplitudeCommands };

// Four turns of 148.5 s, and a coda that runs across the cut edge.
const sheet = drumSheet({ lineCount: 4 }, { originS: 278 });
const { originUs, pUs, sUs, frequencyHz } = sheet.event;
const jpeg = encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: 400 });
const { x, y, timeUs } = sheet.anchor;
const NOTES = JSON.stringify({
  station: 'SYN',
  paperSpeedMmPerMin: 120,
  stylusLengthMm: 125,
  pivot: 'right',
  anchor: { x, y, time: formatIso(timeUs) },
});
const afterS = (fromS: number, toS: number) => ({
  fromUs: addSeconds(sUs, fromS),
  toUs: addSeconds(sUs, toS),
});

function traceRecord(ink: Ink, map: SheetMap, span) {
  const plan = planRecord(map, ink.image, span);
  return joinPieces(
    map,
    plan,
    plan.pieces.map((piece) => tracePiece(ink, map, piece, span.fromUs)),
  );
}

function writer() {
  const folder = scratchFolder();
  return (name: string, content?: string | Uint8Array) => {
    if (content) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

async function locatedCampaign(files: Record<string, string | Uint8Array>) {
  const [session, file] = [scratchSession(), writer()];
  const campaign = session.campaign!;
  const run = (name: string, input = {}) =>
    runCommand<never, never>(COMMANDS[name], input as never, session);
  await run('import.apply', {
    files: Object.entries(files).map((one) => session.inbox.add(file(...one))),
  });
  const place = { latitude: 17, longitude: -93 };
  campaign.change(verbatim('Locate'), (edit) => {
    edit.put(stations, { code: 'SYN', ...place, elevationM: 0 });
    const picks = Object.entries({ P: pUs, S: sUs });
    putReadings(
      edit,
      '1',
      picks.map(([phase, timeUs]) => ({ station: 'SYN', phase, timeUs, weightCode: 0 })),
    );
    const origin = bareOrigin({ ...place, depthKm: 23, timeUs: originUs });
    putGivenOrigin(edit, '1', origin);
  });
  await run('coda.configure', {
    settings: { windowsS: [20], bands: [frequencyHz, 12].map((hz) => octaveAround(hz)) },
  });
  const load = async () => {
    const [sensor] = new RecordShelf(campaign).sensorsWithin(afterS(-1e4, 1e4));
    return (await loadSensor(sensor.request)).traces;
  };
  const coda = async () => {
    await run('coda.measure');
    return campaign.get(codaResults, '1').records[0];
  };
  return { run, campaign, load, coda };
}

async function tracedCampaign(span = {}) {
  const made = await locatedCampaign({ 'drum.jpg': await jpeg, 'drum.json': NOTES });
  await made.run('sheets.date', { id: '1', anchor: sheet.anchor });
  await made.run('tracings.add', { sheetId: '1', eventId: null, ...span });
  return made;
}

test('a whole sheet is one record of paper, whose corrections lie on top and make its results stale', async () => {
  const { run, campaign, load, coda } = await tracedCampaign();
  const [whole, ...more] = await load();
  expect([more, Math.round(whole.samples.length / whole.samplingRateHz / 148.5)]).toEqual([[], 4]);
  expect(whole.details.paper.unseen).toEqual([]);
  expect(
    scoreTrace({ ...whole, deflectionMm: whole.samples }, sheet.truth).correlation,
  ).toBeGreaterThan(0.95);
  expect(JSON.stringify(campaign.all(tracings)).length).toBeLessThan(5000);

  const { measurements, refusals } = await coda();
  const truth = writeSac(paperTrace(sheet.truth, 'SYN', 'Z')).bytes;
  const digital = await (await locatedCampaign({ 'truth.sac': truth })).coda();
  expect(Math.abs(measurements[0].q / digital.measurements[0].q - 1)).toBeLessThan(0.1);
  expect(refusals).toMatchObject([{ frequencyHz: 12, problem: { code: 'band-above-paper' } }]);
  expect(await run('coda.study')).toMatchObject([{ isStale: false, source: { isPaper: true } }]);

  // Its tip lies nearer to another line than to its own.
  const tipUs = addSeconds(sUs, 100);
  const drum = new DrumLayout(sheet.design);
  const stroke = [0, 3.5, 0].map((mm, at) => drum.pixelAt(addSeconds(tipUs, at - 1), mm));
  const files = () => readdirSync(join(campaign.folder, 'originals'));
  const before = files();
  await run('tracings.draw', { id: '1', stroke, nearUs: tipUs });
  const changedMm = async () => {
    const [{ samples }] = await load();
    return Array.from(samples, (value, at) => value - whole.samples[at]).filter((mm) => mm !== 0);
  };
  const changes = await changedMm();
  expect(changes.length).toBeLessThan(2.2 * whole.samplingRateHz);
  expect(Math.max(...changes)).toBeCloseTo(3.5, 0);
  expect([files(), campaign.count(records)]).toEqual([before, 1]);
  expect(await run('coda.study')).toMatchObject([{ isStale: true }]);

  await run('tracings.redo', { id: '1' });
  expect(await changedMm()).toEqual(changes);
  campaign.step('undo');
  campaign.step('undo');
  expect(await changedMm()).toEqual([]);
  expect(await run('coda.study')).toMatchObject([{ isStale: false }]);
  await run('sheets.redate', { id: '1', timeUs: addSeconds(timeUs, 60) });
  expect(await run('coda.study')).toMatchObject([{ isStale: true }]);
});

test('a record of the first release takes the mask of its tracing, through export and import too', async () => {
  const { run, campaign, load, coda } = await tracedCampaign(afterS(-15, 30));
  await coda();
  const [[record], [tracing], [trace]] = [
    campaign.all(records),
    campaign.all(tracings),
    await load(),
  ];
  campaign.change(verbatim('As released'), (edit) => {
    const channels = [{ ...record.channels[0], details: { unit: 'mm' } }];
    edit.put(records, { ...record, channels });
    edit.put(tracings, { ...tracing, unseen: undefined, uncertain: [afterS(-1, 28)] });
    const results = campaign.get(codaResults, '1');
    edit.put(codaResults, {
      ...results,
      records: results.records.map((one) => ({ ...one, isPaper: undefined })),
    });
    maskTracedRecords(edit);
    labelPaperResults(edit, codaResults, ['1']);
  });
  expect(await run('coda.study')).toMatchObject([{ isStale: true, source: { isPaper: true } }]);
  const refused = { measurements: [], refusals: [{ problem: { code: 'tracing-unsure' } }] };
  expect(await coda()).toMatchObject(refused);

  const amplitude = (span) =>
    run('picks.measure', {
      stretch: { recordIds: [record.id], ...afterS(-15, 30) },
      channel: trace.id,
      unit: 'counts',
      ...span,
    });
  await expect(amplitude(afterS(0, 2))).rejects.toThrow(/unsure for 2 s/);
  expect(await amplitude(afterS(-4, -1.5))).toMatchObject({
    source: 'paper',
    amplitude: { unit: 'mm' },
  });

  for (const format of ['mseed', 'sac', 'csv']) {
    const { content, fileName } = await run('tracings.export', { id: '1', format });
    const other = await locatedCampaign({ [fileName]: content });
    expect(other.campaign.all(records)).toMatchObject([{ kind: 'paper' }]);
    expect(await other.coda()).toMatchObject({ ...refused, isPaper: true });
  }

  await run('tracings.confirm', { id: '1', ...afterS(-1, 28) });
  expect((await coda()).measurements).toHaveLength(1);
});

test('time that the image does not show is zero and masked', () => {
  // The left three fifths of each line.
  const widthPx = Math.round(0.6 * sheet.widthPx);
  const pixels = Uint8Array.from(
    { length: widthPx * sheet.heightPx },
    (_, at) => sheet.pixels[Math.floor(at / widthPx) * sheet.widthPx + (at % widthPx)],
  );
  const map = new SheetMap(trueLayout(sheet.design), sheet.design);
  const span = { fromUs: addSeconds(map.span.fromUs, 10), toUs: addSeconds(map.span.fromUs, 200) };
  const { notes, deflections } = traceRecord(
    new Ink({ widthPx, heightPx: sheet.heightPx, pixels }),
    map,
    span,
  );
  const [unseen, ...more] = notes.unseen;
  const drum = new DrumLayout(sheet.design);
  expect(more).toEqual([]);
  expect(drum.pixelAt(unseen.fromUs, 0).x).toBeCloseTo(widthPx, -1.3);
  expect(totalSeconds([unseen]) / 148.5).toBeCloseTo(0.4, 1);
  expect(
    notes.uncertain.some(({ fromUs, toUs }) => fromUs <= unseen.fromUs && toUs >= unseen.toUs),
  ).toBe(true);
  const within = cutTrace({ id: '', ...deflections }, unseen.fromUs + 1, unseen.toUs - 1);
  expect(new Set(within.samples)).toEqual(new Set([0]));
});

test('the terminal traces a whole sheet, and knows the file that it wrote for paper', async () => {
  const file = writer();
  const scan = ['digitize', file('drum.jpg', await jpeg), '--sheet', file('sheet.json', NOTES)];
  const found = sootlineJson([...scan, '--out', file('day.mseed')]);
  expect(Math.round(found.deflectionMm.length / found.samplingRateHz / 148.5)).toBe(4);
  expect(
    scoreTrace({ ...found, startUs: parseIso(found.start) }, sheet.truth).correlation,
  ).toBeGreaterThan(0.95);
  const table = readFileSync(file('day.mask.csv'), 'utf8').trim().split('\n');
  expect(table.slice(1).map((row) => row.split(',')[0])).toEqual(
    found.uncertain.map(({ from }) => from),
  );

  const events = `event,time,latitude,longitude,depth_km\n1,${formatIso(originUs)},17,-93,23`;
  const picks = `event,station,phase,time\n1,SYN,P,${formatIso(pUs)}\n1,SYN,S,${formatIso(sUs)}`;
  const tables = ['--events', file('events.csv', events), '--picks', file('picks.csv', picks)];
  const { stdout, stderr } = sootline([
    'coda-q',
    file('day.mseed'),
    ...tables,
    '--bands',
    '1.1-2.2,8-16',
  ]);
  expect(stdout).toMatch(/SHZ +1\.56 .* paper\n/);
  expect(stderr).toContain(
    `16 Hz is too high for .SYN..SHZ: its pen, paper and scan carry up to ${found.highestHz} Hz`,
  );
});

test('swings that met the stops are masked', () => {
  const clipped = drawerSheet(3, {
    medium: 'smoke',
    mark: 'step',
    signal: 'legible',
    damage: 'clip',
  });
  const map = new SheetMap(trueLayout(clipped.design), clipped.recording);
  const { uncertain } = traceRecord(new Ink(clipped), map, clipped.eventSpan).notes;
  const masked = clipped.clipped.filter((span) => spansWithin(uncertain, span).length > 0);
  expect(masked.length / clipped.clipped.length).toBeGreaterThan(0.9);
});

test('a piece with no line is masked, and so is a seam at which two pieces disagree', () => {
  const map = new SheetMap(trueLayout(sheet.design), sheet.design);
  const plan = planRecord(map, sheet, afterS(-270, 130));
  const level = (mm: number) => ({
    samplingRateHz: 1,
    samples: [],
    first: 0,
    uncertain: [],
    endsMm: [mm, mm],
  });
  const [, second, third, fourth] = plan.pieces;
  expect(joinPieces(map, plan, [level(0), level(0.1), level(2), null]).notes.uncertain).toEqual([
    { fromUs: third.read.fromUs, toUs: second.read.toUs },
    fourth.kept,
  ]);
});
