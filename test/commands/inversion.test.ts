import { expect, test } from 'vitest';
import { currentModel, putReadings } from '#campaign/catalogue';
import { models, preferredOrigins, stations } from '#campaign/collections';
import { runCommand } from '#commands/command';
import { COMMANDS } from '#commands/index';
import { median } from '#core/statistics';
import { verbatim } from '#core/text';
import { readLayers } from '#formats/tables/layers';
import { madeUpStudy, scaledLayers, TRUE_LAYERS } from '#test/made-up-inversion';
import { scratchSession } from '#test/scratch';

function studySession() {
  const session = scratchSession();
  const { campaign } = session;
  const study = madeUpStudy({ count: 30 });
  campaign.change(verbatim('Fill'), (edit) => {
    for (const station of study.stations) edit.put(stations, station);
    for (const { id, readings } of study.events) putReadings(edit, id, readings);
    edit.put(models, { id: '1', name: 'Start', layers: scaledLayers(TRUE_LAYERS, 1.05) });
  });
  const call = (name, input = {}, control = {}) =>
    runCommand(COMMANDS[name], input, session, control);
  return { campaign, study, call };
}

test('adopting a run relocates in its model, and one undo takes that back', async () => {
  const { campaign, call } = studySession();
  const { id } = await call('inversions.run');
  expect(campaign.count(preferredOrigins)).toBe(0);
  expect(await call('inversions.adopt', { id, name: 'Better' })).toMatchObject({ located: 30 });
  expect(currentModel(campaign).corrections).toHaveLength(12);
  expect(median(campaign.all(preferredOrigins).map(({ rmsS }) => rmsS))).toBeLessThan(0.035);
  expect((await call('inversions.list'))[0].isStale).toBe(false);
  campaign.step('undo');
  expect(campaign.all(models).map(({ name }) => name)).toEqual(['Start']);
  expect(currentModel(campaign).name).toBe('Start');
  expect(campaign.count(preferredOrigins)).toBe(0);
});

test('a changed pick makes a run stale, and repeating it gives a fresh one', async () => {
  const { campaign, study, call } = studySession();
  const { id } = await call('inversions.run', { settings: { iterations: 1 } });
  campaign.change(verbatim('Edit'), (edit) =>
    putReadings(edit, '1', study.events[0].readings.slice(1)),
  );
  await call('inversions.repeat', { id });
  expect(await call('inversions.list')).toMatchObject([
    { isStale: true },
    { isStale: false, settings: { iterations: 1 }, startModel: { name: 'Start' } },
  ]);
});

test('a run that is cancelled after an iteration leaves nothing', async () => {
  const { campaign, call } = studySession();
  const { revision } = campaign;
  const control = new AbortController();
  const report = ({ detail }) => detail?.rmsSByIteration.length === 2 && control.abort();
  await expect(call('inversions.run', {}, { signal: control.signal, report })).rejects.toThrow(
    /abort/,
  );
  expect(campaign.revision).toBe(revision);
});

test('an exported model reads back as layers', async () => {
  const { call } = studySession();
  const { id } = await call('inversions.run');
  const { content } = await call('inversions.export', { id, part: 'model' });
  const layers = await readLayers({ name: 'model.csv', bytes: new TextEncoder().encode(content) });
  const { model } = await call('inversions.get', { id });
  expect(layers.map(({ vsKmS }) => vsKmS)).toEqual(
    model.layers.map(({ vsKmS }) => expect.closeTo(vsKmS, 3)),
  );
});
