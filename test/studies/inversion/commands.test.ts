import { expect, test } from 'vitest';
import { models, preferredOrigins, stations } from '#campaign/collections';
import { INTERRUPTED, runCommand } from '#campaign/command';
import { currentModel, putReadings } from '#campaign/events';
import { COMMANDS } from '#commands/index';
import { median, sampleDeviation } from '#core/statistics';
import { verbatim } from '#core/text';
import { readLayers } from '#formats/table/kinds/layers';
import { inversionResults, inversionRuns } from '#studies/inversion/collections';
import { kneeOf } from '#studies/inversion/method/damping-sweep';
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

test('a run that was stored without posterior errors gets them, in the window and its export', async () => {
  const { campaign, call } = studySession();
  campaign.change(verbatim('Start'), (edit) =>
    edit.put(models, { id: '1', name: 'Start', layers: TRUE_LAYERS }),
  );
  const { id, score, ...run } = await call('inversions.run');
  const fresh = campaign.get(inversionResults, id);
  const layers = fresh.model.layers.map((layer) => ({
    ...layer,
    vpPosteriorErrorKmS: undefined,
    vsPosteriorErrorKmS: undefined,
  }));
  campaign.change(verbatim('Age'), (edit) => {
    edit.put(inversionRuns, { ...run, id });
    edit.put(inversionResults, { ...fresh, model: { layers } });
  });
  const { model } = await call('inversions.get', { id });
  for (const at of [0, 1, 2])
    expect(model.layers[at].vpPosteriorErrorKmS).toBeCloseTo(
      fresh.model.layers[at].vpPosteriorErrorKmS,
      3,
    );
  expect(model.layers[3].vpPosteriorErrorKmS).toBeNull();
  expect((await call('inversions.scores'))[0].score.meanErrorKmS).toBeCloseTo(
    score.meanErrorKmS,
    3,
  );
  const { content } = await call('inversions.export', { id, part: 'model' });
  expect(content.split(/\r?\n/)[1]).toMatch(/,0\.0\d+,0\.0\d+$/);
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

test('a run that the closing app interrupts goes on from its last iteration', async () => {
  const { call } = studySession();
  const whole = await call('inversions.get', await call('inversions.run'));
  const control = new AbortController();
  const report = ({ detail }) => detail?.rmsSByIteration.length === 2 && control.abort(INTERRUPTED);
  await expect(call('inversions.run', {}, { signal: control.signal, report })).rejects.toThrow();
  const [interrupted] = await call('inversions.interrupted');
  expect(interrupted).toMatchObject({ startName: 'Start', iterations: 1 });
  const counts = [];
  const watch = ({ detail }) => detail && counts.push(detail.rmsSByIteration.length);
  const resumed = await call(
    'inversions.get',
    await call('inversions.resume', interrupted, { report: watch }),
  );
  expect(counts[0]).toBe(2);
  expect(resumed.rmsSByIteration).toEqual(whole.rmsSByIteration.map((s) => expect.closeTo(s, 4)));
  expect(await call('inversions.interrupted')).toEqual([]);
});

test('runs wait their turn, and one that is cancelled in the queue is forgotten', async () => {
  const { call } = studySession();
  const [order, control] = [[], new AbortController()];
  const queue = (name, signal?) =>
    call(
      'inversions.run',
      { settings: { iterations: 1 } },
      { signal, report: ({ detail }) => detail && order.push(name) },
    );
  const runs = [queue('a'), queue('b', control.signal), queue('c')];
  control.abort();
  const endings = await Promise.allSettled(runs);
  expect(endings.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(order.join('')).toMatch(/^a+c+$/);
  expect(await call('inversions.interrupted')).toEqual([]);
});

test('a branch starts from its parent’s result, and the two compare over the same events', async () => {
  const { call } = studySession();
  const parent = await call('inversions.run', { settings: { iterations: 1 } });
  const branch = await call('inversions.run', { source: { runId: parent.id } });
  expect(branch.parentId).toBe(parent.id);
  expect((await call('inversions.get', branch)).rmsSByIteration[0]).toBeCloseTo(parent.rmsS, 3);
  const { eventCount, rmsS } = await call('inversions.compare', { ids: [parent.id, branch.id] });
  expect(eventCount).toBe(30);
  expect(rmsS).toEqual([expect.closeTo(parent.rmsS, 3), expect.closeTo(branch.rmsS, 3)]);
});

test('a sweep trades fit against change, and foretells a run with one of its dampings', async () => {
  const { call } = studySession();
  const { id } = await call('inversions.run');
  const { points } = await call('inversions.study', { id, kind: 'sweep' });
  points.slice(1).forEach((point, at) => {
    expect(point.dataVarianceS2).toBeGreaterThan(points[at].dataVarianceS2 * 0.9999);
    expect(point.modelVarianceKm2S2).toBeLessThan(points[at].modelVarianceKm2S2);
    expect(point.resolution).toBeLessThan(points[at].resolution);
  });
  const { damping, dataVarianceS2 } = points[7];
  const { rmsS } = await call('inversions.run', { settings: { damping } });
  expect(rmsS ** 2 / dataVarianceS2).toBeCloseTo(1, 1);
});

test('the knee of an L is its corner', () => {
  const curve = [
    [1, 100],
    [1.01, 10],
    [1.05, 1],
    [3, 0.8],
    [10, 0.6],
    [12, 0.01],
  ];
  expect(
    kneeOf(
      curve.map(([dataVarianceS2, modelVarianceKm2S2]) => ({ dataVarianceS2, modelVarianceKm2S2 })),
    ),
  ).toBe(2);
});

test('tests recover what was put in, worse with more noise, and go with their run', async () => {
  const { call } = studySession();
  const { id } = await call('inversions.run');
  const study = (kind, settings) => call('inversions.study', { id, kind, settings });
  const [exact, noisy] = [await study('recovery', { noiseS: 0 }), await study('recovery', {})];
  expect(exact.scores.vp.rmsMissKmS).toBeLessThan(0.01);
  expect(exact.medianMissKm).toBeLessThan(0.05);
  expect(noisy.medianMissKm).toBeGreaterThan(0.3);
  const board = await study('checkerboard', { noiseS: 0.01, squareCells: 1 });
  const [{ startModel }] = await call('inversions.list');
  const ratios = board.truth.map(({ vpKmS }, at) => vpKmS / startModel.layers[at].vpKmS);
  expect(ratios).toEqual([1.05, 0.95, 1.05, 0.95].map((ratio) => expect.closeTo(ratio, 9)));
  expect(board.scores.vs.correlation).toBeGreaterThan(0.98);

  const { trials } = await study('starts', { startCount: 6 });
  const spreadKmS = (side, layer) =>
    sampleDeviation(trials.map((trial) => trial[side][layer].vpKmS));
  expect(spreadKmS('layers', 1)).toBeLessThan(spreadKmS('start', 1) / 5);
  expect(spreadKmS('layers', 3)).toBe(spreadKmS('start', 3));
  expect(await call('inversions.studies', { id })).toHaveLength(3);
  await call('inversions.remove', { id });
  expect(await call('inversions.studies', { id })).toEqual([]);
});
