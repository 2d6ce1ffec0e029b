import { isVertical } from '#campaign/records/method/picking/motion';
import { offsetBetween } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Origin } from '#core/origin';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import type { TimeSpan } from '#core/spans';
import { foldCode } from '#core/station';
import { extent, mean, rootMeanSquare, sum } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { codesOf, sensorId, type Trace } from '#core/trace';
import { correlationAt } from './correlation';
import { GRID_RATE_HZ, GRID_STEP_US, gridFloor, onGrid } from './match-grid';

/** A located event that may serve as a template. */
export type Candidate = Readonly<{
  id: string;
  origin: Origin;
  readings: readonly Reading[];
}>;

/** One phase on one channel. */
export type TemplateWindow = Readonly<{
  channel: string;
  pick: Reading;
  /** Steps of the grid from the template's `startUs` to the shape's first sample. */
  offset: number;
  /** Of unit norm; `size` times it is the record. */
  shape: Float32Array;
  size: number;
}>;

export type Template = Omit<Candidate, 'readings'> &
  Readonly<{ startUs: TimeUs; windows: TemplateWindow[] }>;

export const MOST_TEMPLATES = 20;
export const WINDOW_STEPS = 3 * GRID_RATE_HZ;
export const FEWEST_STATIONS = 3;
const MOST_STATIONS = 10;
const MOST_CANDIDATES = 3 * MOST_TEMPLATES;
const FEWEST_PICKS = 6;
const WORST_RMS_S = 0.5;
const BEFORE_PICK_S = 0.4;
/** For the filter to settle, and for the noise. */
const RUN_IN_S = 10;
const LEAST_SIGNAL_TO_NOISE = 2;
/** Events in one cell of this size are taken to be of one cluster. */
const CELL_KM = 4;
/** A template that is this like another would find the same events. */
const ALIKE = 0.75;
const MOST_SHIFT_STEPS = 15;

/** The best-read events, taken from each cluster in turn so that none goes without. */
export function clearEvents(all: readonly Candidate[]): Candidate[] {
  const clear = all
    .map((one) => ({ ...one, readings: usable(one.readings) }))
    .filter(
      ({ origin, readings }) =>
        readings.length >= FEWEST_PICKS && (origin.rmsS ?? 0) <= WORST_RMS_S,
    )
    .map((one) => ({ one, merit: sum(one.readings.map(({ weightCode }) => 6 - weightCode)) }))
    .sort((a, b) => b.merit - a.merit || a.one.origin.timeUs - b.one.origin.timeUs)
    .map(({ one }) => one);
  const cells = groupBy(clear, ({ origin }) => {
    const { eastKm, northKm } = offsetBetween(clear[0].origin, origin);
    const belowKm = (origin.depthKm - clear[0].origin.depthKm) / 2;
    return [eastKm, northKm, belowKm].map((km) => Math.round(km / CELL_KM)).join();
  });
  const turns = new Map([...cells.values()].flatMap((own) => own.map((one, turn) => [one, turn])));
  return clear.sort((a, b) => turns.get(a)! - turns.get(b)!).slice(0, MOST_CANDIDATES);
}

/** The P and S in use at the stations that the event reached first. */
function usable(readings: readonly Reading[]): Reading[] {
  const onsets = readings
    .filter(({ phase }) => phase === 'P' || phase === 'S')
    .filter(
      (one) => one.weightCode < UNUSED_WEIGHT_CODE && !one.isExcluded && !one.isClockUntrusted,
    )
    .sort((one, other) => one.timeUs - other.timeUs);
  return [...groupBy(onsets, ({ station }) => foldCode(station)).values()]
    .slice(0, MOST_STATIONS)
    .flat();
}

/** What `cutTemplate` needs of the records. */
export function templateSpan({ origin, readings }: Candidate): TimeSpan {
  const [, lastUs] = extent(readings.map(({ timeUs }) => timeUs));
  return {
    fromUs: gridFloor(addSeconds(origin.timeUs, -RUN_IN_S)),
    toUs: addSeconds(lastUs, WINDOW_STEPS / GRID_RATE_HZ + 1),
  };
}

/** P on the vertical and S on the horizontals, where they stand above the noise. Null with too few. */
export function cutTemplate(candidate: Candidate, traces: readonly Trace[]): Template | null {
  const { id, origin, readings } = candidate;
  const { fromUs, toUs } = templateSpan(candidate);
  const lead = RUN_IN_S * GRID_RATE_HZ;
  const count = Math.ceil((toUs - fromUs) / GRID_STEP_US);
  const windows = readings.flatMap((pick) =>
    channelsFor(pick, traces).flatMap((channel): TemplateWindow[] => {
      const series = onGrid(channel, fromUs, count);
      const first = Math.round((addSeconds(pick.timeUs, -BEFORE_PICK_S) - fromUs) / GRID_STEP_US);
      const part = series.subarray(Math.max(0, first), first + WINDOW_STEPS);
      const [signal, noise] = [part, series.subarray(lead - WINDOW_STEPS, lead)].map(
        rootMeanSquare,
      );
      const isWhole = part.length === WINDOW_STEPS && !part.includes(0);
      if (!isWhole || !(signal > LEAST_SIGNAL_TO_NOISE * noise)) return [];
      const size = signal * Math.sqrt(WINDOW_STEPS);
      const shape = part.map((value) => value / size);
      return [{ channel: channel[0].id, pick, offset: first - lead, shape, size }];
    }),
  );
  const stationCount = new Set(windows.map(({ pick }) => pick.station)).size;
  if (stationCount < FEWEST_STATIONS || windows.length < FEWEST_PICKS) return null;
  return { id, origin, startUs: fromUs + lead * GRID_STEP_US, windows };
}

/** Of the sensor that the pick was read on, or else of the station's first. */
function channelsFor(
  { station, phase, channel = '' }: Reading,
  traces: readonly Trace[],
): Trace[][] {
  const own = traces.filter(({ id }) => foldCode(codesOf(id).station) === foldCode(station));
  const sensors = groupBy(own, ({ id }) => sensorId(id));
  const [first = []] = sensors.values();
  const channels = [...groupBy(sensors.get(sensorId(channel)) ?? first, ({ id }) => id).values()];
  const suited = channels.filter(([trace]) => isVertical(trace) === (phase === 'P'));
  return suited.length > 0 ? suited : channels;
}

/** In their order, without those that are much like an earlier one. */
export function distinctTemplates(all: readonly Template[]): Template[] {
  const kept: Template[] = [];
  for (const template of all)
    if (kept.length < MOST_TEMPLATES && kept.every((other) => likeness(template, other) < ALIKE))
      kept.push(template);
  return kept;
}

/** The mean over its windows of the best correlation with the other's; 0 where that has none. */
function likeness(template: Template, other: Template): number {
  const padded = new Float32Array(WINDOW_STEPS + 2 * MOST_SHIFT_STEPS);
  return mean(
    template.windows.map(({ channel, pick, shape }) => {
      const twin = other.windows.find(
        (one) => one.channel === channel && one.pick.phase === pick.phase,
      );
      if (!twin) return 0;
      padded.set(twin.shape, MOST_SHIFT_STEPS);
      const shifts = Array.from({ length: 2 * MOST_SHIFT_STEPS + 1 }, (_, shift) => shift);
      return Math.max(...shifts.map((shift) => correlationAt(padded, shape, shift).size));
    }),
  );
}
