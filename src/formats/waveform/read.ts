import type { Problem } from '#core/problem';
import type { Trace } from '#core/trace';
import { decodeHead, decodeText } from '../text/decode';
import { problems as fileProblems } from '../text/messages';
import type { Source } from '../text/source';
import { isAsa, readAsa } from './asa';
import { isWaveformCsv, readWaveformCsv } from './csv';
import { Findings } from './findings';
import { isGse2, readGse2 } from './gse2';
import { problems } from './messages';
import { miniseedVersion, readMiniseed } from './miniseed/read';
import { isEvt, readEvt } from './recorders/evt';
import { isGcf, readGcf } from './recorders/gcf';
import { isBareSegy, readBareSegy } from './recorders/passcal';
import { isReftek, readReftek } from './recorders/reftek';
import { isSeg2, readSeg2 } from './recorders/seg2';
import { isSegy, readSegy } from './recorders/segy';
import { isWin, readWin } from './recorders/win';
import { isBinarySac, isTextSac, readBinarySac, readTextSac } from './sac';
import { isSeisan, readSeisan } from './seisan';
import { soundTraces } from './sound-traces';
import { isSuds, readSuds } from './suds';
import { readTimeSeries, timeSeriesLayout } from './timeseries-text';
import { unreadFormat } from './unread';

export const WAVEFORM_FORMAT_NAMES = {
  mseed2: 'miniSEED 2',
  mseed3: 'miniSEED 3',
  sac: 'SAC',
  seisan: 'SEISAN',
  suds: 'PC-SUDS',
  gse2: 'GSE2',
  asa: 'ASA',
  slist: 'SLIST',
  tspair: 'TSPAIR',
  csv: 'CSV',
  reftek130: 'Reftek 130',
  gcf: 'Güralp GCF',
  evt: 'Kinemetrics EVT',
  segy: 'SEG-Y',
  seg2: 'SEG-2',
  win: 'WIN',
} as const;
export type WaveformFormat = keyof typeof WAVEFORM_FORMAT_NAMES;

export type Waveforms = Readonly<{
  format: WaveformFormat;
  /** Each has a rate above zero and at least one sample, and every sample is finite. */
  traces: Trace[];
  /** miniSEED's records without a rate, such as a recorder's log, whose samples are its bytes. */
  logs: Trace[];
  warnings: Problem[];
}>;

type Reader = Readonly<{
  format: WaveformFormat;
  read(source: Source, findings: Findings): Trace[];
}>;

export const WAVEFORM_HEAD_BYTES = 65_536;
/** The most that is read whole. Larger miniSEED files are indexed, and read by window. */
export const MAX_WAVEFORM_BYTES = 500_000_000;

/** The format of a file that starts with these bytes, by content alone. An `unread` one is refused by name. */
export function recogniseWaveforms(head: Uint8Array): WaveformFormat | 'unread' | null {
  return readerFor(head)?.format ?? (unreadFormat(head) && 'unread');
}

export function isMiniseed(format: WaveformFormat | null): format is 'mseed2' | 'mseed3' {
  return format === 'mseed2' || format === 'mseed3';
}

/** Gives what is sound and warns of the rest. Throws only if nothing can be read. */
export function readWaveforms(source: Source): Waveforms {
  const findings = new Findings(source.name);
  if (source.bytes.length === 0) throw findings.refusal(fileProblems.empty);
  const reader = readerFor(source.bytes);
  if (!reader) throw findings.refusal(unreadFormat(source.bytes) ?? problems.unknownFormat);
  const { format } = reader;
  const found = reader.read(source, findings);
  const isLog = (trace: Trace): boolean => isMiniseed(format) && trace.samplingRateHz === 0;
  const logs = found.filter(isLog);
  const traces = soundTraces(
    found.filter((trace) => !isLog(trace)),
    findings,
  );
  if (traces.length + logs.length === 0) throw findings.firstRefusal(problems.noSamples);
  return { format, traces, logs, warnings: findings.list() };
}

function readerFor(bytes: Uint8Array): Reader | null {
  const head = bytes.subarray(0, WAVEFORM_HEAD_BYTES);
  if (isSeisan(head)) return binary('seisan', readSeisan);
  if (isSuds(head)) return binary('suds', readSuds);
  if (isEvt(head)) return binary('evt', readEvt);
  if (isSeg2(head)) return binary('seg2', readSeg2);
  if (isBinarySac(head)) return binary('sac', readBinarySac);
  const version = miniseedVersion(head);
  if (version) return binary(`mseed${version}`, readMiniseed);
  if (unreadFormat(head)) return null;
  // These have no signature, so the surest tests come first.
  if (isReftek(head)) return binary('reftek130', readReftek);
  if (isWin(head)) return binary('win', readWin);
  if (isGcf(head)) return binary('gcf', readGcf);
  if (isSegy(head)) return binary('segy', readSegy);
  if (isBareSegy(head)) return binary('segy', readBareSegy);
  const words = decodeHead(head);
  if (words === null) return null;
  const layout = timeSeriesLayout(words);
  if (layout) return textual(layout, readTimeSeries);
  if (isAsa(words)) return textual('asa', readAsa);
  if (isGse2(words)) return textual('gse2', readGse2);
  if (isTextSac(words)) return textual('sac', readTextSac);
  return isWaveformCsv(words) ? textual('csv', readWaveformCsv) : null;
}

function binary(
  format: WaveformFormat,
  read: (bytes: Uint8Array, findings: Findings) => Trace[],
): Reader {
  return { format, read: ({ bytes }, findings) => read(bytes, findings) };
}

function textual(
  format: WaveformFormat,
  read: (content: string, findings: Findings) => Trace[],
): Reader {
  return { format, read: (source, findings) => read(decodeText(source), findings) };
}
