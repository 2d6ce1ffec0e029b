import { causalFilter } from '#campaign/records/method/picking/energy';
import type { TimeUs } from '#core/time';
import { sampleIndexAt, type Trace } from '#core/trace';

/** Templates and records are compared in one band, on one grid of UTC, whatever their own rates. */
export const GRID_RATE_HZ = 50;
export const GRID_STEP_US = 1e6 / GRID_RATE_HZ;
const BAND = { lowHz: 2, highHz: 15 };
export const SLOWEST_MATCHED_HZ = 20;

export function gridFloor(timeUs: TimeUs): TimeUs {
  return Math.floor(timeUs / GRID_STEP_US) * GRID_STEP_US;
}

/** One channel's traces, filtered, at `count` times of the grid. Zero where there is no record. */
export function onGrid(channel: readonly Trace[], fromUs: TimeUs, count: number): Float32Array {
  const out = new Float32Array(count);
  for (const trace of channel) {
    const { samples, samplingRateHz } = trace;
    if (samplingRateHz < SLOWEST_MATCHED_HZ || samples.length < samplingRateHz) continue;
    const highHz = Math.min(BAND.highHz, 0.4 * samplingRateHz);
    const filtered = causalFilter(samples, samplingRateHz, { ...BAND, highHz });
    const [start, step] = [sampleIndexAt(trace, fromUs), samplingRateHz / GRID_RATE_HZ];
    const end = Math.min(count, Math.floor((samples.length - 3 - start) / step) + 1);
    // The filter has left little above a third of the grid's rate, so a cubic serves (Keys 1981).
    for (let at = Math.max(0, Math.ceil((1.001 - start) / step)); at < end; at++) {
      const position = start + at * step;
      const whole = Math.floor(position);
      const part = position - whole;
      const a = filtered[whole - 1];
      const b = filtered[whole];
      const c = filtered[whole + 1];
      const d = filtered[whole + 2];
      out[at] =
        b +
        0.5 * part * (c - a + part * (2 * a - 5 * b + 4 * c - d + part * (3 * (b - c) + d - a)));
    }
  }
  return out;
}
