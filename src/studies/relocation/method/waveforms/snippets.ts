import { highestHzOf } from '#campaign/records/method/paper-check';
import {
  checkWindow,
  FAULT_KINDS,
  problemsAmong,
  unpadded,
  type RecordTrace,
} from '#campaign/records/method/window-check';
import type { Wave } from '#campaign/travel-time/method/medium';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { butterworth } from '#core/signal/butterworth';
import { cosineRamp } from '#core/signal/condition';
import { resampleTrace } from '#core/signal/resample';
import type { TimeSpan } from '#core/spans';
import { clamp, extent, mean } from '#core/statistics';
import { addSeconds } from '#core/time';
import { orientationOf, traceEndUs } from '#core/trace';
import type { RelocationSettings } from '../settings';
import type { Onset, Onsets } from './onsets';
import { correlationPeak, type Peak } from './peak';

/** One event at one sensor. */
export type Recording = Onsets & Readonly<{ traces: readonly RecordTrace[] }>;

/** The band of one sensor, and the one grid to which its records are brought. */
export type Band = Readonly<{ lowHz: number; highHz: number; rateHz: number }>;

/** A wave, filtered. The onset is at sample `onsetAt` of each channel, and `count` follow in its window. */
export type Snippet = Onset &
  Readonly<{ channels: Map<string, Float64Array>; onsetAt: number; count: number }>;

const BEFORE_S: Record<Wave, number> = { P: 0.1, S: 0.2 };
const AFTER_S: Record<Wave, number> = { P: 0.5, S: 1 };
/** How far a wave is looked for from its pick; twice as far from a predicted time. */
const SEARCH_S: Record<Wave, number> = { P: 0.2, S: 0.3 };
const LEAST_AFTER_S = 0.25;
/** In a low band, as of paper, the windows grow to hold this many periods of its middle after P. */
const LEAST_PERIODS = 2.5;
const MOST_STRETCH = 4;
/** Room for the filter to settle in. */
const SETTLING_S = 2;
const SAMPLES_PER_PERIOD = 8;
const SHARE_OF_RATE = 0.4;

/** All that may be read of an event at a station. */
export function spanAround({ P, S }: Onsets): TimeSpan {
  return {
    fromUs: addSeconds(P.timeUs, -SETTLING_S - MOST_STRETCH * BEFORE_S.P - 2 * SEARCH_S.P),
    toUs: addSeconds(S.timeUs, SETTLING_S + MOST_STRETCH * AFTER_S.S + 2 * SEARCH_S.S),
  };
}

/** The band that was asked for, lowered to what every one of these records carries. */
export function bandOf(recordings: readonly Recording[], asked: RelocationSettings): Band {
  const [carriedHz] = extent(
    recordings.flatMap(({ traces }) =>
      traces.map((trace) => Math.min(SHARE_OF_RATE * trace.samplingRateHz, highestHzOf(trace))),
    ),
  );
  const highHz = Math.min(asked.highHz, carriedHz);
  const lowHz = highHz < asked.highHz ? Math.min(asked.lowHz, highHz / 4) : asked.lowHz;
  return { lowHz, highHz, rateHz: SAMPLES_PER_PERIOD * highHz };
}

function stretchOf({ lowHz, highHz }: Band): number {
  return clamp(LEAST_PERIODS / Math.sqrt(lowHz * highHz) / AFTER_S.P, 1, MOST_STRETCH);
}

/** P on the vertical and S on the horizontals, or on whatever there is. Null if no channel is sound. */
export function snippetOf(
  recording: Recording,
  wave: Wave,
  band: Band,
  warn: (fault: Problem) => void,
): Snippet | null {
  const { lowHz, highHz, rateHz } = band;
  const onset = recording[wave];
  const stretch = stretchOf(band);
  const untilSS = wave === 'P' ? recording.S.travelS - onset.travelS : Infinity;
  const afterS = clamp(untilSS, stretch * LEAST_AFTER_S, stretch * AFTER_S[wave]);
  const onsetAt = Math.ceil(rateHz * (stretch * BEFORE_S[wave] + 2 * SEARCH_S[wave]));
  const total = onsetAt + Math.ceil(rateHz * (stretch * AFTER_S[wave] + 2 * SEARCH_S[wave]));
  const startUs = addSeconds(onset.timeUs, -onsetAt / rateHz);
  const window = {
    fromUs: addSeconds(onset.timeUs, -stretch * BEFORE_S[wave] - SEARCH_S[wave]),
    toUs: addSeconds(onset.timeUs, afterS + SEARCH_S[wave]),
  };

  const all = [...groupBy(recording.traces, ({ id }) => id)];
  const suited = all.filter(([, [trace]]) => isVertical(trace) === (wave === 'P'));
  const channels = new Map<string, Float64Array>();
  for (const [id, traces] of suited.length > 0 ? suited : all) {
    const [fault] = problemsAmong(checkWindow(traces, { window }), FAULT_KINDS);
    const whole = traces
      .flatMap(unpadded)
      .find((trace) => trace.startUs <= onset.timeUs && traceEndUs(trace) >= onset.timeUs);
    if (fault) warn(fault);
    if (fault || !whole) continue;
    // The filter is causal. It delays two records alike only if they are on one grid first.
    const settling = Math.round(SETTLING_S * rateHz);
    const fromUs = addSeconds(startUs, -settling / rateHz);
    const { samples } = resampleTrace(whole, rateHz, fromUs, settling + total + 1);
    const level = mean(samples);
    const eased = Float64Array.from(
      samples,
      (value, at) => (value - level) * cosineRamp((2 * at) / settling),
    );
    channels.set(id, butterworth(eased, rateHz, { lowHz, highHz, order: 3 }).subarray(settling));
  }
  if (channels.size === 0) return null;
  return { ...onset, channels, onsetAt, count: Math.round(rateHz * afterS) };
}

function isVertical(trace: RecordTrace): boolean {
  return Math.abs(orientationOf(trace)?.dipDeg ?? 0) > 45;
}

export type Match = Omit<Peak, 'at'> & Readonly<{ laterS: number }>;

/** How much later after its onset the wave of the `template` comes in the other. Null with no channel in common. */
export function matchOf(template: Snippet, other: Snippet, wave: Wave, band: Band): Match | null {
  const ids = [...template.channels.keys()].filter((id) => other.channels.has(id));
  if (ids.length === 0) return null;
  const { rateHz } = band;
  const search = Math.floor(rateHz * SEARCH_S[wave] * (other.isPicked ? 1 : 2));
  const from = template.onsetAt - Math.floor(rateHz * stretchOf(band) * BEFORE_S[wave]);
  const to = template.onsetAt + Math.min(template.count, other.count);
  const { at, ...peak } = correlationPeak(
    ids.map((id) => template.channels.get(id)!.subarray(from, to)),
    ids.map((id) => other.channels.get(id)!.subarray(from - search, to + search)),
  );
  return { ...peak, laterS: (at - search) / rateHz };
}
