import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { readingsOf } from '#campaign/events';
import { SCHEMA } from '#commands/schema';
import { scratchFolder } from '#test/scratch';
import { makeWorkedCampaign, openCopy } from '#test/worked-campaign';

const shelf = mkdtempSync(join(tmpdir(), 'sootline-'));
export let worked: Awaited<ReturnType<typeof makeWorkedCampaign>>;
beforeAll(async () => void (worked = await makeWorkedCampaign(join(shelf, 'worked'))), 120_000);
afterAll(() => rmSync(shelf, { recursive: true, force: true }));

export function open() {
  const { session, campaign, call } = openCopy(worked.folder, join(scratchFolder(), 'copy'));
  onTestFinished(() => session.close());
  const pick = (eventId, station, phase = 'P') =>
    readingsOf(campaign, eventId).find((one) => one.station === station && one.phase === phase);
  const stale = async () =>
    Object.fromEntries((await call('results.stale')).map(({ kind, ids }) => [kind, ids]));
  const bring = async (name, content) => {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    return (await call('import.apply', { files: [session.inbox.add(path)] }))[0];
  };
  const movePick = (eventId, station, phase, byS) => {
    const old = pick(eventId, station, phase);
    return call('picks.put', { eventId, picks: [{ ...old, timeUs: old.timeUs + byS * 1e6 }] });
  };
  const redate = async (byUs, id = '1') => {
    const { anchor } = await call('sheets.dating', { id });
    await call('sheets.redate', { id, timeUs: anchor.timeUs + byUs });
  };
  const everything = () => JSON.stringify(SCHEMA.collections.map((one) => campaign.all(one)));
  return { campaign, call, pick, stale, bring, movePick, redate, everything };
}
