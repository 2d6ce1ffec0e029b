import type { Paper } from '#core/paper';
import { traceId, type Trace } from '#core/trace';
import type { EvenSamples } from './trace';

/** A component such as `N` is taken to be short-period. */
export function paperTraceId(station: string, component: string): string {
  const code = component.trim().toUpperCase() || 'Z';
  return traceId({
    station: station.replaceAll('.', '_'),
    channel: code.length === 1 ? `SH${code}` : code,
  });
}

/** A tracing as a waveform, in mm of paper. */
export function paperTrace(
  {
    startUs,
    samplingRateHz,
    deflectionMm,
  }: Omit<EvenSamples, 'deflectionMm'> & { deflectionMm: ArrayLike<number> },
  station: string,
  component: string,
  paper?: Paper,
): Trace {
  const samples = Float32Array.from(deflectionMm);
  return {
    id: paperTraceId(station, component),
    startUs,
    samplingRateHz,
    samples,
    details: { unit: 'mm', ...(paper && { paper }) },
  };
}
