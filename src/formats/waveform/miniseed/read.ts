import type { Text } from '#core/text';
import { US_PER_S } from '#core/time';
import { sampleTimeUs, type Samples, type Trace } from '#core/trace';
import { isSeedVolume } from '../../response/seed-volume';
import { viewOf } from '../fields';
import type { Findings } from '../findings';
import { paperDetails } from '../mask';
import { problems, recordFaults } from '../messages';
import type { SampleArray } from '../words';
import { wordOf } from './encodings';
import { ENCODING, HeaderParser, type RecordHeader } from './header';
import { lostRecord, RecordScanner } from './scan';
import { intoSeries, paperOfRecord } from './series';
import { decodeSteim, SPARE_SAMPLES, type SteimLayout } from './steim';

/** The version of the first record. Filler or damage may come before it. */
export function miniseedVersion(head: Uint8Array): 2 | 3 | null {
  const parser = new HeaderParser(head);
  for (let offset = 0; offset < head.length; offset++) {
    const record = parser.at(offset);
    if (record) return record.version;
  }
  return isSeedVolume(head) ? 2 : null;
}

export function readMiniseed(bytes: Uint8Array, findings: Findings): Trace[] {
  const records: RecordHeader[] = [];
  new RecordScanner(findings, (record) => records.push(record)).scan(bytes);
  return decodeRecords(bytes, records, findings);
}

/** `fileOffsetOf` gives where in the file a record's bytes came from, for warnings. */
export function decodeRecords(
  bytes: Uint8Array,
  records: readonly RecordHeader[],
  findings: Findings,
  fileOffsetOf: (record: RecordHeader) => number = () => 0,
): Trace[] {
  const view = viewOf(bytes);
  const lose = (record: RecordHeader, fault: Text): void =>
    findings.warn(lostRecord(record, fault, fileOffsetOf(record)));
  return intoSeries(records).flatMap((series) => decodeSeries(view, series, findings, lose));
}

/** Decodes straight into one array; a record that fails its check leaves a gap. */
function decodeSeries(
  view: DataView,
  series: readonly RecordHeader[],
  findings: Findings,
  lose: (record: RecordHeader, fault: Text) => void,
): Trace[] {
  const total = series.reduce((count, { sampleCount }) => count + sampleCount, 0);
  const samples = new (arrayFor(series))(total + SPARE_SAMPLES);
  const hasChecks = series.some(
    (record) => !wordOf(record) && view.getInt32(record.dataOffset + 8) !== 0,
  );
  const runs: { records: RecordHeader[]; from: number; to: number }[] = [];
  let [filled, isBroken, isUnchecked] = [0, true, false];
  for (const record of series) {
    const fault = decodeRecord(view, record, samples.subarray(filled));
    if (fault === recordFaults.lastSample && !hasChecks) isUnchecked = true;
    else if (fault) {
      lose(record, fault);
      isBroken = true;
      continue;
    }
    if (isBroken) runs.push({ records: [], from: filled, to: filled });
    isBroken = false;
    filled += record.sampleCount;
    runs[runs.length - 1].records.push(record);
    runs[runs.length - 1].to = filled;
  }
  if (isUnchecked) findings.warn(problems.uncheckedSteim(series[0].id));
  return runs.map(({ records, from, to }) =>
    traceOf(records, samples.subarray(from, to), findings),
  );
}

/** Finds damage in compressed records one at a time, in a buffer that it keeps. */
export class SampleChecker {
  private scratch = new Int32Array(0);

  /** Null for a sound record, and for one whose writer gave it no check value. */
  faultOf(view: DataView, record: RecordHeader): Text | null {
    if (wordOf(record)) return null;
    const needed = record.sampleCount + SPARE_SAMPLES;
    if (this.scratch.length < needed) this.scratch = new Int32Array(needed);
    const fault = decodeCompressed(view, record, this.scratch);
    return fault === recordFaults.lastSample && view.getInt32(record.dataOffset + 8) === 0
      ? null
      : fault;
  }
}

function arrayFor(series: readonly RecordHeader[]): SampleArray {
  const arrays = new Set(series.map((record) => wordOf(record)?.array ?? Int32Array));
  return arrays.size === 1 ? [...arrays][0] : Float64Array;
}

/** Gives the fault, or null. */
function decodeRecord(view: DataView, record: RecordHeader, out: Samples): Text | null {
  const { dataOffset, sampleCount, isLittleEndian } = record;
  const word = wordOf(record);
  if (word) {
    for (let index = 0; index < sampleCount; index++)
      out[index] = word.read(view, dataOffset + index * word.bytes, isLittleEndian);
    return null;
  }
  if (out instanceof Int32Array) return decodeCompressed(view, record, out);
  const whole = new Int32Array(sampleCount + SPARE_SAMPLES);
  const fault = decodeCompressed(view, record, whole);
  out.set(whole);
  return fault;
}

/** Headers misstate the byte order, or omit the level. The check value shows which is right. */
function decodeCompressed(view: DataView, record: RecordHeader, out: Int32Array): Text | null {
  const { offset, length, dataOffset, sampleCount, encoding, isLittleEndian: isLittle } = record;
  const attempt = (layout: SteimLayout): Text | null => {
    if (!decodeSteim(view, dataOffset, offset + length, layout, out, sampleCount))
      return recordFaults.tooFewSamples;
    const last = view.getInt32(dataOffset + 8, layout.isLittle);
    return out[sampleCount - 1] === last ? null : recordFaults.lastSample;
  };
  const stated: SteimLayout = { level: encoding === ENCODING.steim2 ? 2 : 1, isLittle };
  if (attempt(stated) === null || attempt({ ...stated, isLittle: !isLittle }) === null) return null;
  if (encoding === null && attempt({ level: 2, isLittle }) === null) return null;
  return attempt(stated);
}

function traceOf(records: readonly RecordHeader[], samples: Samples, findings: Findings): Trace {
  const { id, startUs, encoding } = records[0];
  const samplingRateHz = encoding === ENCODING.text ? 0 : records[0].samplingRateHz;
  const trace = { id, startUs, samplingRateHz, samples };
  let [index, driftUs] = [0, 0];
  for (const record of records) {
    driftUs = Math.max(driftUs, Math.abs(record.startUs - sampleTimeUs(trace, index)));
    index += record.sampleCount;
  }
  if (driftUs > US_PER_S / samplingRateHz / 2)
    findings.warn(problems.drift(id, (driftUs / 1000).toFixed(1)));
  const isTimeDoubtful = records.some((record) => record.isTimeDoubtful);
  const traced = paperDetails(records.map(paperOfRecord));
  const details = isTimeDoubtful ? { ...traced, isTimeDoubtful } : traced;
  return details ? { ...trace, details } : trace;
}
