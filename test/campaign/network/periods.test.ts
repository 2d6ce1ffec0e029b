import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { preferredOrigins } from '#campaign/collections';
import { putReadings, readingsOf } from '#campaign/events';
import { mergeEvents } from '#campaign/import/merge-events';
import { overviewOf } from '#campaign/network/overview';
import { verbatim } from '#core/text';
import { readAnyPicks } from '#formats/any-file';
import { eventsToInvert, runStamp } from '#studies/inversion/run-inputs';
import { scratchFolder } from '#test/scratch';
import { openCopy, openIn } from '#test/worked-campaign';
import { exactReadings, smallCampaign, TRUTH } from '../location/campaign';

const EARLY = { station: 'S1', fromUs: null, toUs: TRUTH.timeUs + 5e8 };

/** In event 1 alone, S1 is half a second late and its first motion is up. */
async function lateCampaign() {
  const { campaign } = smallCampaign();
  const late = exactReadings().map((one) =>
    one.station === 'S1'
      ? { ...one, timeUs: one.timeUs + 5e5, ...(one.phase === 'P' && { polarity: 'up' }) }
      : one,
  );
  campaign.change(verbatim('Late'), (edit) => putReadings(edit, '1', late));
  const open = openIn(campaign.folder);
  onTestFinished(() => open.session.close());
  await open.call('location.relocate');
  const staleIds = async () =>
    (await open.call('events.list')).filter(({ isStale }) => isStale).map(({ id }) => id);
  return { ...open, late, staleIds };
}

test('a shift makes its events stale, reaches location and inversion, and is undone', async () => {
  const { campaign, call, late, staleIds } = await lateCampaign();
  const stamp = runStamp(campaign);
  expect(campaign.get(preferredOrigins, '1').rmsS).toBeGreaterThan(0.1);
  await call('network.putPeriod', { ...EARLY, station: 's1', shiftS: -0.5 });
  expect(await staleIds()).toEqual(['1']);
  expect(runStamp(campaign)).not.toEqual(stamp);
  expect(readingsOf(campaign, '1')).toEqual(late);
  expect(eventsToInvert(campaign)[0].readings).toMatchObject(exactReadings());

  await call('campaign.undo');
  expect([await staleIds(), runStamp(campaign)]).toEqual([[], stamp]);
  await call('campaign.redo');
  await call('results.refresh');
  await call('events.editReading', { id: '1', index: 2, weightCode: 1 });
  const { origin, arrivals, warnings, readings } = await call('events.get', { id: '1' });
  expect(origin.rmsS).toBeLessThan(0.002);
  expect(arrivals[2].residualS).toBeCloseTo(0, 2);
  expect(readings[2].timeUs).toBe(late[2].timeUs);
  expect(warnings.map(({ text }) => text.en)).toEqual([
    'A period of S1 applies: times shifted by −0.5 s.',
  ]);

  await call('stations.rename', { code: 'S1', to: 'NEW' });
  expect(await call('network.periods')).toMatchObject([{ station: 'NEW' }]);
  expect(await staleIds()).toEqual([]);
  await call('network.removePeriod', { id: '1' });
  expect(await staleIds()).toEqual(['1']);
});

test('S−P only takes the clock out, and a reversal moves no origin', async () => {
  const { call, staleIds } = await lateCampaign();
  await call('network.putPeriod', { ...EARLY, isReversed: true });
  expect(await staleIds()).toEqual([]);
  await call('network.putPeriod', { ...EARLY, id: '1', isClockUntrusted: true });
  await call('events.locate', { id: '1' });
  const { origin, arrivals } = await call('events.get', { id: '1' });
  expect(origin.rmsS).toBeLessThan(0.002);
  expect(arrivals.filter(({ station }) => station === 'S1')).toMatchObject([{ phase: 'S-P' }]);
});

test('an export has the corrected readings, and coming back it is not shifted twice', async () => {
  const { campaign, call, late } = await lateCampaign();
  await call('network.putPeriod', { ...EARLY, shiftS: -0.5, isReversed: true });
  const { content, warnings } = await call('export.text', { format: 'picks' });
  expect(warnings.map(({ code }) => code)).toContain('periods-applied');
  const [first] = await readAnyPicks({ name: 'picks.csv', bytes: Buffer.from(content) });
  expect(first.readings[2]).toMatchObject({ timeUs: exactReadings()[2].timeUs, polarity: 'down' });
  campaign.change(verbatim('Import'), (edit) => mergeEvents(edit, [first], null));
  expect(readingsOf(campaign, '1')).toEqual(late);
});

test.each([
  [{ shiftS: 0 }, /changes nothing/],
  [{ shiftS: 1, fromUs: EARLY.toUs + 1 }, /ends before it begins/],
  [{ shiftS: 1, station: 'NOPE' }, /NOPE/],
  [{ shiftS: -0.5 }, /already has this period/],
])('%o is refused', async (fields, message) => {
  const { call } = await lateCampaign();
  await call('network.putPeriod', { ...EARLY, shiftS: -0.5 });
  await expect(call('network.putPeriod', { ...EARLY, ...fields })).rejects.toThrow(message);
});

test('two people who mend one fault do not shift it twice', async () => {
  const { campaign, call } = await lateCampaign();
  const theirs = openCopy(campaign.folder, join(scratchFolder(), 'theirs'));
  onTestFinished(() => theirs.session.close());
  await call('network.putPeriod', { ...EARLY, shiftS: -0.5 });
  await theirs.call('network.putPeriod', { ...EARLY, station: 'S4', isReversed: true });
  await theirs.call('network.putPeriod', { ...EARLY, fromUs: 0, shiftS: -0.48 });
  await call('exchange.merge', { source: { folder: theirs.campaign.folder } });
  expect(await call('network.periods')).toMatchObject([
    { station: 'S1', shiftS: -0.5 },
    { station: 'S4', isReversed: true },
  ]);
});

test("a station's page has its residuals, and a study's mechanism before the other stations", async () => {
  const { campaign, call } = await lateCampaign();
  const { rows, page } = await call('network.stations', { code: 'S1' });
  expect(rows).toHaveLength(6);
  const { arrivals } = await call('events.get', { id: '1' });
  expect(page.residuals[0].residualS).toBeCloseTo(arrivals[2].residualS, 3);
  const { points } = await call('network.travelTimes');
  const near = points.find((one) => one.eventId === '2' && one.station === 'S0');
  expect(near.timeS).toBeCloseTo(10 / 6, 2);
  expect((await call('network.travelTimes', { fromKm: 50 })).count).toBe(0);

  const motions = ['1', '2'].map((eventId) => ({ eventId, polarity: 'up', expected: 'up' }));
  const survey = {
    residuals: new Map(),
    lags: new Map(),
    proposals: [],
    motions: new Map([['S1', motions]]),
  };
  const studies = [{ expectedMotions: () => (eventId) => (eventId === '1' ? 'down' : null) }];
  const withStudy = Object.create(campaign, { schema: { value: { studies } } });
  expect(overviewOf(withStudy, survey, 'S1').page.motions).toMatchObject([
    { agrees: false, with: 'mechanism' },
    { agrees: true, with: 'stations' },
  ]);
});
