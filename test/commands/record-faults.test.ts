// Each fault of a record, through each method and each door.
import { expect, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { attempt, attemptAsync } from '#core/problem';
import { measureSplitFiles } from '#studies/anisotropy/from-files';
import { motionOf } from '#studies/anisotropy/method/measure';
import { splitSettingsSchema } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { measureCodaFiles } from '#studies/coda/from-files';
import { measureCoda } from '#studies/coda/method/measure';
import { codaSettingsSchema } from '#studies/coda/method/settings';
import { measureSourceFiles } from '#studies/source/from-files';
import { measureSource } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
import { scratchFolder, scratchSession } from '#test/scratch';
import { S_US, SPOILERS, writeSpoiltFiles } from '#test/spoilt-records';

const STATIONS = Object.keys(SPOILERS);
const NAMED = {
  CLEAN: [],
  GAP: ['gap'],
  ZEROS: ['padding'],
  FILL: ['padding'],
  CLIP: ['clipped'],
  DEAD: ['dead-channel'],
  SPIKE: ['spike'],
  MASK: ['tracing-unsure'],
  BAND: ['band-above-paper'],
};
const FAULT_CODES = new Set([...Object.values(NAMED).flat(), 'p-may-be-hidden']);

/** The faults that are named anywhere in an answer. A method may say how a hole cuts its window. */
function named(answer: unknown): string[] {
  const found = new Set<string>();
  JSON.stringify(answer, (_, value) => {
    if (/^(record-(ends|starts|too-short)|window-outside-record)$/.test(value?.code))
      found.add(/is padded/.test(value.text.en) ? 'padding' : 'gap');
    else if (FAULT_CODES.has(value?.code)) found.add(value.code);
    return value;
  });
  return [...found];
}

async function table(answerAt: (station: string) => unknown) {
  const rows = {};
  for (const station of STATIONS) rows[station] = named(await answerAt(station));
  return rows;
}

/** For answers that list all stations together. */
function tableOf(...lists: unknown[][]) {
  return table((station) =>
    lists.flat().filter((row) => JSON.stringify(row).includes(`XX.${station}.`)),
  );
}

async function doors() {
  const session = scratchSession();
  const run = (command, input = {}) => runCommand(COMMANDS[command] ?? command, input, session);
  const { waveforms, ...others } = writeSpoiltFiles(scratchFolder());
  const tokens = Object.entries(others).map(([name, path]) => [name, session.inbox.add(path)]);
  const files = {
    ...Object.fromEntries(tokens),
    waveforms: waveforms.map((path) => session.inbox.add(path)),
  };
  await run('import.apply', { files: Object.values(files).flat() });
  /** What the page measures as the user drags. */
  const opened = async (study: string, station: string) => {
    const answer = await run(`${study}.record`, { eventId: '1', sensor: `XX.${station}..EH` });
    const record = JSON.parse(JSON.stringify(answer));
    for (const trace of record.traces) trace.samples = Float64Array.from(trace.samples);
    return record;
  };
  return { run, opened, files: { ...files, responses: [files.responses] } };
}

test('coda Q names each fault in files, in a campaign and on the page', async () => {
  const { run, opened, files } = await doors();
  const settings = codaSettingsSchema.parse({ windowsS: [12], bands: [{ lowHz: 6, highHz: 12 }] });
  const { results } = await run(measureCodaFiles, { ...files, settings });
  expect(await tableOf(results)).toEqual(NAMED);
  const qsAt = (code: string) =>
    results.find(({ station }) => station === code).measurements.map(({ q }) => q);
  expect(qsAt('SPIKE').map((q, at) => q / qsAt('CLEAN')[at])).toEqual(
    Array(3).fill(expect.closeTo(1, 1)),
  );
  await run('coda.configure', { settings });
  await run('coda.measure');
  expect(await tableOf(await run('coda.leftOut'))).toEqual(NAMED);
  expect(await table(async (code) => measureCoda(await opened('coda', code), settings))).toEqual(
    NAMED,
  );
});

test('a source spectrum names each fault in files, in a campaign and on the page', async () => {
  const { run, opened, files } = await doors();
  const settings = DEFAULT_SOURCE_SETTINGS;
  const { results } = await run(measureSourceFiles, { ...files, settings });
  expect(await tableOf(results)).toEqual(NAMED);
  expect(
    results
      .filter(({ fits }) => fits.length > 0)
      .map(({ station }) => station)
      .sort(),
  ).toEqual(['CLEAN', 'DEAD', 'SPIKE']);
  await run('source.measure');
  const { fits } = await run('source.event', { eventId: '1' });
  expect(await tableOf(await run('source.leftOut'), fits)).toEqual(NAMED);
  const onPage = async (code: string) => {
    const record = await opened('source', code);
    return measureSource(record, record.responses, null, settings);
  };
  expect(await table(onPage)).toEqual(NAMED);
});

test('splitting names each fault in files, in a campaign and on the page', async () => {
  const { run, opened, files } = await doors();
  const settings = splitSettingsSchema.parse({});
  const inFiles = (code: string) =>
    attemptAsync(() =>
      run(measureSplitFiles, {
        waveforms: [files.waveforms[STATIONS.indexOf(code)]],
        sUs: S_US,
        settings,
      }),
    );
  expect(await table(inFiles)).toEqual(NAMED);
  await run('splitting.measure');
  const { rows, leftOut } = await run('splitting.records');
  expect(await tableOf(rows, leftOut)).toEqual(NAMED);
  const onPage = async (code: string) => {
    const record = await opened('splitting', code);
    return attempt(() => {
      const { motion, notes } = motionOf(record, null);
      return [notes, measureSplitting(motion, settings).result];
    });
  };
  expect(await table(onPage)).toEqual(NAMED);
});

test('ML takes only the clean station, and says why of the others', async () => {
  const { run } = await doors();
  const { stationCount, refusals } = await run('picks.measureAll', { eventId: '1' });
  expect(await tableOf(refusals)).toEqual(NAMED);
  expect(stationCount).toBe(1);
});

test('the picker names each fault in files and in a campaign, but needs no band', async () => {
  const { run, files } = await doors();
  const inFiles = await run('picks.inFiles', { files: files.waveforms });
  const proposed = await run('picks.propose', { eventId: '1' });
  for (const { warnings } of [inFiles, proposed])
    expect(await tableOf(warnings)).toEqual({ ...NAMED, BAND: [] });
});
