import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { putReadings, readingsOf } from '#campaign/events';
import { Random } from '#core/random';
import { verbatim } from '#core/text';
import { formatIso } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { sourceChapter } from '#studies/source/chapter';
import { measureSourceFiles } from '#studies/source/from-files';
import { sourceReport } from '#studies/source/terminal/report';
import { exampleSession } from '#test/examples';
import { writeRecordFiles } from '#test/made-up-records';
import { roughRecord } from '#test/rough-records';
import { scratchFolder } from '#test/scratch';
import { openCopy, openPack } from '#test/worked-campaign';

const CODES = ['AAA', 'BBB'];
const random = new Random(3);
const RECORDS = [1.5, 1.8, 2, 2.2, 2.5, 6].map((cornerHz) =>
  CODES.map(() => roughRecord({ cornerHz, tStarS: 0.07, distanceKm: 20 }, 'bumps', random)),
);

/** Six events an hour apart at two soft sites, as files. */
function writeFiles() {
  const folder = scratchFolder();
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  const { responses, tables } = writeRecordFiles(folder, RECORDS[0][0], RECORDS.length);
  const { pUs, sUs } = RECORDS[0][0].arrivals;
  const each = (make) =>
    RECORDS.flatMap((own, hour) => CODES.map((code, at) => make(code, hour, own[at])));
  const picks = each((code, hour) =>
    Object.entries({ P: pUs, S: sUs })
      .map(([phase, us]) => `${hour + 1},${code},${phase},${formatIso(us + hour * 3600e6)},0\n`)
      .join(''),
  );
  const stations = CODES.map((code) => `${code},18,-102,0\n`);
  return {
    events: tables[1],
    picks: file('picks.csv', `event,station,phase,time,weight\n${picks.join('')}`),
    stations: file('stations.csv', `station,latitude,longitude,elevation_m\n${stations.join('')}`),
    responses: CODES.flatMap((code) =>
      responses.map((path) =>
        file(code + basename(path), readFileSync(path, 'utf8').replace('ONE', code)),
      ),
    ),
    waveforms: each((code, hour, { traces }) => {
      const moved = traces.map(({ id, startUs, samples, ...trace }) => ({
        ...{ ...trace, id: id.replace('ONE', code), startUs: startUs + hour * 3600e6 },
        samples: Int32Array.from(samples, (value) => Math.round(100 * value)),
      }));
      return file(`${code}${hour}.mseed`, writeMiniseed(moved).bytes);
    }),
  };
}

async function measured() {
  const { session, run } = await exampleSession();
  const add = (path) => session.inbox.add(path, basename(path));
  const tokens = Object.entries(writeFiles()).map(([name, paths]) => [
    name,
    Array.isArray(paths) ? paths.map(add) : add(paths),
  ]);
  await run('import.apply', { files: tokens.flatMap(([, own]) => own) });
  await run('source.measure');
  const events = async () => (await run('source.summary')).events;
  return { session, campaign: session.campaign!, run, events, files: Object.fromEntries(tokens) };
}

const leaveOut = (eventId, code, isExcluded = true) => ({
  eventId,
  spectrumId: `XX.${code}..EH`,
  model: null,
  isExcluded,
});
const numbers = (rows, fields = 'mw cornerHz cornerErrorHz stressDropMpa') =>
  rows.map((row) => fields.split(' ').map((field) => row[field].toPrecision(8)));

test('the window, the terminal and the report give the same corners, in whatever order events are measured', async () => {
  const { session, campaign, run, events, files } = await measured();
  const { json } = sourceReport(
    await runCommand(measureSourceFiles, { ...files, settings: {} }, session),
  );
  const { fits, events: means } = await run('source.summary');
  expect(fits.every(({ hasSiteTerm }) => hasSiteTerm)).toBe(true);
  const fields = 'mw cornerHz cornerErrorHz tStarS pathQ unsmoothedFitIndex';
  expect(numbers(fits, fields)).toEqual(numbers(json.stations, fields));
  expect(numbers(means)).toEqual(numbers(json.events));
  expect(JSON.stringify(sourceChapter(campaign))).toContain(
    `"${means[0].cornerHz.toFixed(2)}","${means[0].cornerErrorHz.toFixed(2)}"`,
  );
  await run('campaign.undo');
  for (const id of '642531') await run('source.measure', { eventIds: [id] });
  expect(numbers(await events())).toEqual(numbers(means));
});

test("another event's spectra move a corner and no Mw, and make it stale while they are", async () => {
  const { campaign, run, events } = await measured();
  const [before] = await events();
  await run('source.review', leaveOut('2', 'AAA'));
  const [after] = await events();
  expect([after.mw === before.mw, after.cornerHz === before.cornerHz]).toEqual([true, false]);
  await run('source.review', leaveOut('2', 'AAA', false));
  expect((await events())[0]).toEqual(before);

  const moved = readingsOf(campaign, '2').map((pick) => ({ ...pick, timeUs: pick.timeUs + 2e5 }));
  campaign.change(verbatim('Move'), (edit) => putReadings(edit, '2', moved));
  expect(await run('results.stale')).toMatchObject([
    { kind: 'spectra', ids: ['2'] },
    { kind: 'corners', ids: ['1', '3', '4', '5', '6'] },
  ]);
  expect((await events())[0].isStale).toBe(true);
  expect(await run('source.measure')).toEqual({ eventCount: 1 });
  expect(await run('results.stale')).toEqual([]);

  await run('events.remove', { ids: ['2', '3'] });
  expect((await run('source.summary')).fits.some(({ hasSiteTerm }) => hasSiteTerm)).toBe(false);
});

test('two analysts who review different events merge with no conflict, and get the joint result', async () => {
  const { campaign, run, events } = await measured();
  const other = openCopy(campaign.folder, join(scratchFolder(), 'copy'));
  onTestFinished(() => other.session.close());
  await run('source.review', leaveOut('1', 'AAA'));
  await other.call('source.review', leaveOut('2', 'BBB'));
  const source = { folder: other.campaign.folder };
  expect((await run('exchange.previewMerge', { source })).conflicts).toEqual([]);
  await run('exchange.merge', { source, takeTheirs: [] });
  await other.call('source.review', leaveOut('1', 'AAA'));
  expect(numbers(await events())).toEqual(numbers((await other.call('source.summary')).events));
});

test("a record's own window gives what that window gives as a setting, and outlasts a review", async () => {
  const { run } = await measured();
  const key = { eventId: '1', sensor: 'XX.AAA..EH' };
  const spectra = async () => (await run('source.event', key)).fits.map(({ spectrum }) => spectrum);
  const usual = await spectra();
  const window = { beforeS: 0.5, windowS: 8 };
  await run('source.setWindow', { ...key, window });
  await run('source.review', leaveOut('1', 'AAA', false));
  const own = await spectra();
  expect([own[0].signalMS.length > usual[0].signalMS.length, own[1]]).toEqual([true, usual[1]]);
  expect(await run('results.stale')).toEqual([]);
  await expect(
    run('source.setWindow', { ...key, window: { beforeS: 2, windowS: 1 } }),
  ).rejects.toThrow(/end before S/);
  await expect(run('source.setWindow', { ...key, sensor: 'XX.NO..EH', window })).rejects.toThrow();

  await run('source.setWindow', { ...key, window: null });
  expect(await spectra()).toEqual(usual);
  await run('source.configure', { settings: window });
  await run('source.measure', { eventIds: ['1'] });
  expect((await spectra())[0]).toEqual(own[0]);
});

test('what an earlier version fitted stays current, says so, and can be fitted again', async () => {
  const { session, campaign, call } = await openPack('format-2', scratchFolder());
  onTestFinished(() => session.close());
  const { heldBackIds } = await call('source.records');
  expect([heldBackIds.includes('14'), await call('results.stale')]).toEqual([true, []]);
  expect(JSON.stringify(sourceChapter(campaign))).toContain('earlier version');
  await call('source.measure', { eventIds: heldBackIds });
  expect((await call('source.records')).heldBackIds).toEqual([]);
});
