import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, quantile } from '#core/statistics';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { benchFolder, report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { electronRuntime, launchElectron } from '#test/launch';
import { madeUpTrace } from '#test/made-up-waveforms';

const DAY_SAMPLES = 8_640_000;
const FRAME_MS = 16.7;

/** In the page: turns the wheel, and times each redraw until its pixels can be read back. */
async function timeRedraws(canvas: HTMLCanvasElement) {
  const { x, y } = canvas.getBoundingClientRect();
  const turns = [{ deltaY: -120 }, { deltaX: 40 }, { deltaY: 120 }].flatMap((turn) =>
    Array(35).fill(turn),
  );
  const [timesMs, views] = [[], new Set()];
  for (const turn of turns) {
    await new Promise(requestAnimationFrame);
    const startMs = performance.now();
    canvas.dispatchEvent(
      new WheelEvent('wheel', { ...turn, clientX: x + 300, clientY: y + 50, bubbles: true }),
    );
    await Promise.resolve();
    canvas.getContext('2d')!.getImageData(0, 0, 1, 1);
    timesMs.push(performance.now() - startMs);
    views.add(canvas.dataset.fromUs);
  }
  if (views.size < 100) throw new Error('The view did not follow the wheel.');
  return timesMs;
}

if (!electronRuntime) console.log('  skipped: it needs Electron');
else {
  const home = benchFolder();
  const [file, lastFolder] = [join(home, 'day.mseed'), join(home, 'campaign')];
  const day = ['Z', 'N', 'E'].map((name, seed) =>
    madeUpTrace({ count: DAY_SAMPLES, seed, id: `XX.CALE..EH${name}` }),
  );
  writeFileSync(file, writeMiniseed(day).bytes);
  sootlineJson(['import', lastFolder, file]);
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ lastFolder }));
  const { page, close } = await launchElectron(home, () => {});
  try {
    await page.getByRole('navigation').getByRole('button', { name: 'Records' }).click();
    await page.getByRole('tab', { name: 'All records' }).click();
    const startMs = performance.now();
    const canvas = page.locator('canvas[data-from-us]:not([data-from-us="0"])');
    await canvas.waitFor();
    report('open a day of three components', (performance.now() - startMs) / 1000, 's');
    const timesMs = await canvas.evaluate(timeRedraws);
    report('zoom or scroll it, median redraw', median(timesMs), 'ms');
    report('zoom or scroll it, 95th percentile', quantile(timesMs, 0.95), 'ms', {
      atMost: FRAME_MS,
    });
  } finally {
    await close();
  }
}
