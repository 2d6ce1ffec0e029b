import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { models, preferredOrigins, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { records, responses } from '#campaign/records/collections';
import { COMMANDS } from '#commands/index';
import { distanceKm } from '#core/geodesy';
import { text } from '#core/text';
import { DEMO_LAYOUT } from '#studies/cassettes/demo';
import { CASSETTE_SENSOR } from '#studies/cassettes/method/made-up-cassette';
import { madeUpBox } from '#test/made-up-cassettes';
import { scratchFolder, scratchSession } from '#test/scratch';

test('raw dumps go through layout, split, mending, clock and picks to the true hypocentre', async () => {
  const { scenario, event, box } = madeUpBox();
  const session = scratchSession();
  const campaign = session.campaign!;
  const run = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  campaign.change(text('', ''), (edit) => {
    for (const station of scenario.stations) edit.put(stations, station);
    edit.put(models, { ...scenario.trueModel, id: '1', name: 'True' });
  });
  for (const { station, bytes, checks } of box) {
    const path = join(scratchFolder(), 'dump');
    writeFileSync(path, bytes);
    const token = session.inbox.add(path);
    const [id, again] = await run('cassettes.add', { files: [token, token] });
    expect(again).toBe(id);
    await run('cassettes.editLayout', { id, layout: DEMO_LAYOUT });
    await run('cassettes.editCard', { id, card: { station, checks, sensor: CASSETTE_SENSOR } });
    await run('cassettes.split', { id });
    const own = campaign.all(records).filter(({ cassetteId }) => cassetteId === id);
    expect(own.map(({ isNoise }) => isNoise)).toEqual([true, true, false]);
    expect(await run('records.despike', { ids: own.map((one) => one.id) })).toBe(12);
    for (const step of ['flagClips', 'correctClock', 'tie']) await run(`cassettes.${step}`, { id });
  }
  const [{ id: eventId, stationCount }, ...others] = await run('records.events');
  expect([stationCount, others]).toEqual([5, []]);
  const { proposals } = await run('picks.propose', { eventId });
  await run('picks.put', { eventId, picks: proposals });
  const origin = campaign.get(preferredOrigins, eventId);
  expect(distanceKm(origin, event.truth)).toBeLessThan(0.2);
  expect(Math.abs(origin.depthKm - event.truth.depthKm)).toBeLessThan(0.5);
  expect(Math.abs(origin.timeUs - event.truth.timeUs)).toBeLessThan(0.08e6);

  // The first clock is 1.35 s slow at the event. Its picks stay on their samples.
  const firstPickUs = () =>
    readingsOf(campaign, eventId).find(({ station }) => station === 'ARL')!.timeUs;
  const correctedUs = firstPickUs();
  await run('cassettes.correctClock', { id: '1', isOn: false });
  expect((correctedUs - firstPickUs()) / 1e6).toBeCloseTo(1.35, 2);
  await run('cassettes.correctClock', { id: '1' });
  expect(firstPickUs()).toBe(correctedUs);

  await expect(run('cassettes.editLayout', { id: '1', layout: { valueBits: 11 } })).rejects.toThrow(
    /Take back the split/,
  );
  await run('cassettes.split', { id: '1', isOn: false });
  expect([campaign.count(records), campaign.count(responses)]).toEqual([12, 4]);
  await run('events.remove', { ids: [eventId] });
  expect(campaign.all(records).filter((record) => record.eventId)).toEqual([]);
});
