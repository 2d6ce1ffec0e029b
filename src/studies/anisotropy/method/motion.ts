import { isPaper, paperNotes } from '#campaign/records/method/paper-check';
import {
  checkWindow,
  FAULT_KINDS,
  problemsAmong,
  refuseFaults,
  type FaultKind,
  type RecordTrace,
} from '#campaign/records/method/window-check';
import { groupBy } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import { butterworth, type Filter } from '#core/signal/butterworth';
import { cosineTaper, detrend } from '#core/signal/condition';
import { alignTraces, cutTrace } from '#core/signal/cut';
import { toUpNorthEast } from '#core/signal/rotate';
import type { TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import {
  codesOf,
  isSameRate,
  orientationOf,
  sensorId,
  traceEndUs,
  type Orientation,
  type Trace,
} from '#core/trace';
import { problems } from './messages';

/** Aligned ground motion, in counts. Times are seconds after the S pick. */
export type Motion = Readonly<{
  startS: number;
  samplingRateHz: number;
  north: Float64Array;
  east: Float64Array;
  /** Null where the sensor has no sound vertical. */
  up: Float64Array | null;
  /** What it was made from, for the check of a window. */
  recorded?: Readonly<{ sUs: TimeUs; channels: readonly RecordTrace[][] }>;
}>;

/** Seconds after the S pick. */
export type Window = Readonly<{ fromS: number; toS: number }>;

/** How much is kept on each side of S. */
export const REACH_S = 15;
const EDGE_S = 0.5;
/** The S wave, whatever window is then chosen. */
const NEAR_S: Window = { fromS: -1, toS: 2 };
const UP: Orientation = { azimuthDeg: 0, dipDeg: -90 };

export function indexAt({ startS, samplingRateHz }: Motion, timeS: number): number {
  return Math.round((timeS - startS) * samplingRateHz);
}

export function timeAt({ startS, samplingRateHz }: Motion, index: number): number {
  return startS + index / samplingRateHz;
}

export function endS(motion: Motion): number {
  return timeAt(motion, motion.north.length);
}

/** The samples of a window, without the one at its end, as a view. */
export function within(motion: Motion, series: Float64Array, { fromS, toS }: Window): Float64Array {
  return series.subarray(Math.max(0, indexAt(motion, fromS)), Math.max(0, indexAt(motion, toS)));
}

/**
 * One sensor's traces as north, east and up around S. `northDeg` is where its N or 1 component
 * truly points; when given, it replaces what the files say of the horizontals.
 */
export function motionAround(
  traces: readonly RecordTrace[],
  sUs: TimeUs,
  northDeg: number | null,
  beforeS = REACH_S,
): { motion: Motion; notes: Problem[] } {
  const sensors = [...new Set(traces.map(({ id }) => sensorId(id)))];
  const holding = traces.filter((trace) => trace.startUs <= sUs && sUs <= traceEndUs(trace));
  if (holding.length === 0) throw new InputError(problems.sOutsideRecord);
  const held = [...new Set(holding.map(({ id }) => sensorId(id)))];
  if (held.length > 1) throw new InputError(problems.severalSensors(sensors));
  const channels = [...groupBy(holding, ({ id }) => id).values()].map(([trace]) => ({
    pieces: traces.filter(({ id }) => id === trace.id),
    trace: cutTrace(trace, addSeconds(sUs, -beforeS), addSeconds(sUs, REACH_S)) ?? trace,
    orientation: directionOf(trace, northDeg),
  }));
  const horizontals = channels.filter(({ orientation }) => Math.abs(orientation.dipDeg) < 60);
  const isOblique = horizontals.length === 3;
  if (horizontals.length < 2)
    throw new InputError(problems.missingComponent(channels.map(({ trace }) => trace.id)));
  if (channels.length > 3)
    throw new InputError(problems.tooManyComponents(channels.map(({ trace }) => trace.id)));
  const rates = channels.map(({ trace }) => trace.samplingRateHz);
  if (!rates.every((rateHz) => isSameRate(rateHz, rates[0])))
    throw new InputError(problems.unequalRates(channels.map(({ trace }) => trace)));
  const notes = paperNotes(holding);
  const near = spanOf(sUs, NEAR_S);
  for (const { pieces } of horizontals) {
    refuseFaults(checkWindow(pieces, { window: spanOf(sUs, { fromS: 0, toS: EDGE_S }) }), [
      'unsure',
    ]);
    const faults = checkWindow(pieces, { window: near });
    refuseFaults(faults, ['dead', 'clipping']);
    // Not refused, since a very sharp S wave looks the same.
    notes.push(...problemsAmong(faults, ['spike']));
    if (northDeg === null)
      notes.push(...pieces.flatMap((one) => one.orientationDoubt ?? []).slice(0, 1));
  }
  const around = spanOf(sUs, { fromS: -beforeS, toS: REACH_S });
  const vertical = channels.find(
    (channel) =>
      !horizontals.includes(channel) &&
      !checkWindow(channel.pieces, { window: around, kinds: ['dead'] }).dead,
  );
  const used = vertical ? [...horizontals, vertical] : horizontals;
  const aligned = alignTraces(used.map(({ trace }) => trace));
  if (!aligned) throw new InputError(problems.sOutsideRecord);
  const components = aligned.map(({ samples }, index) => ({
    samples: detrend(samples),
    orientation: used[index].orientation,
  }));
  const hasUp = isOblique || vertical !== undefined;
  if (!hasUp)
    components.push({ samples: new Float64Array(components[0].samples.length), orientation: UP });
  const { up, north, east } = toUpNorthEast(components);
  const [{ startUs, samplingRateHz }] = aligned;
  return {
    motion: {
      startS: secondsBetween(sUs, startUs),
      samplingRateHz,
      north,
      east,
      up: hasUp ? up : null,
      // The answer does not rest on the vertical, but a tracing is judged by all its components.
      recorded: {
        sUs,
        channels: (isPaper(aligned) ? used : horizontals).map(({ pieces }) => pieces),
      },
    },
    notes: hasUp ? notes : [...notes, problems.noVertical],
  };
}

/** The worst fault of each channel, among those kinds, in a window that is timed from S. */
export function motionFaults(
  { recorded }: Motion,
  window: Window,
  kinds: readonly FaultKind[] = FAULT_KINDS,
  highHz?: number,
): Problem[] {
  return (recorded?.channels ?? []).flatMap((channel) => {
    const faults = checkWindow(channel, { window: spanOf(recorded!.sUs, window), highHz, kinds });
    return problemsAmong(faults, kinds).slice(0, 1);
  });
}

/** The same filter on every component, which leaves direction and delay as they were. */
export function filterMotion(motion: Motion, filter: Filter): Motion {
  const { samplingRateHz, north, east, up } = motion;
  // The eased ends stay clear of S, however short the record.
  const edgeS = Math.max(0, Math.min(EDGE_S, -motion.startS / 4, endS(motion) / 8));
  const pass = (series: Float64Array): Float64Array =>
    butterworth(
      cosineTaper(series, (edgeS * samplingRateHz) / series.length),
      samplingRateHz,
      filter,
    );
  return { ...motion, north: pass(north), east: pass(east), up: up && pass(up) };
}

function spanOf(sUs: TimeUs, { fromS, toS }: Window): TimeSpan {
  return { fromUs: addSeconds(sUs, fromS), toUs: addSeconds(sUs, toS) };
}

function directionOf(trace: Trace, northDeg: number | null): Orientation {
  const turnDeg = { N: 0, 1: 0, E: 90, 2: 90 }[codesOf(trace.id).channel.slice(-1).toUpperCase()];
  if (northDeg !== null && turnDeg !== undefined)
    return { azimuthDeg: northDeg + turnDeg, dipDeg: 0 };
  const stated = orientationOf(trace) ?? (codesOf(trace.id).channel.endsWith('3') ? UP : null);
  if (stated) return stated;
  throw new InputError(problems.unknownDirection(trace.id));
}
