import { expect, test } from 'vitest';
import { putReadings, readingsOf } from '#campaign/events';
import { verbatim } from '#core/text';
import { readModelJson } from '#formats/models/model-json';
import { readEnvelope } from '#studies/paper/formats/envelope-table';
import { open, worked } from './open';

test('exports and the report name stale and failed origins, and stale magnitudes', async () => {
  const { call, campaign, movePick } = open();
  const doubts = async (format) =>
    (await call('export.text', { format })).warnings
      .map(({ code }) => code)
      .filter((code) => /^(stale|failed)-/.test(code));
  expect(await doubts('quakeml')).toEqual([]);
  const [moved] = worked.recorded;
  const failed = (await call('events.list')).find(({ id }) => !worked.recorded.includes(id)).id;
  campaign.change(verbatim('Cut'), (edit) =>
    putReadings(edit, failed, readingsOf(campaign, failed).slice(0, 1)),
  );
  await call('results.refresh', { skip: ['inversions'] });
  for (const { station } of readingsOf(campaign, moved).filter(({ phase }) => phase === 'S'))
    await movePick(moved, station, 'S', 0.1);
  campaign.change(verbatim('Move'), (edit) =>
    putReadings(edit, moved, readingsOf(campaign, moved).slice(1)),
  );
  for (const format of ['events', 'quakeml', 'nordic', 'summary-cards', 'velest-events'])
    expect(await doubts(format)).toEqual(['stale-origins', 'failed-origins', 'stale-magnitudes']);
  for (const { content } of [
    await call('export.text', { format: 'events' }),
    await call('catalogue.export', { format: 'csv' }),
  ]) {
    const lines = content.split('\n');
    expect(lines[0]).toMatch(/,stale,location_failure$/);
    expect(lines.find((line) => line.startsWith(`${moved},`))).toMatch(/,origin [\w ]*mw/);
  }
  expect((await call('inversions.export', { id: '1', part: 'model' })).content).toMatch(
    /,vs_posterior_error_km_s,stale\n/,
  );
  expect((await call('inversions.export', { id: '1', part: 'cells' })).content).toMatch(
    /^.*,stale\n.*,yes\n/,
  );
  const json = (await call('inversions.export', { id: '1', part: 'json' })).content;
  expect(JSON.parse(json).stale).toBe('yes');
  expect(readModelJson({ name: 'a.json', bytes: Buffer.from(json) }).layers).toEqual(
    JSON.parse(json).layers,
  );
  const { warnings } = await call('export.file', { format: 'quakeml' });
  expect(warnings.map(({ code }) => code)).toContain('stale-origins');
  const vtk = (await call('inversions.export', { id: '1', part: 'vtk' })).content;
  expect(Buffer.from(vtk).toString().split('\n')[1]).toMatch(/; stale: yes$/);
  expect((await call('report.file', { format: 'html' })).content).toContain('>failed<');
});

test("a stale envelope's export says so, and is still read", async () => {
  const { call, movePick } = open();
  const [{ id, eventId }] = await call('envelopes.list');
  const exported = async () => (await call('envelopes.export', { id })).content;
  const read = (content) => readEnvelope({ name: 'a.csv', bytes: Buffer.from(content) });
  const fresh = await exported();
  expect(fresh).not.toContain('stale');
  await movePick(eventId, worked.sheet.station, 'P', 0.2);
  await call('location.relocate');
  const stale = await exported();
  expect(stale).toMatch(/^.*,stale\n.*,yes\n/);
  expect(await read(stale)).toEqual(await read(fresh));
});

test('a comparison and the crust say which of their origins are stale', async () => {
  const { call, campaign, pick } = open();
  const [eventId] = worked.recorded;
  const s = readingsOf(campaign, eventId).find(({ phase }) => phase === 'S');
  const sp = { ...pick(eventId, s.station, 'S'), phase: 'Sp', timeUs: s.timeUs - 0.3e6 };
  await call('picks.put', { eventId, picks: [sp] });
  const { setId } = await call('location.relocate');
  const staleShifts = async (first, second) =>
    (await call('origins.compare', { first, second })).shifts.flatMap((one) =>
      one.isStale ? one.eventId : [],
    );
  const staleSp = async () =>
    (await call('crust.results')).stations.flatMap(({ readings }) =>
      readings.filter((one) => one.isStale).map(({ event }) => event),
    );
  expect([await staleShifts(setId, null), await staleSp()]).toEqual([[], []]);
  const { settings } = await call('location.setup');
  await call('location.configure', { settings: { ...settings, sWeight: 0.3 } });
  expect(await staleShifts(setId, null)).toContain(eventId);
  expect(await staleSp()).toContain(eventId);
  expect(await staleShifts(setId, setId)).toEqual([]);
  const { content } = await call('crust.export', { table: 'stations' });
  expect(content).toMatch(new RegExp(`,stale_readings,.*\\n(.*\\n)*${s.station},.*,1,,,yes\\n`));
});
