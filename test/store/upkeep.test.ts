import { describe, expect, test } from 'vitest';
import { events, readings } from '#campaign/collections';
import { putReadings } from '#campaign/events';
import { listEvents } from '#campaign/location/event-list';
import { countContents } from '#campaign/summary';
import { openFolder } from '#commands/schema';
import { verbatim } from '#core/text';
import { Journal } from '#store/journal';
import { exactReadings, smallCampaign, TRUTH } from '../campaign/location/campaign';

const LABEL = verbatim('Edit');
const keptUpIn = (campaign) => ({
  rows: listEvents(campaign),
  counts: countContents(campaign),
  ids: campaign.mentioning(readings, ['"isExcluded"']),
});

function expectAsIfOpenedNow(campaign) {
  const fresh = openFolder(campaign.folder);
  expect(keptUpIn(campaign)).toEqual(keptUpIn(fresh));
  fresh.close();
}

describe('what is kept up between edits', () => {
  test('an edit renews the row of its event, and no other', async () => {
    const { campaign, run } = smallCampaign();
    await run('location.relocate');
    const before = keptUpIn(campaign).rows;
    await run('events.editReading', { id: '2', index: 0, isExcluded: true });
    expect(listEvents(campaign).map((row, at) => row === before[at])).toEqual([true, false, true]);
    expectAsIfOpenedNow(campaign);
  });

  test('events of one time keep their order through edits, renames, deletions and undos', async () => {
    const { campaign, run } = smallCampaign();
    keptUpIn(campaign);
    campaign.change(LABEL, (edit) => {
      for (const id of ['9', '7', '8']) putReadings(edit, id, exactReadings(TRUTH.timeUs + 5e8));
    });
    for (const step of [
      () => run('events.describe', { id: '7', type: 'B' }),
      () => run('events.rename', { id: '9', to: 'Z' }),
      () => run('events.remove', { ids: ['7'] }),
      ...Array(3).fill(() => campaign.step('undo')),
    ]) {
      await step();
      expectAsIfOpenedNow(campaign);
    }
    expect(listEvents(campaign).map(({ id }) => id)).toEqual(['1', '9', '7', '8', '2', '3']);
  });

  test('it forgets what an action wrote before it failed', () => {
    const { campaign } = smallCampaign();
    const failing = (edit) => {
      putReadings(edit, '4', [{ ...exactReadings()[0], isExcluded: true }]);
      expect(keptUpIn(campaign).ids).toEqual(['4']);
      throw new Error('Refused');
    };
    expect(() => campaign.change(LABEL, failing)).toThrow('Refused');
    expectAsIfOpenedNow(campaign);
  });

  test('it sees what another connection writes', () => {
    const { campaign } = smallCampaign();
    keptUpIn(campaign);
    const other = openFolder(campaign.folder);
    other.change(LABEL, (edit) => edit.remove(events, '1'));
    other.close();
    expect(listEvents(campaign).map(({ id }) => id)).toEqual(['2', '3']);
  });

  test('a journal names every write since a mark, or says that it cannot', () => {
    const journal = new Journal();
    for (let id = 0; id < 50_000; id++) journal.note('events', String(id));
    expect(journal.since(0)).toBeUndefined();
    expect([...journal.since(49_998)(events)]).toEqual(['49998', '49999']);
    const { mark } = journal;
    journal.break();
    expect(journal.since(mark)).toBeUndefined();
  });
});
