import type { Command as Program } from 'commander';
import { describeWaveforms } from '#campaign/waveforms/describe';
import { InputError } from '#core/problem';
import { formatIso } from '#core/time';
import { sampleTimeUs, type Trace, type TraceHeader } from '#core/trace';
import { readWaveformFile } from '#formats/waveform/archive';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { problems } from '#formats/waveform/messages';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { WAVEFORM_FORMAT_NAMES } from '#formats/waveform/read';
import { writeSac } from '#formats/waveform/sac-writer';
import type { WrittenBytes } from '#formats/waveform/written';
import { extensionOf, type Report, type Table } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';

type Options = Readonly<{ samples?: boolean; out?: string }>;
type Listed = TraceHeader & Readonly<{ samples?: number[] }>;

const WRITERS: Readonly<Record<string, (traces: Trace[]) => WrittenBytes>> = {
  mseed: (traces) => writeMiniseed(traces),
  mseed3: (traces) => writeMiniseed(traces, { version: 3 }),
  sac: (traces) => {
    if (traces.length !== 1) throw new InputError(problems.sacHoldsOneTrace(traces.length));
    return writeSac(traces[0]);
  },
};

export function addInfo(program: Program): void {
  const subcommand = program
    .command('info')
    .description('list the traces in a waveform file, or convert it with --out')
    .argument('<file>', Object.values(WAVEFORM_FORMAT_NAMES).join(', '))
    .option('--samples', 'give the samples too, as they are stored');
  reporting(subcommand, { extensions: Object.keys(WRITERS) }, info);
}

async function info(terminal: Terminal, options: Options, file: string): Promise<Report> {
  const { format, traces, warnings } = await terminal.run(describeWaveforms, {
    file: terminal.file(file),
    withSamples: options.samples,
  });
  terminal.warn(warnings);
  const listed = traces.map(({ id, startUs, samplingRateHz, sampleCount, details, samples }) => ({
    id,
    start: formatIso(startUs, 6),
    samplingRateHz,
    npts: sampleCount,
    ...details,
    samples,
  }));
  return {
    json: { format, traces: listed },
    tables: () => [traceTable(WAVEFORM_FORMAT_NAMES[format], traces), ...traces.map(sampleTable)],
    files: await conversion(terminal, options, file),
  };
}

/** A CSV is the table of traces, unless samples were asked for. */
async function conversion(
  terminal: Terminal,
  { out = '', samples }: Options,
  file: string,
): Promise<Report['files']> {
  const extension = extensionOf(out);
  if (!(extension in WRITERS) && !(extension === 'csv' && samples)) return {};
  const { traces } = await readWaveformFile(file);
  if (traces.length === 0) throw new InputError(problems.noSamples, { file });
  if (extension === 'csv') return { csv: () => writeWaveformCsv(traces) };
  const { bytes, warnings } = WRITERS[extension](traces);
  terminal.warn(warnings);
  return { [extension]: () => bytes };
}

function traceTable(title: string, traces: readonly Listed[]): Table {
  const rows = traces.map((trace) => [
    trace.id,
    formatIso(trace.startUs, 6),
    trace.samplingRateHz > 0 ? formatIso(sampleTimeUs(trace, trace.sampleCount - 1), 6) : null,
    trace.samplingRateHz,
    trace.sampleCount,
  ]);
  return { title, columns: ['id', 'start', 'end', 'sampling_rate_hz', 'npts'], rows };
}

function sampleTable(trace: Listed): Table {
  const rows = (trace.samples ?? []).map((value, index) => [
    trace.samplingRateHz > 0 ? formatIso(sampleTimeUs(trace, index), 6) : null,
    value,
  ]);
  return { title: trace.id, columns: ['time', 'value'], rows };
}
