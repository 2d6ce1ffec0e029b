import { describe, expect, test } from 'vitest';
import { readingsOf } from '#campaign/events';
import { envelopes } from '#studies/paper/collections';
import { open, worked } from './open';

describe('a rejected event', () => {
  const studied = async (call) => ({
    catalogue: (await call('catalogue.events')).events.map(({ id }) => id),
    picks: (await call('export.text', { format: 'nordic' })).content,
    paths: await call('coda.study'),
  });

  test('makes stale what rested on it, until it is taken back', async () => {
    const { call, stale } = open();
    const ids = [worked.recorded[0]];
    await call('events.setStatus', { ids, status: 'rejected' });
    expect(await stale()).toMatchObject({ codas: ids, splitting: ids });
    expect(await call('inversions.list')).toMatchObject([{ isStale: true }]);
    await call('events.setStatus', { ids, status: 'confirmed' });
    expect(await stale()).toEqual({});
  });

  test('counts for no more than a deleted one, and only QuakeML carries it', async () => {
    const { campaign, call } = open();
    const ids = [worked.recorded[0], worked.paperEvent];
    const before = await studied(call);
    await call('events.setStatus', { ids, status: 'rejected' });
    const rejected = await studied(call);
    for (const part of Object.keys(before)) expect(rejected[part], part).not.toEqual(before[part]);
    const { warnings } = await call('export.text', { format: 'nordic' });
    expect(warnings.map(({ code }) => code)).toContain('rejected-left-out');
    const { content } = await call('export.text', { format: 'quakeml' });
    expect(content.match(/>not existing</g)).toHaveLength(2);
    expect(content).toContain('<evaluationMode>automatic</evaluationMode><evaluationStatus>');
    for (const id of campaign.ids(envelopes)) await call('envelopes.remove', { id });
    await call('events.remove', { ids });
    expect(await studied(call)).toEqual(rejected);
  });
});

test('an outlined coda follows its event into a merge', async () => {
  const { campaign, call } = open();
  const { paperEvent } = worked;
  const indices = [...readingsOf(campaign, paperEvent).keys()].slice(0, 8);
  const { id } = await call('events.split', { id: paperEvent, indices });
  await call('events.merge', { ids: [id, paperEvent] });
  expect(campaign.all(envelopes)).toMatchObject([{ eventId: id }]);
});
