import {
  sampleTimeUs,
  traceEndUs,
  type Trace,
  type TraceDetails,
  type TraceHeader,
} from '#core/trace';
import { isWithin } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';

const [EARLIEST_US, LATEST_US] = [1700, 2250].map((year) => Date.UTC(year, 0) * 1000);
const [LEAST_RATE_HZ, MOST_RATE_HZ] = [1e-8, 1e7];

/** False, with a warning, for a rate or a time that no recorder could have written. */
export function hasSoundTiming(trace: Trace | TraceHeader, findings: Findings): boolean {
  const hasStart = isWithin(trace.startUs, EARLIEST_US, LATEST_US);
  const hasRate = isWithin(trace.samplingRateHz, LEAST_RATE_HZ, MOST_RATE_HZ);
  if (hasStart && hasRate && traceEndUs(trace) <= LATEST_US) return true;
  findings.warn(problems.badField(trace.id, hasStart ? fieldNames.rate : fieldNames.time));
  return false;
}

/** What every reader's traces pass through, so that no method meets a NaN or an absurd time. */
export function soundTraces(traces: readonly Trace[], findings: Findings): Trace[] {
  return traces
    .filter((trace) => trace.samples.length > 0 && hasSoundTiming(trace, findings))
    .flatMap((trace) => finiteParts(withKnownDetails(trace), findings));
}

function withKnownDetails({ details = {}, ...trace }: Trace): Trace {
  const known = Object.entries(details).filter(([, value]) => value !== undefined);
  return known.length > 0
    ? { ...trace, details: Object.fromEntries(known) as TraceDetails }
    : trace;
}

function finiteParts(trace: Trace, findings: Findings): Trace[] {
  const { samples } = trace;
  if (samples instanceof Int32Array) return [trace];
  const parts: Trace[] = [];
  let [from, kept] = [0, 0];
  for (let index = 0; index <= samples.length; index++) {
    if (index < samples.length && Number.isFinite(samples[index])) continue;
    if (index > from)
      parts.push({
        ...trace,
        startUs: sampleTimeUs(trace, from),
        samples: samples.subarray(from, index),
      });
    kept += index - from;
    from = index + 1;
  }
  if (kept < samples.length) findings.warn(problems.notNumbers(trace.id, samples.length - kept));
  return parts;
}
