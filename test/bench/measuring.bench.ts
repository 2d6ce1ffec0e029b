import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { Random } from '#core/random';
import { median, quantile } from '#core/statistics';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { electronRuntime, launchElectron } from '#test/launch';
import { brunePulse, madeUpCoda, writeRecordFiles } from '#test/made-up-records';
import { madeUpSplit, S_US } from '#test/made-up-splits';
import { callInPage } from '#test/page-calls';
import { openWorkspace } from '#test/workspace';

const RECORDS = 1000;
const FRAME_MS = 16.7;
const random = new Random(1);

const pulse = brunePulse({ mw: 3.2, cornerHz: 4, distanceKm: 16, q: () => 250 }, random);
const coda = madeUpCoda({ q0: 70, exponent: 0.75, model: 'sato', distanceKm: 16 }, random, 1);
const traces = coda.traces.map((trace, axis) => ({
  ...trace,
  samples: Float64Array.from(trace.samples, (value, at) => value + pulse.traces[axis].samples[at]),
}));
const { waveforms, responses, tables } = writeRecordFiles(
  benchFolder(),
  { ...coda, traces },
  RECORDS,
);

for (const [name, flags, field, each] of [
  ['coda-q', [], 'measurements', 12],
  ['spectrum', ['--responses', ...responses], 'stations', 1],
] as const) {
  const run = measureCli([name, ...waveforms, ...flags, ...tables, '--json']);
  if (JSON.parse(run.value)[field].length < each * RECORDS) throw new Error('Records were lost.');
  report(`${name}: 1,000 three-component records, whole process`, run.wallS, 's', { atMost: 10 });
  report('the same, peak memory', run.peakMb, 'MB');
}

for (const [frequencyHz, rateHz] of [
  [9, 75],
  [2, 100],
  [9, 250],
]) {
  const made = madeUpSplit(
    { frequencyHz, rateHz, fastDeg: 40, delayS: 0.07, polarizationDeg: 85 },
    random,
  );
  const { wallS } = await measure(
    () => measureSplitting(motionAround(made, S_US, null).motion, DEFAULT_SPLIT_SETTINGS),
    9,
  );
  report(`split: ${frequencyHz} Hz at ${rateHz} samples a second, all methods`, wallS, 's', {
    atMost: 0.2,
  });
}

/** Holds a handle with the mouse, and in the page times each move until its pixels can be read. */
async function timeDrag(page: Page, id: string) {
  const handle = page.locator(`[data-handle=${id}]`);
  await handle.hover();
  await page.mouse.down();
  const timesMs = await handle.evaluate(async (held: HTMLElement) => {
    const { x, y } = held.getBoundingClientRect();
    const [found, places] = [[], new Set()];
    for (let step = 0; step < 60; step++) {
      await new Promise(requestAnimationFrame);
      const startMs = performance.now();
      held.dispatchEvent(
        new PointerEvent('pointermove', { clientX: x + step, clientY: y, bubbles: true }),
      );
      await Promise.resolve();
      for (const canvas of document.querySelectorAll('canvas'))
        canvas.getContext('2d')!.getImageData(0, 0, 1, 1);
      found.push(performance.now() - startMs);
      places.add(held.style.translate);
    }
    if (places.size < 50) throw new Error('The handle did not follow the pointer.');
    return found;
  });
  await page.mouse.up();
  return timesMs;
}

if (!electronRuntime) console.log('  the window: skipped, it needs Electron');
else {
  const home = benchFolder();
  const lastFolder = join(home, 'campaign');
  const listed = tables.filter((_, index) => index % 2 === 1);
  sootlineJson(['import', lastFolder, ...listed, ...responses, ...waveforms]);
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ lastFolder }));
  const { page, close } = await launchElectron(home, () => {});
  try {
    await openWorkspace(page, 'Source');
    const fitMs = await timeDrag(page, 'corner');
    report("drag a spectrum's corner, median redraw", median(fitMs), 'ms');
    report('the same, 95th percentile', quantile(fitMs, 0.95), 'ms', { atMost: FRAME_MS });
    for (const [name, command] of [
      ['coda Q in three windows', 'coda.measure'],
      ['spectra', 'source.measure'],
    ] as const) {
      const { wallS } = await measure(() => callInPage(page, command, {}));
      report(`a campaign of 1,000 records: ${name}`, wallS, 's', { atMost: 10 });
    }
    await openWorkspace(page, 'Anisotropy');
    const splitMs = await timeDrag(page, 'toS');
    report('drag a splitting window, median measure and redraw', median(splitMs), 'ms', {
      atMost: 200,
    });
  } finally {
    await close();
  }
}
