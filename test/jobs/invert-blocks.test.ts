import { expect, test } from 'vitest';
import { locateEvents } from '#campaign/location/locate-events';
import { separationKm } from '#campaign/location/method/minima';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { mean, median, sampleDeviation } from '#core/statistics';
import { addSeconds } from '#core/time';
import { modelOfBlocks } from '#core/velocity-model';
import { InlinePool, WorkerPool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { WORKER_FILE } from '#test/cli';
import { blockStudy, steppedBlocks } from '#test/made-up-blocks';
import { invertStudy, madeUpStudy, TRUE_LAYERS } from '#test/made-up-inversion';

const study = blockStudy(steppedBlocks(), 100, 0.01);

function invertFrom(blocks, settings = {}, pool = new InlinePool()) {
  const parsed = inversionSettingsSchema.parse({ solveCorrections: false, ...settings });
  return invert(pool, { ...study, model: modelOfBlocks(blocks), settings: parsed });
}

test('events are located in blocks, with the same numbers on one thread and on two', async () => {
  const setup = { ...study, events: undefined, settings: DEFAULT_LOCATION_SETTINGS };
  const pool = new WorkerPool(WORKER_FILE, 2);
  const shared = await locateEvents(pool, setup, study.events).finally(() => pool.close());
  const missesKm = shared.map(({ value }, at) =>
    separationKm(value.origin, study.events[at].truth),
  );
  expect(median(missesKm)).toBeLessThan(0.15);
  expect(Math.max(...missesKm)).toBeLessThan(1);
  expect(await locateEvents(new InlinePool(), setup, study.events)).toEqual(shared);
});

test('megablocks are recovered, a fixed one stays, and one without rays has no estimate', async () => {
  const start = steppedBlocks([
    [4.8, 2.7],
    [6.3, 3.35],
    [6.6, 4.2],
    [9, 5],
  ]);
  start.regions[0].fixed = true;
  const { model, ending, events, warnings } = await invertFrom(start);
  expect(ending).toBe('converged');
  expect(warnings.map(({ code }) => code)).not.toContain('inversion-block-errors');
  expect(events).toHaveLength(100);
  const [fixed, crust, body, unused] = model.regions;
  expect(fixed).toMatchObject({ vpKmS: 4.8, vsKmS: 2.7, vpErrorKmS: null, fixed: true });
  expect(unused).toMatchObject({ pRays: 0, vpErrorKmS: null, vpResolution: 0 });
  const misses = [crust.vpKmS - 6, crust.vsKmS - 3.5, body.vpKmS - 7, body.vsKmS - 4];
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.03);
  expect(model.cells).toEqual(start.cells);
});

test('ruling out slow layers is refused for blocks', async () => {
  await expect(invertFrom(steppedBlocks(), { allowSlowLayers: false })).rejects.toThrow(
    /only in a layered/,
  );
});

test('errors match the scatter where S is far better than its weight code says', async () => {
  const exact = madeUpStudy({ count: 30, noiseS: 0 });
  const results = [];
  for (let seed = 1; seed <= 50; seed++) {
    const noise = new Random(seed);
    const events = exact.events.map((event) => ({
      ...event,
      origin: event.truth,
      readings: event.readings.map((reading) => ({
        ...reading,
        weightCode: reading.phase === 'S' ? 2 : 0,
        timeUs: addSeconds(reading.timeUs, noise.normal(0, 0.02)),
      })),
    }));
    results.push((await invertStudy({ ...exact, events }, TRUE_LAYERS)).model.layers);
  }
  for (const speed of ['vp', 'vs']) {
    const ratios = [0, 1, 2].map(
      (at) =>
        sampleDeviation(results.map((layers) => layers[at][`${speed}KmS`])) /
        mean(results.map((layers) => layers[at][`${speed}ErrorKmS`])),
    );
    expect(Math.abs(mean(ratios) - 1), `${speed} ${ratios}`).toBeLessThan(0.2);
  }
});
