import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { events, preferredOrigins } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { COMMANDS } from '#commands/index';
import { distanceKm } from '#core/geodesy';
import { cutTrace } from '#core/signal/cut';
import { formatIso } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { sootline, sootlineJson } from '#test/cli';
import {
  sourceOfFamily,
  SWARM_MODEL,
  SWARM_START_US,
  swarmSensor,
  swarmStations,
} from '#test/made-up-swarm';
import { scratchFolder, scratchSession } from '#test/scratch';

/** The hour turns at 300 s. */
const CLEAR = [
  { family: 0, originS: 230, size: 1000 },
  { family: 1, originS: 299.9, size: 600 },
  { family: 0, originS: 312, size: 300 },
  { family: 1, originS: 370, size: 400 },
];
const FAINT = [205, 255.013, 275, 340.007, 395].map((originS, at) => ({
  family: at % 2,
  originS,
  size: 10,
}));
const secondsOf = (timeUs: number) => (timeUs - SWARM_START_US) / 1e6;

function network(quakes = [...CLEAR, ...FAINT], options = {}, count = 5) {
  return Array.from({ length: count }, (_, at) =>
    swarmSensor(at, quakes, { fromS: 180, lengthS: 240, ...options }),
  ).flat();
}

/** A file for each trace, in a folder of their own. */
function filesOf(traces, stationCount = 5) {
  const folder = scratchFolder();
  const write = (name: string, content) => (
    writeFileSync(join(folder, name), content),
    join(folder, name)
  );
  mkdirSync(join(folder, 'data'));
  const waveforms = traces.map((trace, at) => write(`data/${at}`, writeMiniseed([trace]).bytes));
  const [stations, model] = [
    write('stations.csv', swarmStations(stationCount)),
    write('layers.csv', SWARM_MODEL),
  ];
  const detect = [
    'detect',
    join(folder, 'data'),
    '--stations',
    stations,
    '--model',
    model,
    '--threads',
    '1',
  ];
  return { folder, write, detect, all: [stations, model, ...waveforms] };
}

async function campaignOf(files: string[]) {
  const session = scratchSession();
  const campaign = session.campaign!;
  const run = (name: string, input = {}, control = {}) =>
    runCommand(COMMANDS[name], input, session, control);
  const token = (path: string) => session.inbox.add(path);
  await run('import.apply', { files: files.map(token) });
  const originsS = () =>
    campaign
      .all(preferredOrigins)
      .map(({ timeUs }) => secondsOf(timeUs))
      .sort((one, other) => one - other);
  return { campaign, run, token, originsS };
}

function expectAt(foundS: number[], quakes) {
  const trueS = quakes.map(({ originS }) => originS).sort((one, other) => one - other);
  expect(foundS).toHaveLength(trueS.length);
  foundS.forEach((seconds, at) => expect(Math.abs(seconds - trueS[at])).toBeLessThan(0.25));
}

test('a search that is stopped goes on, templates find the faint repeats, and files give the same', async () => {
  const files = filesOf(network());
  const { campaign, run, originsS } = await campaignOf(files.all);
  const stop = new AbortController();
  const report = ({ fraction }) => fraction > 0 && stop.abort();
  await expect(run('detection.search', {}, { signal: stop.signal, report })).rejects.toThrow(
    /abort/,
  );
  expect(await run('detection.status')).toMatchObject({
    hourCount: 2,
    searchedCount: 1,
    problems: [],
  });
  expectAt(originsS(), CLEAR.slice(0, 2));
  // The event at the turn of the hour is found by both, and made once.
  expect(await run('detection.search')).toMatchObject({ made: ['3', '4'], knownCount: 1 });

  const matched = await run('detection.search', { withTemplates: true });
  expect(matched).toMatchObject({ matchedCount: 5, templateCount: 2, knownCount: 0 });
  expectAt(originsS(), [...CLEAR, ...FAINT]);
  for (const { originS, family } of [...CLEAR, ...FAINT]) {
    const origin = campaign
      .all(preferredOrigins)
      .find(({ timeUs }) => Math.abs(secondsOf(timeUs) - originS) < 1);
    expect(distanceKm(origin!, sourceOfFamily(family))).toBeLessThan(1);
  }
  expect((await run('detection.search', { withTemplates: true })).made).toEqual([]);

  const listed = await run('detection.list');
  const printed = sootlineJson([...files.detect, '--templates']).events;
  expect(printed.map(({ originTime }) => originTime)).toEqual(
    listed.map(({ timeUs }) => formatIso(timeUs)),
  );
  expect(printed.map(({ correlation }) => correlation)).toEqual(
    listed.map(({ correlation }) => correlation),
  );

  // A repeat is smaller in magnitude by the logarithm of its size, whether measured or matched.
  const { missing } = await run('responses.list');
  const constants = { naturalPeriodS: 1, damping: 0.7, generatorVPerMS: 1e9 };
  await run('responses.put', { channels: missing, startUs: null, endUs: null, constants });
  expect(await run('detection.magnitudes')).toMatchObject({ measuredCount: 4, unmeasuredCount: 0 });
  const sized = await run('detection.list');
  const magnitudeAt = (originS: number) =>
    sized.find(({ timeUs }) => Math.abs(secondsOf(timeUs) - originS) < 1).magnitude;
  expect(Math.abs(magnitudeAt(230) - magnitudeAt(312) - Math.log10(1000 / 300))).toBeLessThan(0.15);
  expect(Math.abs(magnitudeAt(230) - magnitudeAt(275) - 2)).toBeLessThan(0.15);
  await run('campaign.undo');
  expect(campaign.get(events, '1').magnitudes?.ML).toBeUndefined();
});

test('a second search doubles nothing, spares what a person did, and leaves out what they left out', async () => {
  const files = filesOf(network(CLEAR));
  const { campaign, run, token, originsS } = await campaignOf(files.all.slice(0, -3));
  expect((await run('detection.search')).made).toEqual(['1', '2', '3', '4']);
  const [first] = readingsOf(campaign, '1');
  await run('picks.put', {
    eventId: '1',
    picks: [{ ...first, timeUs: first.timeUs + 200_000, source: 'digital' }],
  });
  const [edited, removed, neighbour] = ['1', '2', '3'].map((id) => readingsOf(campaign, id));
  await run('events.remove', { ids: ['2'] });
  await run('events.setStatus', { ids: ['4'], status: 'rejected' });
  expect(readingsOf(campaign, '3')).toEqual(neighbour);

  await run('import.apply', { files: files.all.slice(-3).map(token) });
  expect((await run('detection.status')).searchedCount).toBe(0);
  expect(await run('detection.search')).toMatchObject({ made: [], knownCount: 2, leftOutCount: 2 });
  expect(readingsOf(campaign, '1')).toEqual(edited);
  expect(readingsOf(campaign, '3').map(({ station }) => station)).toContain('S4');
  expectAt(originsS(), [CLEAR[0], ...CLEAR.slice(2)]);

  const { id } = (await run('detection.list')).find(({ eventId }) => eventId === null);
  await run('detection.takeBack', { ids: [id, id] });
  expect(readingsOf(campaign, '2')).toEqual(removed);
  expectAt(originsS(), CLEAR);

  await run('events.setStatus', { ids: ['4'], status: 'automatic' });

  // The same picks with no event, as a neural picker gives them, and again ten minutes later.
  const rows = [0, 600e6].flatMap((byUs) =>
    readingsOf(campaign, '4').map(
      ({ station, phase, timeUs }) => `${station},${phase},${formatIso(timeUs + byUs)},0.9\n`,
    ),
  );
  const loose = token(files.write('loose.csv', `station,phase,time,score\n${rows.join('')}`));
  expect(await run('detection.associate', { files: [loose] })).toMatchObject({
    made: ['5'],
    knownCount: 1,
    pickCount: rows.length,
  });
});

test('each fault is named and the rest goes on; a journal resumes, and no other file is taken for one', () => {
  const traces = network(CLEAR, {}, 8).flatMap((trace) => {
    if (trace.id === 'XX.S1..HHE') return { ...trace, samples: trace.samples.map(() => 7) };
    if (trace.id.includes('S3')) return { ...trace, startUs: trace.startUs + 4e6 };
    if (trace.id.includes('S5')) return [];
    if (!trace.id.includes('S2')) return trace;
    const [fromUs, toUs] = [250e6, 280e6].map((us) => SWARM_START_US + us);
    return [cutTrace(trace, 0, fromUs), cutTrace(trace, toUs, Infinity)];
  });
  const slow = swarmSensor(5, CLEAR, { fromS: 180, lengthS: 240, rateHz: 50 });
  const { detect, folder, write } = filesOf([...traces, ...slow], 7);
  write('data/notes.txt', 'The battery was changed.');
  const journal = join(folder, 'journal');
  const found = sootlineJson([...detect, '--resume', journal]);
  expectAt(
    found.events.map(({ originTime }) => secondsOf(1000 * Date.parse(originTime))),
    CLEAR,
  );
  expect(found.notes).toEqual([
    expect.stringMatching(/clock of S3 seems to be (3\.9|4\.[01]) s fast/),
    expect.stringMatching(/"S7" is not in the list/),
    expect.stringMatching(/50 Hz \(S5\); 100 Hz/),
    expect.stringMatching(/^XX.S1..HHE: dead/),
    expect.stringMatching(/^XX.S2..HH\?: gaps of 30 s in all, the first at 2021-03-04 05:59:10/),
    expect.stringMatching(/notes.txt/),
  ]);

  // The first hour comes from the journal, where it is marked; the second was cut short.
  const [head, firstHour, secondHour] = readFileSync(journal, 'utf8').split('\n');
  write(
    'journal',
    [head, firstHour.replace(/"gapDeg":[\d.]+/, '"gapDeg":1'), secondHour.slice(0, 99)].join('\n'),
  );
  const [marked, ...rest] = found.events;
  expect(sootlineJson([...detect, '--resume', journal]).events).toEqual([
    { ...marked, gapDeg: 1 },
    ...rest,
  ]);
  const own = write('mine.txt', 'Mine');
  expect(sootline([...detect, '--resume', own])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not the progress/),
  });
  expect(readFileSync(own, 'utf8')).toBe('Mine');
});

test('noise alone gives no event, and no template', () => {
  const { detect, folder } = filesOf(network([]));
  const out = join(folder, 'events.csv');
  const { events: found, notes } = sootlineJson([...detect, '--templates', '--out', out]);
  expect([found, notes]).toEqual([[], [expect.stringMatching(/clear enough to be a template/)]]);
  expect([existsSync(out), existsSync(`${out}.progress`)]).toEqual([true, false]);
});
