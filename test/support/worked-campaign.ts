import { cpSync } from 'node:fs';
import { events } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { records } from '#campaign/records/collections';
import { Session } from '#campaign/session';
import { COMMANDS } from '#commands/index';
import { openFolder } from '#commands/schema';
import { InlinePool } from '#jobs/pool';
import { readPack } from '#store/pack';
import { codaResults } from '#studies/coda/collections';
import { builtDemo } from './built-demo';

/** A session on a campaign, whose commands are called by name and answer in JSON. The caller closes it. */
export function openIn(folder: string) {
  const session = new Session(new InlinePool());
  session.use(openFolder(folder));
  const call = async (name: string, input = {}) =>
    JSON.parse(JSON.stringify((await runCommand(COMMANDS[name], input, session)) ?? null));
  return { session, campaign: session.campaign!, call };
}

export async function openPack(name: string, folder: string) {
  await readPack({ name, path: `test/data/campaigns/${name}.sootpack` }, folder);
  return openIn(folder);
}

export function openCopy(folder: string, copy: string) {
  cpSync(folder, copy, { recursive: true });
  return openIn(copy);
}

/**
 * Makes the demo cut down to a few events, with every kind of result current: two events have
 * records and amplitudes, one has an envelope and picks on the sheet, and one is on the cassette.
 */
export async function makeWorkedCampaign(folder: string) {
  const { session, campaign, call } = openCopy(builtDemo(), folder);
  const recorded = campaign.ids(codaResults).slice(0, 2);
  const [envelope] = await call('envelopes.list');
  for (const { id } of await call('sheets.list'))
    if (id !== envelope.sheetId) await call('sheets.remove', { id });
  const [sheet] = await call('sheets.list');
  for (const step of ['split', 'correctClock', 'tie']) await call(`cassettes.${step}`, { id: '1' });
  const trigger = campaign.all(records).find(({ cassetteId, eventId }) => cassetteId && eventId);
  const kept = new Set([
    ...recorded,
    envelope.eventId,
    trigger.eventId,
    ...campaign.ids(events).slice(0, 6),
  ]);
  await call('events.remove', { ids: campaign.ids(events).filter((id) => !kept.has(id)) });
  const onPaper = readingsOf(campaign, envelope.eventId)
    .filter(({ station, phase }) => station === sheet.station && /^[PS]$/.test(phase))
    .map((pick) => ({ ...pick, source: 'paper', extra: { sheet: sheet.name } }));
  await call('picks.put', { eventId: envelope.eventId, picks: onPaper });
  const channel = trigger.channels[0].id;
  const onTape = {
    station: trigger.station,
    phase: 'P',
    weightCode: 0,
    source: 'digital',
    channel,
  };
  const { timeUs } = readingsOf(campaign, trigger.eventId).find(
    ({ station, phase }) => station === trigger.station && phase === 'P',
  );
  await call('picks.put', { eventId: trigger.eventId, picks: [{ ...onTape, timeUs }] });
  for (const eventId of recorded) await call('picks.measureAll', { eventId });
  await call('results.refresh');
  await call('source.attenuationFromCoda', { windowS: 20 });
  await call('results.refresh');
  campaign.forgetHistory();
  await session.close();
  return { folder, recorded, paperEvent: envelope.eventId, sheet, trigger };
}
