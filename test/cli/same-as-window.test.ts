// The terminal reads files, and the window a campaign that imported them. Their numbers are the same.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Random } from '#core/random';
import { addSeconds, formatIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { RUN_OUT_S } from '#studies/paper/method/hand-envelope/hand-points';
import { sootlineJson } from '#test/cli';
import { drumSheet } from '#test/drum-sheets';
import { catalogueCsv, madeUpCatalogue, TRENCH } from '#test/made-up-catalogue';
import { brunePulse, madeUpCoda, recordOf, writeRecordFiles } from '#test/made-up-records';
import { madeUpSpReadings } from '#test/made-up-sp';
import { madeUpSplit, S_US } from '#test/made-up-splits';
import { scratchFolder } from '#test/scratch';
import { writeTables } from '#test/small-project';

const { openCampaign } = createRequire(import.meta.url)('sootline');

async function windowOn(parameters: string[]) {
  const campaign = await openCampaign(scratchFolder(), { create: true, threads: 1 });
  onTestFinished(campaign.close);
  const files = parameters.filter((word) => !word.startsWith('--'));
  const reports = await campaign.run('import.apply', { files });
  expect(reports.map(({ status }) => status)).toEqual(files.map(() => 'imported'));
  return campaign.run;
}

function written(name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Sums may be taken in another order, which changes their last digits. */
const toTenDigits = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, one) => (typeof one === 'number' ? +one.toPrecision(10) : one)),
  );

/** Each row of the window has the terminal's value in every one of these fields, and not null in all. */
function expectSame(window: object[], terminal: object[], fields: string) {
  expect(terminal.length).toBeGreaterThan(0);
  for (const field of fields.split(' ')) {
    const column = (rows) => toTenDigits(rows.map((row) => row[field]));
    expect(column(window), field).toEqual(column(terminal));
    expect(
      column(terminal).some((value) => value != null),
      field,
    ).toBe(true);
  }
}

/** As they are, with station delays, and with starting hypocentres that lie well off. */
const NETWORKS = ['plain', 'delayed', 'started'];

function tableFlags(kind: string) {
  const tables = writeTables(scratchFolder(), 0, 12);
  const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');
  if (kind === 'delayed') {
    const delayOf = (at) => (at === 0 ? 'p_delay_s' : ((at % 3) - 1) / 10);
    const lines = linesOf(tables.stations).map((line, at) => `${line},${delayOf(at)}`);
    writeFileSync(tables.stations, lines.join('\n'));
  }
  if (kind === 'started') {
    const [, latitude, longitude] = linesOf(tables.stations)[1].split(',');
    const picks = linesOf(tables.picks)
      .slice(1)
      .map((line) => line.split(','));
    const times = new Map(picks.map(([event, , , time]) => [event, Date.parse(time) - 5000]));
    const rows = [...times].map(([event, ms]) => [
      event,
      formatIso(1000 * ms),
      latitude,
      longitude,
      9,
    ]);
    const heading = 'event,origin_time,latitude,longitude,depth_km';
    tables.events = written('events.csv', [heading, ...rows].join('\n'));
  }
  return Object.entries(tables).flatMap(([name, path]) => [`--${name}`, path]);
}

test.each(NETWORKS)('locate, %s', async (kind) => {
  const tables = tableFlags(kind);
  const { events } = sootlineJson(['locate', ...tables, '--threads', '1']);
  const run = await windowOn(tables);
  await run('location.relocate');
  const origins = await Promise.all(
    events.map(async ({ event }) => {
      const { origin } = await run('events.get', { id: event });
      return { ...origin, originTime: formatIso(origin.timeUs) };
    }),
  );
  const fields =
    'originTime latitude longitude depthKm rmsS erhKm erzKm covarianceKm2 gapDeg quality';
  expectSame(origins, events, fields);
});

test.each(NETWORKS)('invert, %s', async (kind) => {
  const tables = tableFlags(kind);
  const terminal = sootlineJson(['invert', ...tables, '--threads', '1']);
  const run = await windowOn(tables);
  const { id } = await run('inversions.run');
  const fields = 'model corrections rmsSByIteration unweightedRmsS damping ending';
  expectSame([await run('inversions.get', { id })], [terminal], fields);
  const hypocentres = await run('inversions.hypocentres', { id });
  expectSame(hypocentres, terminal.events, 'latitude longitude depthKm');
});

test.each(['sato', 'aki-chouet'])('coda-q by %s', async (method) => {
  const truth = { q0: 90, exponent: 0.7, model: method, distanceKm: 15 };
  const record = madeUpCoda(truth, new Random(2), 1);
  const { waveforms, tables } = writeRecordFiles(scratchFolder(), record);
  const flags = ['--method', method, '--threads', '1'];
  const terminal = sootlineJson(['coda-q', ...waveforms, ...tables, ...flags]);
  const run = await windowOn([...waveforms, ...tables]);
  await run('coda.configure', { settings: { method } });
  await run('coda.measure');
  const [{ fits }] = await run('coda.study');
  expectSame(
    fits.filter(({ windowS }) => windowS === terminal.settings.windowsS[0]),
    terminal.measurements.map((one) => ({
      ...one,
      qOverF: one.q / one.frequencyHz,
      qOverFError: one.qError / one.frequencyHz,
    })),
    'frequencyHz qOverF qOverFError quality',
  );
});

test('spectrum', async () => {
  const record = brunePulse({ mw: 3.2, cornerHz: 4, distanceKm: 25, q: () => 250 }, new Random(1));
  const { waveforms, responses, tables } = writeRecordFiles(scratchFolder(), record);
  const files = [...waveforms, '--responses', ...responses, ...tables];
  const terminal = sootlineJson(['spectrum', ...files, '--threads', '1']);
  const run = await windowOn(files);
  await run('source.measure');
  const { events, fits } = await run('source.summary');
  const size = 'mw cornerHz momentNm radiusM stressDropMpa';
  expectSame(fits, terminal.stations, `${size} tStarS fitIndex distanceKm`);
  expectSame(events, terminal.events, size);
});

test('split', async () => {
  const truth = { frequencyHz: 8, fastDeg: 150, delayS: 0.062, polarizationDeg: 10 };
  const { sUs } = recordOf([], 10).arrivals;
  const traces = madeUpSplit(truth, new Random(3)).map((trace) => ({
    ...trace,
    id: trace.id.replace(/\.[^.]*/, '.ONE'),
    startUs: trace.startUs - S_US + sUs,
    samples: trace.samples.map((value) => 1e4 * value),
  }));
  const { waveforms, tables } = writeRecordFiles(scratchFolder(), recordOf(traces, 10));
  const terminal = sootlineJson(['split', ...waveforms, '--s-time', formatIso(sUs)]);
  const run = await windowOn([...waveforms, ...tables]);
  await run('splitting.measure');
  const { rows } = await run('splitting.records');
  expectSame(
    rows.map(({ summary }) => summary.splitting),
    [terminal],
    'fastDeg fastErrorDeg delayS delayErrorS isNull grade polarizationDeg band',
  );
});

test('moho', async () => {
  const rows = madeUpSpReadings(1, 20, { mohoKm: 38, qs: 300 }, 0.03).map(Object.values);
  const heading = 'event,station,interface,distance_km,depth_km,s_minus_sp_s,amplitude_ratio';
  const file = written('sp.csv', [heading, ...rows].join('\n'));
  const terminal = sootlineJson(['moho', file]);
  const { stations } = await (await windowOn([file]))('crust.results');
  expectSame(
    stations.map(({ moho: { estimate }, qsEqual, qsDouble }) => ({
      mohoKm: estimate.value.depthKm,
      mohoErrorKm: estimate.value.errorKm,
      mohoRmsS: estimate.value.rmsS,
      qsEqual: qsEqual.value.qs,
      qsDouble: qsDouble.value.qs,
    })),
    terminal.stations,
    'mohoKm mohoErrorKm mohoRmsS qsEqual qsDouble',
  );
});

test('catalogue', async () => {
  const file = written('events.csv', catalogueCsv(madeUpCatalogue(1, 400)));
  const swath = { azimuthDeg: 30, lengthKm: 120, widthKm: 60 };
  const line = [TRENCH.latitude, TRENCH.longitude, ...Object.values(swath)].join();
  const terminal = sootlineJson(['catalogue', file, '--section', line]);
  const run = await windowOn([file]);
  await run('sections.save', { name: 'A', start: TRENCH, ...swath });
  const { all, sections } = await run('catalogue.statistics');
  const whole = { ...all.bValue.value, count: all.count, meanDepthKm: all.depthKm.mean };
  expectSame([whole], [terminal], 'count meanDepthKm completeness b bError');
  const fits = sections.map(({ count, fit }) => ({ ...fit.value, count }));
  expectSame(fits, [terminal.section], 'count dipDeg thicknessKm');
});

test('digitize', async () => {
  const sheet = drumSheet({ lineCount: 3, dpi: 300 }, { originS: 200 });
  const [{ anchor, event }, errorS] = [sheet, 0.4];
  const notes = {
    station: 'SYN',
    paperSpeedMmPerMin: 120,
    stylusLengthMm: 125,
    pivot: 'right',
    clockChecks: [{ time: formatIso(anchor.timeUs), errorS }],
  };
  const dated = { ...notes, anchor: { x: anchor.x, y: anchor.y, time: formatIso(anchor.timeUs) } };
  const scan = written('drum.jpg', await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: 300 }));
  const sheetFile = written('drum.json', JSON.stringify(dated));
  const span = { fromUs: event.sUs, toUs: addSeconds(event.sUs, 25) };
  const terminal = (...flags) =>
    sootlineJson(['digitize', scan, '--sheet', sheetFile, '--threads', '1', ...flags]);
  const between = (fromUs, toUs) => ['--from', formatIso(fromUs), '--to', formatIso(toUs)];
  const run = await windowOn([scan, sheetFile]);
  const [{ id }] = await run('sheets.list');
  await run('sheets.date', { id, anchor });
  const { layout } = await run('sheets.dating', { id });
  const marks = layout.lines
    .flatMap((line) => line.marks)
    // The window counts from the first pixel's corner, and the terminal from its centre.
    .map(({ x, y, timeUs }) => ({
      x: x - 0.5,
      y: y - 0.5,
      time: formatIso(addSeconds(timeUs, -errorS), 3),
    }));
  expectSame(marks, terminal('--marks').marks, 'time x y');

  const exported = async (name, input) => {
    const csv = new TextDecoder().decode((await run(name, input)).bytes);
    return csv
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
  };
  const tracing = await run('tracings.add', { sheetId: id, eventId: null, ...span });
  const samples = await exported('tracings.export', { id: tracing.id, format: 'csv' });
  const { deflectionMm } = terminal(...between(span.fromUs, span.toUs));
  expect(samples.map(([, , , value]) => +Number(value).toFixed(4) + 0)).toEqual(deflectionMm);

  const found = await run('envelopes.find', { sheetId: id, eventId: null, ...span });
  const rows = await exported('envelopes.export', { id: found.id });
  // The window outlines from one step after S, and runs on past the coda's end.
  const outlined = between(addSeconds(span.fromUs, 1), addSeconds(span.toUs, RUN_OUT_S));
  const { envelope } = terminal(...outlined, '--envelope');
  expect(rows).toHaveLength(25);
  rows.forEach(([time, upperMm, lowerMm, damage], at) => {
    // It keeps an outline as pixels, for the hand to edit, and measures those.
    const [upper, lower] = [upperMm, lowerMm].map((cell) => expect.closeTo(Number(cell), 2));
    expect(envelope[at]).toEqual({
      time,
      upperMm: upper,
      lowerMm: lower,
      damage: damage || undefined,
    });
  });
});
