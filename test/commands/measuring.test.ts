import { expect, test } from 'vitest';
import { events, models, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import type { EventRecord } from '#campaign/event-records/method/plan';
import { putReadings, readingsOf } from '#campaign/events';
import { keepTraces, putResponses, putTraces } from '#campaign/records/store';
import { COMMANDS } from '#commands/index';
import { pointAtOffset } from '#core/geodesy';
import { bareOrigin } from '#core/origin';
import { Random } from '#core/random';
import { verbatim } from '#core/text';
import { anisotropyChapter } from '#studies/anisotropy/chapter';
import { listCatalogue } from '#studies/catalogue/listing';
import { codaChapter } from '#studies/coda/chapter';
import { sourceChapter } from '#studies/source/chapter';
import { putGivenOrigin } from '#test/given-origin';
import { brunePulse, GEOPHONE, madeUpCoda, ORIGIN_US, recordOf } from '#test/made-up-records';
import { madeUpSplit, S_US } from '#test/made-up-splits';
import { scratchSession } from '#test/scratch';

const PULSE = brunePulse({ mw: 3, cornerHz: 5, distanceKm: 20, q: () => 300 }, new Random(1));
const CODA = madeUpCoda({ q0: 60, exponent: 0.7, model: 'sato', distanceKm: 16 }, new Random(2));
const LABEL = verbatim('Fill');

/** A campaign of one event, with that record at station ONE. */
async function campaignOf({ traces, arrivals, path, channelIds }: EventRecord) {
  const session = scratchSession();
  const campaign = session.campaign!;
  const kept = await keepTraces({ campaign, pool: session.pool }, 'made-up.mseed', traces);
  const origin = bareOrigin({ ...path!.source, timeUs: arrivals.originUs });
  campaign.change(LABEL, (edit) => {
    edit.put(stations, { code: 'ONE', latitude: 18, longitude: -102, elevationM: 0 });
    putReadings(edit, '1', [
      { station: 'ONE', phase: 'P', timeUs: arrivals.pUs, weightCode: 0 },
      { station: 'ONE', phase: 'S', timeUs: arrivals.sUs, weightCode: 2 },
    ]);
    putGivenOrigin(edit, '1', origin);
    putTraces(edit, kept);
    putResponses(
      edit,
      channelIds.map((id) => ({ ...GEOPHONE, id, startUs: null, endUs: null })),
    );
  });
  const call = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  return { campaign, call, origin };
}

test.each(['coda', 'source', 'splitting'])(
  '%s results go stale with a moved pick or a new origin, and go with their event',
  async (area) => {
    const { campaign, call, origin } = await campaignOf(area === 'coda' ? CODA : PULSE);
    const state = async () => (await call(`${area}.records`)).rows.map((row) => row.state).join();
    expect(await state()).toBe('new');
    const changes = [
      (edit) =>
        putReadings(
          edit,
          '1',
          readingsOf(campaign, '1').map((pick) => ({ ...pick, timeUs: pick.timeUs + 10_000 })),
        ),
      (edit) => putGivenOrigin(edit, '1', { ...origin, depthKm: origin.depthKm + 1 }),
    ];
    for (const change of changes) {
      expect(await call(`${area}.measure`)).toEqual({ eventCount: 1 });
      expect(await state()).toBe('current');
      campaign.change(LABEL, change);
      expect(await state()).toBe('stale');
    }
    const stored = { name: area === 'splitting' ? 'splitResults' : `${area}Results` };
    expect(campaign.count(stored)).toBe(1);
    await call('events.remove', { ids: ['1'] });
    expect(campaign.count(stored)).toBe(0);
  },
);

test('Mw goes to the catalogue; a model set by hand outlasts a new measurement', async () => {
  const { campaign, call } = await campaignOf(PULSE);
  const mw = () => campaign.get(events, '1').magnitudes?.Mw;
  await call('source.measure');
  expect(mw()).toBe(3);
  expect(listCatalogue(campaign).events[0].values).toMatchObject({
    mw: 3,
    corner_hz: expect.closeTo(5, 1),
    corner_poorly_bound: 0,
  });

  const [{ plateauMS, cornerHz, tStarS }] = (await call('source.summary')).fits;
  const spectrum = { eventId: '1', spectrumId: 'XX.ONE..EH' };
  await call('source.review', {
    ...spectrum,
    model: { plateauMS: plateauMS * 10 ** 1.5, cornerHz, tStarS },
    isExcluded: false,
  });
  await call('source.measure', { eventIds: ['1'] });
  expect(mw()).toBe(4);
  await call('source.review', { ...spectrum, model: null, isExcluded: true });
  expect(mw()).toBeUndefined();
});

test('without an S pick the predicted time is used, and the result says so', async () => {
  const { campaign, call } = await campaignOf(PULSE);
  campaign.change(LABEL, (edit) => putReadings(edit, '1', readingsOf(campaign, '1').slice(0, 1)));
  await call('source.measure');
  expect((await call('source.summary')).fits).toMatchObject([
    { isSPicked: false, mw: expect.closeTo(3, 1) },
  ]);
});

test('a path that is left out stays so when it is measured again, and gives no Q(f)', async () => {
  const { call } = await campaignOf(CODA);
  await call('coda.measure');
  const [{ key }] = await call('coda.study');
  await call('coda.changePaths', { keys: [key], isExcluded: true, group: 'North' });
  await call('coda.measure', { eventIds: ['1'] });
  expect(await call('coda.study')).toMatchObject([{ isExcluded: true, group: 'North' }]);
  await expect(call('source.attenuationFromCoda', { windowS: 20 })).rejects.toThrow(/No station/);
});

test("a station's Q(f) is taken from its codas, unless it was typed, and makes its spectra stale", async () => {
  const { campaign, call } = await campaignOf(CODA);
  await expect(call('source.attenuationFromCoda', { windowS: 20 })).rejects.toThrow(
    /Measure the codas/,
  );
  await Promise.all([call('coda.measure'), call('source.measure')]);
  await call('source.attenuationFromCoda', { windowS: 20 });
  const {
    attenuations: [law],
    rows,
  } = await call('source.records');
  expect((law.q0 * 8 ** law.exponent) / (60 * 8 ** 0.7)).toBeCloseTo(1, 0.7);
  expect(rows[0].state).toBe('stale');
  await call('source.setAttenuation', { station: 'ONE', attenuation: { q0: 99, exponent: 0.5 } });
  expect(await call('source.attenuationFromCoda', { windowS: 20 })).toEqual({ count: 0 });
  expect(JSON.stringify(codaChapter(campaign))).toContain('Sato');
  expect(JSON.stringify(sourceChapter(campaign))).toContain('1 of 1 are stale');
});

test('a split record is selected by its ray, turned with its sensor, and overruled in review', async () => {
  const truth = {
    frequencyHz: 9,
    fastDeg: 40,
    delayS: 0.07,
    polarizationDeg: 85,
    azimuthsDeg: [20, 110],
  };
  const traces = madeUpSplit(truth, new Random(3)).map((trace) => ({
    ...trace,
    id: trace.id.replace('CRK', 'ONE'),
    startUs: trace.startUs - S_US + ORIGIN_US + 5e6,
  }));
  const { campaign, call, origin } = await campaignOf(recordOf(traces, 16));
  const key = { eventId: '1', sensor: 'XX.ONE..EH' };
  const measured = async () => (
    await call('splitting.measure'),
    (await call('splitting.records')).rows[0].summary
  );
  expect(await measured()).toMatchObject({
    answer: { fastDeg: expect.closeTo(20, -1) },
    objections: [],
  });
  await call('splitting.turnSensor', { sensor: key.sensor, northDeg: 20 });
  expect((await measured()).answer.fastDeg).toBeCloseTo(40, -1);
  expect(JSON.stringify(structuredClone(anisotropyChapter(campaign)))).toMatch(
    /"ONE","1","0","(39|40|41)"/,
  );

  campaign.change(LABEL, (edit) =>
    putGivenOrigin(edit, '1', { ...origin, ...pointAtOffset(origin, { eastKm: 16, northKm: 0 }) }),
  );
  expect(await measured()).toMatchObject({
    incidenceDeg: expect.closeTo(45, 0),
    objections: [{ code: 'outside-shear-wave-window' }],
  });
  await call('splitting.review', {
    ...key,
    review: { verdict: 'accepted', window: { fromS: -0.3, toS: 0.5 } },
  });
  expect(await measured()).toMatchObject({
    objections: [],
    splitting: { window: { fromS: -0.3, toS: 0.5 } },
  });
});

test('head waves give the velocity of their refractor, and direct waves none', async () => {
  const { campaign, call, origin } = await campaignOf(PULSE);
  const layers = [
    { topKm: 0, vpKmS: 6, vsKmS: 3.5 },
    { topKm: 30, vpKmS: 8, vsKmS: 4.6 },
  ];
  // From 20 km down, over a refractor that is truly 8.2 km/s, with the model's delay time.
  const travelS = 300 / 8.2 + 40 * Math.sqrt(1 / 36 - 1 / 64);
  campaign.change(LABEL, (edit) => {
    edit.put(models, { id: '1', name: 'Two layers', layers });
    putReadings(edit, '2', [
      { station: 'ONE', phase: 'P', timeUs: ORIGIN_US + Math.round(1e6 * travelS), weightCode: 0 },
    ]);
    putGivenOrigin(edit, '2', {
      ...origin,
      ...pointAtOffset(origin, { eastKm: 0, northKm: -300 }),
    });
  });
  expect(
    await call('velocity.passages', { station: 'ONE', wave: 'P', maxErrorKm: null }),
  ).toMatchObject([
    {
      event: '1',
      headWaveKmS: null,
      incidenceDeg: expect.closeTo(0),
      residualS: expect.closeTo(20 / 5.6 - 20 / 6),
    },
    {
      event: '2',
      headWaveKmS: expect.closeTo(8.2, 2),
      refractorKmS: expect.closeTo(8, 2),
      backAzimuthDeg: expect.closeTo(180),
      incidenceDeg: expect.closeTo(48.59, 1),
    },
  ]);

  const [pick] = readingsOf(campaign, '2');
  const disputed = [pick, { ...pick, channel: 'SHZ', timeUs: pick.timeUs + 3e6 }];
  campaign.change(LABEL, (edit) => putReadings(edit, '2', disputed));
  expect(
    await call('velocity.passages', { station: 'one', wave: 'P', maxErrorKm: null }),
  ).toMatchObject([{ event: '1' }]);
});
