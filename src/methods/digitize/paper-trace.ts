import { traceId, type Trace } from '#core/trace';
import type { EvenSamples } from './trace';

/** A tracing as a waveform, in mm of paper. A component such as `N` is taken to be short-period. */
export function paperTrace(
  { startUs, samplingRateHz, deflectionMm }: EvenSamples,
  station: string,
  component = '',
): Trace {
  const code = component.trim().toUpperCase() || 'Z';
  return {
    id: traceId({
      station: station.replaceAll('.', '_'),
      channel: code.length === 1 ? `SH${code}` : code,
    }),
    startUs,
    samplingRateHz,
    samples: Float32Array.from(deflectionMm),
    details: { unit: 'mm' },
  };
}
