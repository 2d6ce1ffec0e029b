import type { Paper } from '#core/paper';
import type { TimeUs } from '#core/time';
import type { TraceHeader } from '#core/trace';
import { paperDetails } from '../mask';
import { ENCODING, type RecordHeader } from './header';
import { dueUs, follows, intoSeries, paperOfRecord } from './series';

/** Bytes of a file that hold records of one channel, perhaps among those of others. */
export type ByteRange = {
  id: string;
  fromUs: TimeUs;
  toUs: TimeUs;
  offset: number;
  length: number;
};

type Run = {
  id: string;
  startUs: TimeUs;
  samplingRateHz: number;
  sampleCount: number;
  nextDueUs: number;
  isTimeDoubtful: boolean;
  papers: Paper[];
};

/** About what a window reads beyond its own records, at each end. */
const RANGE_BYTES = 2 ** 20;

/** Sums up records as they pass, keeping one entry an unbroken run and one a megabyte. */
export class RecordIndexer {
  readonly ranges: ByteRange[] = [];
  private readonly runs: Run[] = [];
  private readonly open = new Map<string, { run: Run; range: ByteRange }>();

  add(record: RecordHeader, fileOffset: number): void {
    const { id, startUs, samplingRateHz, sampleCount } = record;
    if (samplingRateHz === 0 || record.encoding === ENCODING.text) return;
    const offset = fileOffset + record.offset;
    let { run, range } = this.open.get(id) ?? {};
    if (!run || !follows(record, run.samplingRateHz, run.nextDueUs)) {
      run = {
        id,
        startUs,
        samplingRateHz,
        sampleCount: 0,
        nextDueUs: 0,
        isTimeDoubtful: false,
        papers: [],
      };
      this.runs.push(run);
    }
    run.sampleCount += sampleCount;
    run.nextDueUs = dueUs(record);
    run.isTimeDoubtful ||= record.isTimeDoubtful;
    const paper = paperOfRecord(record);
    if (paper) run.papers.push(paper);
    if (!range || offset + record.length - range.offset > RANGE_BYTES) {
      range = { id, fromUs: startUs, toUs: startUs, offset, length: 0 };
      this.ranges.push(range);
    }
    range.length = offset + record.length - range.offset;
    range.fromUs = Math.min(range.fromUs, startUs);
    range.toUs = Math.max(range.toUs, Math.ceil(run.nextDueUs));
    this.open.set(id, { run, range });
  }

  traces(): TraceHeader[] {
    return intoSeries(this.runs, ({ nextDueUs }) => nextDueUs).map((runs) => {
      const [{ id, startUs, samplingRateHz }] = runs;
      const sampleCount = runs.reduce((total, run) => total + run.sampleCount, 0);
      const isTimeDoubtful = runs.some((run) => run.isTimeDoubtful);
      const traced = paperDetails(runs.flatMap(({ papers }) => papers));
      const details = isTimeDoubtful ? { ...traced, isTimeDoubtful } : traced;
      return { id, startUs, samplingRateHz, sampleCount, ...(details && { details }) };
    });
  }
}
