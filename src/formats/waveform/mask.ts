import { joinPaper, paperWithin, type Paper } from '#core/paper';
import { spansBetween, spansWithin, type TimeSpan } from '#core/spans';
import { formatIso, secondsBetween } from '#core/time';
import { sampleIndexAt, sampleTimeUs, type Trace, type TraceDetails } from '#core/trace';
import { writeCsv } from '../table/csv-writer';

export const SAMPLE_STATES = ['sure', 'unsure', 'unseen'] as const;
export type SampleState = (typeof SAMPLE_STATES)[number];

/** What a file says of some samples that were traced from paper. */
export type PaperNote = Readonly<{ state: SampleState; highestHz: number | null }>;

/** Times are whole microseconds, so a limit this near a sample is on it. */
const ROUNDING_US = 3;

/** For each sample, its place in `SAMPLE_STATES`. A sample stands for the time up to the next. */
export function sampleStates(trace: Trace, paper: Paper): Uint8Array {
  const states = new Uint8Array(trace.samples.length);
  for (const state of ['unsure', 'unseen'] as const)
    for (const { fromUs, toUs } of paper[state]) {
      const first = Math.floor(sampleIndexAt(trace, fromUs + ROUNDING_US));
      const end = Math.ceil(sampleIndexAt(trace, toUs - ROUNDING_US));
      states.fill(SAMPLE_STATES.indexOf(state), Math.max(0, first), Math.max(0, end));
    }
  return states;
}

/** A trace's own part of the mask. Undefined unless it is of paper. */
export function ownPaper(trace: Trace): Paper | undefined {
  const { startUs, samples, details: { paper } = {} } = trace;
  return (
    paper && paperWithin(paper, { fromUs: startUs, toUs: sampleTimeUs(trace, samples.length) })
  );
}

export function paperOfNote({ state, highestHz }: PaperNote, span: TimeSpan): Paper {
  return {
    unsure: state === 'sure' ? [] : [span],
    unseen: state === 'unseen' ? [span] : [],
    highestHz,
  };
}

/** The details of a trace that is read in parts, if any is of paper. */
export function paperDetails(parts: readonly (Paper | undefined)[]): TraceDetails | undefined {
  const paper = joinPaper(parts);
  return paper && { unit: 'mm', paper };
}

/** One row for each stretch of a mask, for programs that do not read it from the waveform. */
export function maskTable({ unsure, unseen }: Paper) {
  const rowsOf = (spans: readonly TimeSpan[], state: SampleState) =>
    spans.map((span) => ({ ...span, state }));
  const guessed = unsure.flatMap((span) => spansBetween(spansWithin(unseen, span), span));
  const rows = [...rowsOf(guessed, 'unsure'), ...rowsOf(unseen, 'unseen')]
    .sort((one, other) => one.fromUs - other.fromUs)
    .map(({ fromUs, toUs, state }) => [
      formatIso(fromUs, 3),
      formatIso(toUs, 3),
      Number(secondsBetween(fromUs, toUs).toFixed(3)),
      state,
    ]);
  return { columns: ['from', 'to', 'length_s', 'state'], rows };
}

export function writeMaskCsv(paper: Paper): string {
  const { columns, rows } = maskTable(paper);
  return writeCsv(columns, rows);
}
