import { open, type FileHandle } from 'node:fs/promises';
import { InputError, type Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import type { TimeUs } from '#core/time';
import { headerOf, type Trace, type TraceHeader } from '#core/trace';
import { loadSource } from '../text/load-source';
import { problems as fileProblems } from '../text/messages';
import { viewOf } from './fields';
import { Findings } from './findings';
import { problems } from './messages';
import { MAX_RECORD_BYTES, type RecordHeader } from './miniseed/header';
import { RecordIndexer, type ByteRange } from './miniseed/indexer';
import { decodeRecords, SampleChecker } from './miniseed/read';
import { lostRecord, RecordScanner } from './miniseed/scan';
import { dueUs } from './miniseed/series';
import {
  isMiniseed,
  MAX_WAVEFORM_BYTES,
  readWaveforms,
  recogniseWaveforms,
  WAVEFORM_HEAD_BYTES,
  type WaveformFormat,
  type Waveforms,
} from './read';
import { hasSoundTiming, soundTraces } from './sound-traces';
import { unreadFormat } from './unread';

/** What a file holds, and where. It is JSON, and some 100 bytes for each megabyte of a channel. */
export type WaveformIndex = Readonly<{
  format: WaveformFormat;
  traces: TraceHeader[];
  /** Null for the formats other than miniSEED, which are read whole. */
  ranges: ByteRange[] | null;
  warnings: Problem[];
}>;

/** One channel from one time to another, both included. */
export type WaveformWindow = Readonly<{ id: string; fromUs: TimeUs; toUs: TimeUs }>;

const PIECE_BYTES = MAX_RECORD_BYTES + 2 ** 20;
/** Some 23 days at 100 Hz. */
const MAX_WINDOW_SAMPLES = 200_000_000;

/** Reads a file whole. `name` is what messages call it. */
export function readWaveformFile(path: string, name = path): Promise<Waveforms> {
  return withFile(path, name, async (_, sizeBytes) =>
    readWaveforms(await loadSource({ name, path, sizeBytes }, MAX_WAVEFORM_BYTES)),
  );
}

/** miniSEED of any size streams through a fixed buffer, and each record is checked as it passes. */
export function indexWaveformFile(path: string, name = path): Promise<WaveformIndex> {
  return withFile(path, name, async (file, sizeBytes) => {
    const findings = new Findings(name);
    if (sizeBytes === 0) throw findings.refusal(fileProblems.empty);
    const head = await readAt(file, 0, Buffer.alloc(WAVEFORM_HEAD_BYTES));
    const format = recogniseWaveforms(head);
    if (format === null || format === 'unread')
      throw findings.refusal(unreadFormat(head) ?? problems.unknownFormat);
    if (!isMiniseed(format)) {
      const { traces, warnings } = await readWaveformFile(path, name);
      return { format, traces: traces.map(headerOf), ranges: null, warnings };
    }
    const indexer = new RecordIndexer();
    const buffer = Buffer.allocUnsafe(Math.min(PIECE_BYTES, sizeBytes + 1));
    const [view, checker] = [viewOf(buffer), new SampleChecker()];
    const scanner = new RecordScanner(findings, (record, offset) => {
      const fault = checker.faultOf(view, record);
      if (fault) findings.warn(lostRecord(record, fault, offset));
      else indexer.add(record, offset);
    });
    for (let offset = 0, isLast = false; !isLast;) {
      const piece = await readAt(file, offset, buffer);
      isLast = piece.length < buffer.length || offset + piece.length >= sizeBytes;
      offset += scanner.scan(piece, offset, isLast);
    }
    const traces = indexer.traces().filter((trace) => hasSoundTiming(trace, findings));
    if (traces.length === 0) throw findings.firstRefusal(problems.noSamples);
    return { format, traces, ranges: indexer.ranges, warnings: findings.list() };
  });
}

/**
 * Decodes only the records that reach into the window, and times it by their own stamps. The
 * warnings are of the damage inside the window.
 */
export async function readWaveformWindow(
  path: string,
  { ranges }: Pick<WaveformIndex, 'ranges'>,
  window: WaveformWindow,
  name = path,
): Promise<{ traces: Trace[]; warnings: Problem[] }> {
  const { id, fromUs, toUs } = window;
  const findings = new Findings(name);
  const found = ranges
    ? await withFile(path, name, (file) => readRanges(file, ranges, window, findings))
    : (await readWaveformFile(path, name)).traces.filter((trace) => trace.id === id);
  const traces = found.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? []);
  return { traces, warnings: findings.list() };
}

async function readRanges(
  file: FileHandle,
  ranges: readonly ByteRange[],
  { id, fromUs, toUs }: WaveformWindow,
  findings: Findings,
): Promise<Trace[]> {
  const pieces: Uint8Array[] = [];
  const shifts = new Map<RecordHeader, number>();
  let [keptBytes, sampleCount] = [0, 0];
  for (const range of ranges) {
    if (range.id !== id || range.toUs < fromUs || range.fromUs > toUs) continue;
    const bytes = await readAt(file, range.offset, Buffer.allocUnsafe(range.length));
    const keep = (record: RecordHeader): void => {
      const { offset, length, dataOffset, startUs, samplingRateHz } = record;
      if (record.id !== id || !samplingRateHz || startUs > toUs || dueUs(record) < fromUs) return;
      pieces.push(new Uint8Array(bytes.subarray(offset, offset + length)));
      const moved = { ...record, offset: keptBytes, dataOffset: keptBytes + dataOffset - offset };
      shifts.set(moved, range.offset + offset - keptBytes);
      keptBytes += length;
      sampleCount += record.sampleCount;
    };
    // What lies between the records was reported when the file was indexed.
    new RecordScanner(new Findings(''), keep).scan(bytes);
    if (sampleCount > MAX_WINDOW_SAMPLES)
      throw findings.refusal(problems.tooManySamples(MAX_WINDOW_SAMPLES));
  }
  const decoded = decodeRecords(
    Buffer.concat(pieces),
    [...shifts.keys()],
    findings,
    (record) => shifts.get(record) ?? 0,
  );
  return soundTraces(
    decoded.filter(({ samplingRateHz }) => samplingRateHz !== 0),
    findings,
  );
}

/** Fills the buffer, or as much of it as the file has. */
async function readAt(file: FileHandle, offset: number, buffer: Buffer): Promise<Buffer> {
  let filled = 0;
  while (filled < buffer.length) {
    const { bytesRead } = await file.read(buffer, filled, buffer.length - filled, offset + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return buffer.subarray(0, filled);
}

async function withFile<Result>(
  path: string,
  name: string,
  work: (file: FileHandle, sizeBytes: number) => Promise<Result>,
): Promise<Result> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await work(file, (await file.stat()).size);
  } catch (error) {
    const { syscall, code = '?' } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(fileProblems.unreadable(code), { file: name }) : error;
  } finally {
    await file?.close();
  }
}
