import { groupBy } from '#core/lists';
import type { Paper } from '#core/paper';
import { US_PER_S, type TimeUs } from '#core/time';
import { isSameRate } from '#core/trace';
import { paperOfNote, type PaperNote } from '../mask';

/** Samples that follow each other: one record, or several. */
export type Stretch = Readonly<{
  id: string;
  startUs: TimeUs;
  samplingRateHz: number;
  sampleCount: number;
}>;

/** A channel sent more often than this over the same time is left in pieces. */
const MOST_OVERLAPS = 16;

/** When the sample after the last is due. */
export function dueUs({ startUs, sampleCount, samplingRateHz }: Stretch): number {
  return startUs + (sampleCount * US_PER_S) / samplingRateHz;
}

/** What a record of paper adds to its trace's mask. */
export function paperOfRecord(record: Stretch & { paper?: PaperNote }): Paper | undefined {
  const { paper, startUs } = record;
  // Stamps are rounded, and a stretch of several records must stay one.
  return paper && paperOfNote(paper, { fromUs: startUs, toUs: Math.ceil(dueUs(record)) + 1 });
}

/** The rule of libmseed: the same rate, and a start within half a sample of when it is due. */
export function follows(next: Stretch, rateHz: number, expectedUs: number): boolean {
  return (
    rateHz > 0 &&
    isSameRate(next.samplingRateHz, rateHz) &&
    Math.abs(next.startUs - expectedUs) <= US_PER_S / rateHz / 2
  );
}

/** Sorts pieces into unbroken series, by channel and time. What overlaps makes its own series. */
export function intoSeries<Piece extends Stretch>(
  pieces: readonly Piece[],
  dueAfter: (piece: Piece) => number = dueUs,
): Piece[][] {
  const all: Piece[][] = [];
  for (const channel of groupBy(pieces, ({ id }) => id).values()) {
    const first = all.length;
    for (const piece of channel.sort((one, other) => one.startUs - other.startUs)) {
      let index = Math.max(first, all.length - MOST_OVERLAPS);
      for (; index < all.length; index++) {
        const series = all[index];
        if (follows(piece, series[0].samplingRateHz, dueAfter(series[series.length - 1]))) break;
      }
      (all[index] ??= []).push(piece);
    }
  }
  return all;
}
