import type { Arrivals } from '#campaign/event-records/method/arrivals';
import { checkChannel, traceOver } from '#campaign/event-records/method/channel';
import type { EventRecord, Span } from '#campaign/event-records/method/plan';
import { FAULT_KINDS, refuseFaults } from '#campaign/records/method/window-check';
import { attempt, InputError } from '#core/problem';
import { responseAmplitudes, responseAt, type Response } from '#core/response';
import { butterworth } from '#core/signal/butterworth';
import { demean } from '#core/signal/condition';
import { cutTrace } from '#core/signal/cut';
import { extent, roundTo } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { Trace } from '#core/trace';
import { problems } from './messages';

export type AmplitudeRatio = Readonly<{ logRatio: number }>;

export const RATIO_BAND = { lowHz: 1, highHz: 15 };
const [LEAD_S, NOISE_S, EARLY_S] = [5, 1, 0.05];
const [LONGEST_WINDOW_S, LEAST_S_MINUS_P_S] = [1.5, 0.4];
const LEAST_SNR = 3;

export function ratioSpan({ pUs, sUs }: Arrivals): Span {
  return { fromUs: addSeconds(pUs, -LEAD_S), toUs: addSeconds(sUs, LONGEST_WINDOW_S + 1) };
}

/**
 * Each wave's size is the root of the summed squares of its peaks on three components, which does
 * not depend on where they point. Unless all three have a response, their gains are taken as equal.
 */
export function measureRatio(
  record: EventRecord,
  responses: readonly Response[] = [],
): AmplitudeRatio {
  const { channelIds, arrivals } = record;
  const { pUs, sUs, isPPicked, isSPicked } = arrivals;
  if (channelIds.length !== 3 || !isPPicked || !isSPicked)
    throw new InputError(problems.needsThree);
  const apartS = secondsBetween(pUs, sUs);
  if (apartS < LEAST_S_MINUS_P_S) throw new InputError(problems.tooClose);
  const lengthS = Math.min(LONGEST_WINDOW_S, apartS / 2);
  const windows = [pUs, sUs].map((onsetUs) => ({
    fromUs: addSeconds(onsetUs, -EARLY_S),
    toUs: addSeconds(onsetUs, lengthS),
  }));
  const whole = { fromUs: windows[0].fromUs, toUs: windows[1].toUs };
  const traces = channelIds.map((id) => {
    refuseFaults(checkChannel(record, id, { window: whole }), FAULT_KINDS);
    return filtered(traceOver(record, id, whole));
  });
  const gains = gainsOf(channelIds, responses, pUs);
  const sizeIn = (window: Span): number =>
    Math.hypot(...traces.map((trace, at) => peakIn(trace, window) / gains[at]));
  const [p, s] = windows.map(sizeIn);
  const noiseEndUs = addSeconds(pUs, -4 * EARLY_S);
  const noise = sizeIn({ fromUs: addSeconds(noiseEndUs, -NOISE_S), toUs: noiseEndUs });
  if (!(p >= LEAST_SNR * noise)) throw new InputError(problems.weakP);
  return { logRatio: roundTo(Math.log10(s / p), 3) };
}

function gainsOf(ids: readonly string[], responses: readonly Response[], atUs: TimeUs): number[] {
  const middleHz = Math.sqrt(RATIO_BAND.lowHz * RATIO_BAND.highHz);
  const gainOf = (id: string): number =>
    responseAmplitudes(responseAt(responses, id, atUs), [middleHz], 'velocity')[0];
  return attempt(() => ids.map(gainOf)).value ?? ids.map(() => 1);
}

function filtered(trace: Trace): Trace {
  const { samples, samplingRateHz } = trace;
  const highHz = RATIO_BAND.highHz < 0.45 * samplingRateHz ? RATIO_BAND.highHz : null;
  const filter = { lowHz: RATIO_BAND.lowHz, highHz, order: 2 };
  return { ...trace, samples: butterworth(demean(samples), samplingRateHz, filter) };
}

function peakIn(trace: Trace, { fromUs, toUs }: Span): number {
  const part = cutTrace(trace, fromUs, toUs);
  return part ? Math.max(...extent(part.samples).map(Math.abs)) : NaN;
}
