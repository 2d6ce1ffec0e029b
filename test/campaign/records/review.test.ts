import { expect, test } from 'vitest';
import { events, models, preferredOrigins, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { keepTraces, putTraces } from '#campaign/records/store';
import { COMMANDS } from '#commands/index';
import { pointAtOffset } from '#core/geodesy';
import { text } from '#core/text';
import { unpack } from '#formats/waveform/packet';
import { readWaveforms } from '#formats/waveform/read';
import { madeUpSensor } from '#test/made-up-quakes';
import { sourceOf, START_US } from '#test/made-up-waveforms';
import { scratchSession } from '#test/scratch';
import { sampled } from '#test/signals';

const CENTRE = { latitude: 17, longitude: -93 };
/** East and north in km, around a source 8 km under the centre of a half-space. */
const OFFSETS = [
  [6, 0],
  [0, 15],
  [-20, 0],
  [0, -10],
];
const rangeKm = (at: number) => Math.hypot(...OFFSETS[at], 8);
const SENSOR = { naturalPeriodS: 0.8, damping: 0.7, generatorVPerMS: 1e9 };

async function campaignWith(traces) {
  const session = scratchSession();
  const campaign = session.campaign!;
  const kept = await keepTraces({ campaign }, 'made-up', traces);
  const records = campaign.change(text('', ''), (edit) => {
    OFFSETS.forEach(([eastKm, northKm], at) =>
      edit.put(stations, {
        code: `S${at}`,
        ...pointAtOffset(CENTRE, { eastKm, northKm }),
        elevationM: 0,
      }),
    );
    edit.put(models, { id: '1', name: '', layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.4 }] });
    return putTraces(edit, kept);
  });
  return {
    campaign,
    records,
    run: (name: string, input = {}) => runCommand(COMMANDS[name], input, session),
  };
}

function exactPicks(originS: number) {
  return OFFSETS.flatMap((_, at) =>
    Object.entries({ P: 6, S: 3.4 }).map(([phase, speed]) => ({
      station: `S${at}`,
      phase,
      timeUs: START_US + Math.round(1e6 * (originS + rangeKm(at) / speed)),
      weightCode: 0,
    })),
  );
}

test('continuous records give located events, once, and automatic picks spare a person’s', async () => {
  const traces = OFFSETS.flatMap((_, at) => {
    const quakes = [40, 100].map((originS) => [
      originS + rangeKm(at) / 6,
      originS + rangeKm(at) / 3.4,
      40 * originS,
    ]);
    return madeUpSensor(`S${at}`, quakes, { lengthS: 150, seed: at });
  });
  const { campaign, run } = await campaignWith(traces);
  const detections = await run('records.detect', { settings: {} });
  expect(await run('records.makeEvents', { detections })).toEqual(['1', '2']);
  expect(await run('records.makeEvents', { detections })).toEqual(['1', '2']);
  campaign.all(preferredOrigins).forEach(({ timeUs, depthKm }, at) => {
    expect(Math.abs((timeUs - START_US) / 1e6 - [40, 100][at])).toBeLessThan(0.1);
    expect(Math.abs(depthKm - 8)).toBeLessThan(0.7);
  });
  const byHand = { ...exactPicks(40.2)[0], source: 'digital' };
  await run('picks.put', { eventId: '1', picks: [byHand] });
  await run('picks.put', {
    eventId: '1',
    picks: [{ ...byHand, timeUs: START_US, source: 'automatic' }],
  });
  await run('picks.remove', { eventId: '1', pick: readingsOf(campaign, '1')[2] });
  const { proposals } = await run('picks.propose', { eventId: '1' });
  expect(readingsOf(campaign, '1')[0]).toEqual(byHand);
  expect(proposals.filter(({ phase }) => phase === 'P').map(({ station }) => station)).toEqual([
    'S1',
  ]);
  expect((proposals[0].timeUs - START_US) / 1e6).toBeCloseTo(40 + rangeKm(1) / 6, 1);
});

test('a detection that is left out does not lend its picks to its weaker neighbours', async () => {
  const traces = OFFSETS.flatMap((_, at) => {
    const quakes = [
      [40, 300],
      [62, 6000],
      [95, 600],
    ].map(([originS, size]) => [originS + rangeKm(at) / 6, originS + rangeKm(at) / 3.4, size]);
    return madeUpSensor(`S${at}`, quakes, { lengthS: 130, seed: at });
  });
  const { campaign, run } = await campaignWith(traces);
  const [first, , last] = await run('records.detect', { settings: {} });
  await run('records.makeEvents', { detections: [first, last] });
  const originsS = campaign.all(preferredOrigins).map(({ timeUs }) => (timeUs - START_US) / 1e6);
  expect(originsS).toEqual([expect.closeTo(40, 0), expect.closeTo(95, 0)]);
});

test('ML is that of the formula worked by hand, and a clipped channel is barred', async () => {
  // The sensor is a Wood-Anderson pendulum that gives a count for 1 nm/s of its swing.
  const counts = 1000 * 2 * Math.PI * 5;
  const samples = sampled(
    4000,
    100,
    (s) => counts * Math.sin(10 * Math.PI * s) * Math.exp(-(((s - 16) / 2) ** 2)),
  );
  const trace = { id: 'XX.S0..EHN', startUs: START_US, samplingRateHz: 100, samples };
  const { campaign, records, run } = await campaignWith([trace]);
  const { eventId } = await run('picks.put', { eventId: null, picks: exactPicks(8) });
  expect((await run('picks.measureAll', { eventId })).refusals[0].code).toBe('no-response');
  expect((await run('responses.list')).missing).toEqual([trace.id]);
  await run('responses.put', {
    channels: [trace.id],
    startUs: null,
    endUs: null,
    constants: SENSOR,
  });
  await run('picks.measureAll', { eventId });
  // 1000 nm at 10 km: 3 + 1.11 + 0.0189 − 2.09.
  expect(campaign.get(events, eventId).magnitudes?.ML).toBe(2.04);
  const { sensors } = await run('records.ofEvent', { eventId });
  expect(sensors[0].backAzimuthDeg).toBeCloseTo(270, 0);
  expect((sensors[0].predicted[0].timeUs - START_US) / 1e6).toBeCloseTo(8 + 10 / 6, 2);
  await run('records.flagClipping', { id: records[0].id, channel: trace.id, isClipped: true });
  expect((await run('picks.measureAll', { eventId })).refusals[0].code).toBe('clipped');
});

test('ML is not that of the microseism, nor of the next event', async () => {
  // As above: 1000 nm of 5 Hz, here on a swell that is as large, and 6 s before a shock of ten times that.
  const burst = (s, atS) =>
    2 * Math.PI * 5000 * Math.sin(10 * Math.PI * s) * Math.exp(-((s - atS) ** 2));
  const swell = (s) => 2 * Math.PI * 0.2 * 1000 * Math.sin(0.4 * Math.PI * s);
  const samples = sampled(6000, 100, (s) => swell(s) + burst(s, 32) + 10 * burst(s, 38));
  const trace = { id: 'XX.S0..EHN', startUs: START_US, samplingRateHz: 100, samples };
  const { campaign, run } = await campaignWith([trace]);
  await run('responses.put', {
    channels: [trace.id],
    startUs: null,
    endUs: null,
    constants: SENSOR,
  });
  for (const originS of [28, 34])
    await run('picks.put', { eventId: null, picks: exactPicks(originS) });
  await run('picks.measureAll', { eventId: '1' });
  expect(campaign.get(events, '1').magnitudes?.ML).toBeCloseTo(2.04, 1);
  expect(readingsOf(campaign, '1').at(-1).extra).toEqual({ high_pass_hz: '1' });
  await run('picks.put', { eventId: null, picks: exactPicks(29.5) });
  expect((await run('picks.measureAll', { eventId: '1' })).refusals[0].code).toBe(
    'amplitude-overtaken',
  );
});

test('the window and an export get the samples of a renamed, corrected record', async () => {
  const traces = madeUpSensor('OLD', [], { lengthS: 5 });
  const { records, run } = await campaignWith(traces);
  await run('records.edit', { ids: [records[0].id], station: 'S1', clockCorrectionS: 0.123456 });
  const input = {
    stretches: [(await run('records.get', { id: records[0].id })).sensor],
    processing: {},
  };
  const expected = traces.map((trace) => ({
    ...trace,
    id: trace.id.replace('OLD', 'S1'),
    startUs: START_US + 123_456,
  }));
  expect(unpack((await run('records.samples', input)).content)[0].traces).toMatchObject(expected);
  const { content } = await run('records.export', { ...input, format: 'mseed' });
  expect(readWaveforms(sourceOf(content)).traces).toMatchObject(expected);
  const inMetres = { ...input, format: 'csv', processing: { output: 'displacement' } };
  await expect(run('records.export', inMetres)).rejects.toThrow(/no instrument response/);
});

test('Auto-pick keeps to its event in a record that holds a stronger one', async () => {
  const traces = OFFSETS.flatMap((_, at) => {
    const quakes = [40, 250].map((originS) => [
      originS + rangeKm(at) / 6,
      originS + rangeKm(at) / 3.4,
      originS ** 2 / 10,
    ]);
    return madeUpSensor(`S${at}`, quakes, { lengthS: 290, seed: at });
  });
  const { run } = await campaignWith(traces);
  const exact = exactPicks(40);
  // With one pick the event has no origin, and with five it has.
  let eventId = null;
  for (const count of [1, 5]) {
    ({ eventId } = await run('picks.put', { eventId, picks: exact.slice(0, count) }));
    const { proposals } = await run('picks.propose', { eventId });
    expect(proposals.map(({ timeUs }) => timeUs / 1e6)).toEqual(
      exact.slice(count).map(({ timeUs }) => expect.closeTo(timeUs / 1e6, 0.7)),
    );
  }
});
