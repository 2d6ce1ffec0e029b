import type { Problem } from '#core/problem';
import { headerOf, type Samples, type TraceHeader } from '#core/trace';
import { readMetadata, type Metadata } from '#formats/response/read';
import { loadSource } from '#formats/text/load-source';
import { indexWaveformFile, readWaveformFile, type WaveformIndex } from '#formats/waveform/archive';
import { MAX_WAVEFORM_BYTES, type WaveformFormat } from '#formats/waveform/read';

export { loadSensor } from '../records/load-sensor';

type File = Readonly<{ name: string; path: string; sizeBytes: number }>;
type Request = File & Readonly<{ withSamples: boolean }>;
type Contents = Readonly<{
  format: WaveformFormat;
  traces: (TraceHeader & { samples?: Samples })[];
  warnings: Problem[];
}>;

/** Decodes a file, so that damage shows, unless it is too large for more than its headers. */
export async function describeFile({
  name,
  path,
  sizeBytes,
  withSamples,
}: Request): Promise<Contents> {
  if (!withSamples && sizeBytes > MAX_WAVEFORM_BYTES) {
    const { format, traces, warnings } = await indexWaveformFile(path, name);
    return { format, traces, warnings };
  }
  const { format, traces, logs, warnings } = await readWaveformFile(path, name);
  const described = [...traces, ...logs].map((trace) => ({
    ...headerOf(trace),
    samples: withSamples ? trace.samples : undefined,
  }));
  return { format, traces: described, warnings };
}

export function indexFile({ path, name }: File): Promise<WaveformIndex> {
  return indexWaveformFile(path, name);
}

export async function readResponseFile(file: File): Promise<Metadata> {
  return readMetadata(await loadSource(file));
}
