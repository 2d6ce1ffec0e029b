import { expect, onTestFinished, test } from 'vitest';
import { stations } from '#campaign/collections';
import { putReadings, readingsOf } from '#campaign/events';
import { verbatim } from '#core/text';
import { velocityChapter } from '#studies/anisotropy/velocity-chapter';
import { crustChapter } from '#studies/crust/chapter';
import { chapterOf } from '#test/chapter';
import { scratchFolder } from '#test/scratch';
import { openPack } from '#test/worked-campaign';

test('the report says when velocities and the crust rest on stale origins', async () => {
  const { session, campaign, call } = await openPack('format-2', scratchFolder());
  onTestFinished(() => session.close());
  const all = campaign.all(stations);
  for (const { code } of all.slice(0, 3))
    await call('velocity.report', { station: code, choices: { maxErrorKm: null } });
  const picks = readingsOf(campaign, '14');
  const { station, timeUs } = picks.find(({ phase }) => phase === 'S')!;
  const sp = { station, phase: 'Sp', timeUs: timeUs - 3e6, weightCode: 0 } as const;
  campaign.change(verbatim('Pick Sp'), (edit) => putReadings(edit, '14', [...picks, sp]));
  await call('events.locate', { id: '14' });
  const warned = () =>
    Promise.all(
      [velocityChapter, crustChapter].map(async (chapter) =>
        JSON.stringify(await chapterOf(chapter, session)).includes('are stale'),
      ),
    );
  expect(await warned()).toEqual([false, false]);
  campaign.change(verbatim('Move the stations'), (edit) => {
    for (const one of all) edit.put(stations, { ...one, latitude: one.latitude + 0.01 });
  });
  expect(await warned()).toEqual([true, true]);
});
