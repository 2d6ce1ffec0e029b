import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { origins, originSets, preferredOrigins } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { COMMANDS } from '#commands/index';
import { SCHEMA } from '#commands/schema';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { findLooseReferences } from '#store/loose-references';
import { relocationChapter } from '#studies/relocation/chapter';
import { faultTables, faultTraces, madeUpFault, scoreAgainst } from '#test/made-up-fault';
import { scratchFolder, scratchSession } from '#test/scratch';

const fault = madeUpFault({ count: 12, lengthKm: 0.6, stationCount: 7, sShare: 1 });

async function opened(more = {}) {
  const [session, folder] = [scratchSession(), scratchFolder()];
  const call = (name, input = {}) => runCommand(COMMANDS[name], input, session);
  const add = (files) =>
    call('import.apply', {
      files: Object.entries(files).map(([name, content]) => {
        writeFileSync(join(folder, name), content);
        return session.inbox.add(join(folder, name));
      }),
    });
  await add({ ...faultTables(fault), ...more });
  const result = () => call('relocation.result');
  const missKm = async () =>
    scoreAgainst(
      fault.truth,
      (await result()).events.map(({ origin }) => origin),
    ).missKm;
  return { campaign: session.campaign, call, add, result, missKm };
}

test('the result is a set of origins, which adopting leaves current and going back leaves whole', async () => {
  const { campaign, call, result } = await opened();
  const before = campaign.all(preferredOrigins);
  const { setId, relocated } = await call('relocation.run');
  expect([relocated, campaign.all(preferredOrigins)]).toEqual([12, before]);
  expect((await call('origins.compare', { first: null, second: setId })).shifts).toHaveLength(12);
  await call('relocation.adopt');
  expect(await result()).toMatchObject({ adopted: 12, isStale: false });
  expect(await call('results.stale')).toEqual([]);

  const first = campaign.all(origins, `${setId}/`);
  const again = await call('relocation.run');
  expect(campaign.all(preferredOrigins)).toEqual(
    first.map((one) => ({ ...one, setId: again.setId })),
  );
  expect(campaign.has(originSets, setId)).toBe(false);
  await call('relocation.revert');
  expect(campaign.all(preferredOrigins)).toEqual(before);

  await call('origins.renameSet', { setId: again.setId, name: 'To keep' });
  await call('relocation.run');
  expect(campaign.all(originSets).map(({ name }) => name)).toContain('To keep');
  expect(JSON.stringify(relocationChapter(campaign))).toContain('12 of 12 relocated');
});

test('it goes stale with what it rests on, and not with a name', async () => {
  const { campaign, call, add, result } = await opened();
  await call('relocation.run');
  await call('relocation.adopt');
  const [pick] = readingsOf(campaign, '3');
  const changes = [
    () => call('picks.put', { eventId: '3', picks: [{ ...pick, timeUs: pick.timeUs + 1e4 }] }),
    () => call('events.remove', { ids: ['5'] }),
    () => call('location.configure', { settings: { useElevation: false } }),
    () => call('relocation.configure', { settings: { neighbours: 5 } }),
    () => add({ 'dt.cc': fault.correlations() }),
    () => add({ mseed: writeMiniseed(faultTraces(fault).slice(0, 1)).bytes }),
  ];
  for (const change of changes) {
    await change();
    expect((await result()).isStale, String(change)).toBe(true);
    expect(findLooseReferences(campaign, SCHEMA.collections)).toEqual([]);
    campaign.step('undo');
    expect((await result()).isStale, String(change)).toBe(false);
  }
  await call('events.rename', { id: '2', to: 'second' });
  await call('stations.rename', { code: 'ST0', to: 'ZERO' });
  expect((await result()).isStale).toBe(false);
  await changes[1]();
  await call('results.refresh');
  expect(await result()).toMatchObject({ isStale: false, adopted: 11 });
});

test('an imported dt.cc is used under the names that events and stations had, until it is left out', async () => {
  const { call, result, missKm } = await opened({ 'dt.cc': fault.correlations() });
  await call('events.rename', { id: '2', to: 'second' });
  await call('stations.rename', { code: 'ST0', to: 'ZERO' });
  await call('relocation.run');
  expect((await result()).warnings).toEqual([]);
  expect(await missKm()).toBeLessThan(0.015);
  const [{ id }] = (await call('relocation.setup')).files;
  await call('relocation.useFile', { id, isUsed: false });
  await call('relocation.run');
  expect(await missKm()).toBeGreaterThan(0.05);
});

test("the campaign's waveforms sharpen it, make families, and are written as a dt.cc", async () => {
  const traces = faultTraces(fault, { kindOf: (event) => Number(event === 11) });
  const { call, result, missKm } = await opened({ mseed: writeMiniseed(traces).bytes });
  await call('relocation.run');
  const { families, events } = await result();
  expect(families).toEqual([{ number: 1, count: 11, coefficient: expect.closeTo(0.98, 1) }]);
  const alike = events.slice(0, 11).map(({ origin }) => origin);
  expect(scoreAgainst(fault.truth, alike).missKm).toBeLessThan(0.01);
  expect(await missKm()).toBeLessThan(0.1);

  const { overlay, stations } = await call('relocation.family', { family: 1 });
  const topsS = overlay.traces.map(
    ({ samples, startS }) =>
      startS + samples.indexOf(Math.max(...samples.slice(0, 100))) / overlay.rateHz,
  );
  expect([stations.length, topsS.length]).toEqual([7, 11]);
  expect(Math.max(...topsS) - Math.min(...topsS)).toBeLessThan(0.012);

  const { content } = await call('relocation.export', { file: 'dt.cc' });
  const other = await opened({ 'dt.cc': content });
  await other.call('relocation.run');
  expect(await other.missKm()).toBeCloseTo(await missKm(), 2);
});
