import type { Likeness } from '#campaign/records/method/finding';
import { groupBy } from '#core/lists';
import type { Reading } from '#core/reading';
import { mean, median, roundTo, sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { correlationAt, stackCorrelations } from './correlation';
import { GRID_RATE_HZ, GRID_STEP_US } from './match-grid';
import { FEWEST_STATIONS, WINDOW_STEPS, type Template, type TemplateWindow } from './templates';

/** Channels on the grid, by id, all from `fromUs`. */
export type GridRecords = Readonly<{ fromUs: TimeUs; series: ReadonlyMap<string, Float32Array> }>;

export type Match = Likeness &
  Readonly<{
    template: Template;
    timeUs: TimeUs;
    /** The height of the stack, in its median absolute deviations. */
    mads: number;
    readings: Reading[];
  }>;

/** Gaussian noise passes 10 MAD, or 6.7 standard deviations, about once in 10¹¹ samples. */
const LEAST_MADS = 10;
/** Without its best station, so that no likeness at one station alone makes an event. */
const LEAST_MADS_OF_REST = 7;
/** A phase is picked where its own channels reach this. */
const LEAST_MADS_OF_PICK = 3;
/** Peaks closer than a window are lobes of one. */
const APART_US = WINDOW_STEPS * GRID_STEP_US;
/** A pick this well correlated is timed by its own peak, within so many steps of the stack's. */
const [OWN_PEAK_CORRELATION, OWN_PEAK_STEPS] = [0.6, 2];
/** The deviation is estimated from every so many samples. */
const SAMPLED_EVERY = 11;

/**
 * Where the templates come again among the first `count` times of the grid: their correlations are
 * stacked with their own moveouts (Gibbons and Ringdal 2006, GJI 165, 149). Of peaks that lie
 * together, whatever their templates, the highest is kept.
 */
export function findMatches(
  templates: readonly Template[],
  records: GridRecords,
  count: number,
): Match[] {
  const stacks = templates.map(() => new Float32Array(count));
  const shapes = templates.flatMap(({ windows }, at) =>
    windows.map((one) => ({ ...one, stack: stacks[at] })),
  );
  for (const [channel, own] of groupBy(shapes, (one) => one.channel)) {
    const series = records.series.get(channel);
    if (series) stackCorrelations(series, own);
  }
  const all = templates.flatMap((template, at) => {
    const stack = levelled(stacks[at], template, records);
    const mad = deviationOf(stack);
    return peaksOf(stack, LEAST_MADS * mad).flatMap(
      (step) => borneOut(template, records, step, mad) ?? [],
    );
  });
  const kept: Match[] = [];
  for (const match of all.sort((one, other) => other.mads - one.mads))
    if (kept.every(({ timeUs }) => Math.abs(timeUs - match.timeUs) > APART_US)) kept.push(match);
  return kept.sort((one, other) => one.timeUs - other.timeUs);
}

function recordedWindows(
  { windows }: Template,
  { series }: GridRecords,
  step: number,
): TemplateWindow[] {
  return windows.filter(
    ({ channel, offset }) => series.get(channel)?.[step + offset + WINDOW_STEPS / 2],
  );
}

/** Divides by the root of the channels that are running, so that noise keeps its level through a gap. */
function levelled(stack: Float32Array, template: Template, records: GridRecords): Float32Array {
  for (let first = 0; first < stack.length; first += GRID_RATE_HZ) {
    const { length } = recordedWindows(template, records, first + GRID_RATE_HZ / 2);
    const scale = length < FEWEST_STATIONS ? 0 : 1 / Math.sqrt(length);
    const end = Math.min(stack.length, first + GRID_RATE_HZ);
    for (let at = first; at < end; at++) stack[at] *= scale;
  }
  return stack;
}

/** About zero, which is the mean of a correlation of filtered records. */
function deviationOf(stack: Float32Array): number {
  const sizes: number[] = [];
  for (let at = 0; at < stack.length; at += SAMPLED_EVERY)
    if (stack[at] !== 0) sizes.push(Math.abs(stack[at]));
  return sizes.length > 0 ? median(sizes) : Infinity;
}

function peaksOf(stack: Float32Array, least: number): number[] {
  const peaks: number[] = [];
  for (let at = 0; at < stack.length; at++) {
    if (!(stack[at] >= least)) continue;
    const last = peaks.at(-1) ?? -Infinity;
    if (at - last > WINDOW_STEPS) peaks.push(at);
    else if (stack[at] > stack[last]) peaks[peaks.length - 1] = at;
  }
  return peaks;
}

type Fit = Readonly<{ window: TemplateWindow; correlation: number; size: number }>;

/** Null unless several stations share in the peak. */
function borneOut(
  template: Template,
  records: GridRecords,
  step: number,
  mad: number,
): Match | null {
  const fitAt = (window: TemplateWindow, shift = 0): Fit => ({
    window,
    ...correlationAt(
      records.series.get(window.channel)!,
      window.shape,
      step + window.offset + shift,
    ),
  });
  const madsOf = (some: readonly Fit[]): number =>
    sum(some.map(({ correlation }) => correlation)) / Math.sqrt(some.length) / mad;
  const fits = recordedWindows(template, records, step).map((window) => fitAt(window));
  const [, ...others] = [...groupBy(fits, ({ window }) => window.pick.station).values()].sort(
    (one, other) => madsOf(other) - madsOf(one),
  );
  const picked = [...groupBy(fits, ({ window }) => window.pick).values()].filter(
    (own) => madsOf(own) >= LEAST_MADS_OF_PICK,
  );
  const stationCount = new Set(picked.map(([{ window }]) => window.pick.station)).size;
  if (stationCount < FEWEST_STATIONS || !(madsOf(others.flat()) >= LEAST_MADS_OF_REST)) return null;

  const lagUs = records.fromUs + step * GRID_STEP_US - template.startUs;
  const readings = picked.map((own): Reading => {
    const along = (shift: number): number =>
      mean(own.map(({ window }) => fitAt(window, shift).correlation));
    const [{ pick, channel }, correlation] = [own[0].window, along(0)];
    const shift = correlation >= OWN_PEAK_CORRELATION ? summit(along) : 0;
    return {
      ...{ station: pick.station, phase: pick.phase, channel, source: 'automatic' },
      timeUs: pick.timeUs + lagUs + Math.round(shift * GRID_STEP_US),
      weightCode: Math.max(pick.weightCode, correlation >= 0.7 ? 1 : correlation >= 0.5 ? 2 : 3),
    };
  });
  // Noise adds nothing to a fitted size, as it would to a peak; the best-fitted half tell it best.
  const best = [...fits]
    .sort((one, other) => other.correlation - one.correlation)
    .slice(0, Math.ceil(fits.length / 2));
  return {
    template,
    timeUs: template.origin.timeUs + lagUs,
    mads: madsOf(fits),
    readings,
    correlation: roundTo(mean(fits.map(({ correlation }) => correlation)), 3),
    amplitudeRatio: Number(
      median(best.map(({ size, window }) => size / window.size)).toPrecision(3),
    ),
  };
}

/** The vertex of a parabola through the highest of the nearby steps; 0 if that is the last of them. */
function summit(valueAt: (shift: number) => number): number {
  const values = Array.from({ length: 2 * OWN_PEAK_STEPS + 1 }, (_, at) =>
    valueAt(at - OWN_PEAK_STEPS),
  );
  const top = values.indexOf(Math.max(...values));
  if (top === 0 || top === values.length - 1) return 0;
  const [before, here, after] = values.slice(top - 1);
  return top - OWN_PEAK_STEPS + (before - after) / (2 * (before - 2 * here + after));
}
