import { accessSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readingsOf } from '#campaign/events';
import { RESULT_KINDS } from '#commands/results';
import { SCHEMA } from '#commands/schema';
import { connect, DATABASE_NAME } from '#store/format';
import { readPack } from '#store/pack';
import { checkCampaign } from '#store/soundness';
import { scratchFolder } from '#test/scratch';
import { openIn, openPack } from '#test/worked-campaign';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return { ...real, accessSync: vi.fn(real.accessSync) };
});

const STATES = JSON.parse(readFileSync('test/data/campaigns/format-1-history.json', 'utf8'));
/** The last two actions were undone. */
const PRESENT = STATES.length - 3;

async function upgraded() {
  const open = await openPack('format-1-history', scratchFolder());
  onTestFinished(() => open.session.close());
  return open;
}

async function stateOf(call) {
  const each = async (areas, describe) =>
    Object.fromEntries(await Promise.all(areas.map(async (area) => [area, await describe(area)])));
  return {
    events: (await call('events.list'))
      .map((one) => `${one.id} ${one.timeUs} ${one.readingCount} ${one.isStale}`)
      .join(),
    ...(await each(['inversions', 'envelopes', 'tracings'], async (area) =>
      (await call(`${area}.list`)).map(({ isStale }) => isStale).join(),
    )),
    ...(await each(
      ['coda', 'source', 'splitting'],
      async (area) => (await call(`${area}.records`)).rows[0].state,
    )),
    verdicts: (await call('splitting.records')).rows
      .map(({ summary }) => summary?.review.verdict ?? '')
      .join(),
  };
}

/** Format 1 called these stale with the same inputs: after amplitudes were measured, and when an envelope's event went. */
const MEASURED = { coda: 'current', source: 'current', splitting: 'current' };
const NOW_CURRENT = {
  2: MEASURED,
  3: MEASURED,
  4: MEASURED,
  ...Object.fromEntries([12, 13, 14, 15].map((at) => [at, { envelopes: 'false' }])),
};

async function expectState(call, at: number) {
  expect(await stateOf(call), `state ${at}`).toEqual({ ...STATES[at], ...NOW_CURRENT[at] });
}

test('format 1 keeps its undo history, and in every state what was current is current', async () => {
  const { call } = await upgraded();
  for (let at = PRESENT; at > 0; at--) {
    await expectState(call, at);
    await call('campaign.undo');
  }
  expect((await call('campaign.current')).undo).toBeNull();
  for (const at of STATES.keys()) {
    await expectState(call, at);
    await call('campaign.redo');
  }
});

test('a reference that format 1 left dangling is reported, and can be cut', async () => {
  const { call } = await upgraded();
  const notices = async () => (await call('campaign.current')).notices.map(({ text }) => text.en);
  expect(await notices()).toEqual([expect.stringContaining('an earlier version (1 in all)')]);
  const others = RESULT_KINDS.map(({ id }) => id);
  await call('results.refresh', { skip: others });
  expect(await notices()).toEqual([]);
  expect(await call('envelopes.list')).toMatchObject([{ eventId: null }]);
});

test('picks and amplitudes of format 1 are tied to their sheet, though renamed since, and record', async () => {
  const { campaign, call } = await upgraded();
  const [{ timeUs }] = readingsOf(campaign, '15');
  const { anchor } = await call('sheets.dating', { id: '1' });
  await call('sheets.redate', { id: '1', timeUs: anchor.timeUs + 60e6 });
  expect(readingsOf(campaign, '15')[0].timeUs).toBe(timeUs + 60e6);
  const { channel, onRecord } = readingsOf(campaign, '14').find(({ measured }) => measured);
  await call('records.flagClipping', { id: onRecord.recordId, channel, isClipped: true });
  expect(await call('results.stale')).toContainEqual(
    expect.objectContaining({ kind: 'amplitudes' }),
  );
});

test('format 1 on a disk that cannot be written opens, and is left as it is', async () => {
  const folder = scratchFolder();
  await readPack({ name: 'pack', path: 'test/data/campaigns/format-1-history.sootpack' }, folder);
  const before = readFileSync(join(folder, DATABASE_NAME));
  // Permissions do not bind the superuser, who runs the tests in a container.
  vi.mocked(accessSync).mockImplementationOnce(() => {
    throw new Error('EROFS');
  });
  const { session, call } = openIn(folder);
  onTestFinished(() => session.close());
  await expectState(call, PRESENT);
  await expect(call('campaign.undo')).rejects.toThrow(/Nothing was saved/);
  expect(readFileSync(join(folder, DATABASE_NAME)).equals(before)).toBe(true);
});

test('the upgrade does not pass off a damaged record of format 1 as sound', async () => {
  const folder = scratchFolder();
  await readPack({ name: 'pack', path: 'test/data/campaigns/format-1.sootpack' }, folder);
  const database = connect(join(folder, DATABASE_NAME));
  database.exec(
    "UPDATE records SET body = replace(body, 'Tectonic', 'Tectonix') WHERE collection = 'events' AND id = '1'",
  );
  database.close();
  expect(await checkCampaign(folder, SCHEMA, () => {})).toMatchObject([
    { text: { en: expect.stringContaining('1 record fails its checksum') } },
  ]);
});
