import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { distanceKm, offsetBetween } from '#core/geodesy';
import { bareOrigin } from '#core/origin';
import { Random } from '#core/random';
import { mean, median, rootMeanSquare, sampleDeviation } from '#core/statistics';
import { addSeconds } from '#core/time';
import { WorkerPool } from '#jobs/pool';
import { WORKER_FILE } from '#test/cli';
import {
  CENTRE,
  invertStudy,
  madeUpStudy,
  scaledLayers,
  TRUE_LAYERS,
} from '#test/made-up-inversion';

const START = scaledLayers(TRUE_LAYERS, 1.05, 0.95);
const CROSSED = [0, 1, 2];

function expectRecovered({ model }, withinKmS: number, truth = TRUE_LAYERS): void {
  for (const index of CROSSED) {
    expect(Math.abs(model.layers[index].vpKmS - truth[index].vpKmS)).toBeLessThan(withinKmS);
    expect(Math.abs(model.layers[index].vsKmS - truth[index].vsKmS)).toBeLessThan(withinKmS);
  }
}

function withReadings(study, change) {
  const events = study.events.map((event) => ({
    ...event,
    readings: event.readings.map((reading, index) => ({
      ...reading,
      ...change(reading, event, index),
    })),
  }));
  return { ...study, events };
}

test('straight rays in a half-space, timed by Pythagoras, give its velocities back', async () => {
  const study = madeUpStudy({ count: 20 });
  const timed = withReadings(study, ({ station, phase }, { truth }) => {
    const site = study.stations.find(({ code }) => code === station);
    const pathKm = Math.hypot(distanceKm(truth, site), truth.depthKm + site.elevationM / 1000);
    return { timeUs: addSeconds(truth.timeUs, pathKm / (phase === 'P' ? 6 : 3.4)) };
  });
  const { model, ending } = await invertStudy(timed, [{ topKm: 0, vpKmS: 5, vsKmS: 3 }]);
  expect(ending).toBe('converged');
  expect(model.layers[0].vpKmS).toBeCloseTo(6, 2);
  expect(model.layers[0].vsKmS).toBeCloseTo(3.4, 2);
});

test('exact times give back velocities, corrections and hypocentres', async () => {
  const study = madeUpStudy({ noiseS: 0 });
  const result = await invertStudy(study, START);
  expectRecovered(result, 0.005);
  expect(result.ending).toBe('converged');
  result.corrections.forEach(({ pS, sS }, index) => {
    expect(pS).toBeCloseTo(study.corrections[index].pS, 2);
    expect(sS).toBeCloseTo(study.corrections[index].sS, 2);
  });
  const missesKm = result.events.map(({ origin }, at) =>
    distanceKm(origin, study.events[at].truth),
  );
  expect(median(missesKm)).toBeLessThan(0.005);
  expect(result.model.layers[3]).toEqual({
    ...START[3],
    ...{ vpErrorKmS: null, vsErrorKmS: null, vpResolution: 0, vsResolution: 0, pRays: 0, sRays: 0 },
    ...{ vpPosteriorErrorKmS: null, vsPosteriorErrorKmS: null },
  });
  expect(result.model.layers[0].pRays).toBe(60 * 12);
});

test('from any start within 15% the misfit only falls, and the model and events are kept', async () => {
  const study = madeUpStudy();
  const factors = fc.array(fc.double({ min: 0.85, max: 1.15, noNaN: true }), {
    minLength: 3,
    maxLength: 3,
  });
  const recovers = fc.asyncProperty(factors, async (scale) => {
    const result = await invertStudy(study, scaledLayers(TRUE_LAYERS, ...scale));
    expectRecovered(result, 0.15);
    expect(result.events.length).toBeGreaterThanOrEqual(58);
    expect(result.rmsSByIteration).toEqual([...result.rmsSByIteration].sort((a, b) => b - a));
    expect(mean(result.corrections.map(({ pS }) => pS))).toBeCloseTo(0, 9);
  });
  await fc.assert(recovers, { seed: 1994, numRuns: 6 });
});

test(
  'reported errors agree with the scatter over repeated noise',
  { timeout: 60_000 },
  async () => {
    const results = [];
    for (let noiseSeed = 1; noiseSeed <= 40; noiseSeed++) {
      const study = madeUpStudy({ count: 40, noiseSeed });
      const events = study.events.map((event) => ({ ...event, origin: bareOrigin(event.truth) }));
      results.push(await invertStudy({ ...study, events }, TRUE_LAYERS));
    }
    const ratio = (pick, value: string, error: string): number =>
      sampleDeviation(results.map((result) => pick(result)[value])) /
      rootMeanSquare(results.map((result) => pick(result)[error]));
    const ratios = CROSSED.flatMap((index) => [
      ratio(({ model }) => model.layers[index], 'vpKmS', 'vpErrorKmS'),
      ratio(({ model }) => model.layers[index], 'vsKmS', 'vsErrorKmS'),
      ratio(({ corrections }) => corrections[index], 'pS', 'pErrorS'),
    ]);
    // A deviation from 40 trials is itself uncertain by 11%.
    for (const each of ratios) expect(Math.abs(each - 1)).toBeLessThan(0.35);
    expect(Math.abs(mean(ratios) - 1)).toBeLessThan(0.15);
    expect(mean(results.map(({ pickErrorS }) => pickErrorS))).toBeCloseTo(0.03, 3);
  },
);

test('resolution is the share of a small anomaly that comes back', async () => {
  const layers = TRUE_LAYERS.map((layer, at) => (at === 1 ? { ...layer, vpKmS: 5.62 } : layer));
  const { model } = await invertStudy(madeUpStudy({ noiseS: 0, layers }), TRUE_LAYERS, {
    damping: 2,
  });
  const { vpKmS, vpResolution } = model.layers[1];
  expect(vpResolution).toBeLessThan(0.9);
  expect(Math.abs((vpKmS - 5.6) / 0.02 - vpResolution)).toBeLessThan(0.05);
});

test('errors that neighbouring events share widen the errors, and independent ones do not', async () => {
  const study = madeUpStudy();
  const random = new Random(3);
  const tiltsS = Array.from({ length: 24 }, () => random.normal(0, 0.08));
  const tilted = withReadings(study, ({ timeUs }, { truth }, index) => ({
    timeUs: addSeconds(timeUs, tiltsS[index] * Math.sign(offsetBetween(CENTRE, truth).eastKm)),
  }));
  expect((await invertStudy(study, START)).varianceInflation).toBe(1);
  expect((await invertStudy(tilted, START)).varianceInflation).toBeGreaterThan(10);
});

test('a slow layer is found if allowed, and levelled if not', async () => {
  const layers = scaledLayers(TRUE_LAYERS, 1, 1.05, 0.86, 1);
  const study = madeUpStudy({ layers, noiseS: 0.01 });
  expectRecovered(await invertStudy(study, TRUE_LAYERS), 0.1, layers);
  const { model } = await invertStudy(study, layers, { allowSlowLayers: false });
  for (const key of ['vpKmS', 'vsKmS']) {
    const speeds = model.layers.map((layer) => layer[key]);
    expect(speeds).toEqual([...speeds].sort((a, b) => a - b));
  }
  expect(model.layers[2].vsKmS).toBeCloseTo(model.layers[1].vsKmS, 6);
});

test('a run warns of a thin, very slow layer that holds events', async () => {
  const layers = [
    TRUE_LAYERS[0],
    TRUE_LAYERS[1],
    { topKm: 9, vpKmS: 4.7, vsKmS: 2.7 },
    { ...TRUE_LAYERS[2], topKm: 13 },
  ];
  const { warnings } = await invertStudy(madeUpStudy({ layers, count: 30 }), layers);
  expect(warnings.map(({ text }) => text.en)).toEqual([
    expect.stringMatching(/from 9 km is thin.*too fast/),
  ]);
});

test('fixed velocities and the reference station stay as they are', async () => {
  const settings = { fixedVp: [0], fixedVs: [1], referenceStation: 's3' };
  const { model, corrections } = await invertStudy(madeUpStudy(), START, settings);
  expect(model.layers[0]).toMatchObject({ vpKmS: START[0].vpKmS, vpErrorKmS: null });
  expect(model.layers[1]).toMatchObject({ vsKmS: START[1].vsKmS, vsErrorKmS: null });
  expect(model.layers[1].vpKmS).not.toBe(START[1].vpKmS);
  expect(corrections[3]).toMatchObject({ station: 'S3', pS: 0 });
});

test('S−P pairs from a station with a wrong clock still count', async () => {
  const study = withReadings(madeUpStudy({ noiseS: 0 }), ({ station, timeUs }) =>
    station === 'S2' ? { timeUs: addSeconds(timeUs, 40), isClockUntrusted: true } : {},
  );
  const result = await invertStudy(study, START);
  expectRecovered(result, 0.02);
  expect(result.corrections[2].sRays).toBe(60);
});

test('bad events are listed with their reasons, and the others go on', async () => {
  const study = withReadings(madeUpStudy(), ({ timeUs, station }, { id }, index) => ({
    timeUs: addSeconds(timeUs, id === '5' && index === 0 ? 3 : 0),
    station: id === '9' && index > 1 ? 'NOPE' : station,
  }));
  const result = await invertStudy(study, START);
  expect(result.dropped.map(({ eventId }) => eventId)).toEqual(['5', '9']);
  expect(result.dropped[0].problem.text.en).toMatch(/RMS is 0\.\d+ s, over .* 0\.25 s/);
  expect(result.dropped[1].problem.text.en).toContain('NOPE');
  expectRecovered(result, 0.1);
  const ungated = await invertStudy(study, START, { qualityGate: null });
  expect(ungated.dropped.map(({ eventId }) => eventId)).toEqual(['9']);
});

test('the gate drops events by their gap and by their number of readings', async () => {
  const study = withReadings(madeUpStudy({ count: 30 }), (_, { id }, index) => ({
    isExcluded: id === '4' && index >= 9,
  }));
  const open = await invertStudy(study, START);
  const gapsDeg = open.events.map(({ origin }) => origin.gapDeg).sort((a, b) => b - a);
  const maxGapDeg = (gapsDeg[3] + gapsDeg[4]) / 2;
  const { events, dropped } = await invertStudy(study, START, {
    qualityGate: { maxGapDeg, minReadings: 10 },
  });
  expect(open.dropped).toEqual([]);
  expect(dropped.find(({ eventId }) => eventId === '4').problem.text.en).toMatch(/9 readings.* 10/);
  expect(dropped.filter(({ problem }) => problem.code === 'gate-gap').length).toBeGreaterThan(1);
  expect(events.length).toBeGreaterThan(22);
  for (const { origin } of events) expect(origin.gapDeg).toBeLessThanOrEqual(maxGapDeg);
});

test('times that no rock could give end in a sound model and a warning', async () => {
  const swapped = withReadings(madeUpStudy({ count: 20 }), ({ phase }) => ({
    phase: phase === 'P' ? 'S' : 'P',
  }));
  await expect(invertStudy(swapped, START)).rejects.toThrow('does not come after the P');
  // With one phase at each station, no pair gives the swap away.
  const unpaired = withReadings(swapped, ({ station, phase }) => ({
    isExcluded: (Number(station.slice(1)) % 2 === 0) === (phase === 'P'),
  }));
  const { ending, warnings, model } = await invertStudy(unpaired, START);
  expect(ending).toBe('diverged');
  expect(warnings[0].text.en).toContain('last sound model is kept');
  for (const { vpKmS, vsKmS } of model.layers) expect(vpKmS).toBeGreaterThan(vsKmS);
});

test('a run that reaches its limit far from any fit keeps its model, and says so', async () => {
  const settings = { iterations: 1, qualityGate: { maxRmsS: 0.001 } };
  const { ending, warnings, rmsSByIteration } = await invertStudy(
    madeUpStudy({ count: 20 }),
    START,
    settings,
  );
  expect(ending).toBe('iteration-limit');
  expect(rmsSByIteration[1]).toBeLessThan(rmsSByIteration[0]);
  expect(warnings[0].text.en).toContain('does not fit the readings');
});

test.each([
  [{ referenceStation: 'NOPE' }, /reference station NOPE/],
  [{ fixedVp: [9] }, /Layer 10 .* has 4/],
  [{ fixedVs: [1, 2], allowSlowLayers: false }, /Layer 3 is held fixed and is slower/],
  [{ qualityGate: { maxErhKm: 1e-6 } }, /No event passes the quality gate/],
])('%j is refused', async (settings, message) => {
  const start = scaledLayers(TRUE_LAYERS, 1, 1, 0.8, 1);
  await expect(invertStudy(madeUpStudy({ count: 8 }), start, settings)).rejects.toThrow(message);
});

test('one thread and three give the same numbers', { timeout: 30_000 }, async () => {
  const pool = new WorkerPool(WORKER_FILE, 3);
  onTestFinished(() => pool.close());
  const study = madeUpStudy({ count: 250 });
  const settings = { iterations: 2 };
  expect(await invertStudy(study, START, settings, pool)).toEqual(
    await invertStudy(study, START, settings),
  );
});
