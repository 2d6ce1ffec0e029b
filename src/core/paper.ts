import { spansWithin, type TimeSpan } from './spans';
import { addSeconds } from './time';

/** What a record that was traced from paper knows of its own limits. Spans are in order of time. */
export type Paper = Readonly<{
  /** The mask: where the samples are a guess. */
  unsure: TimeSpan[];
  /** The parts of the mask that the scan does not show at all. Their samples are zero. */
  unseen: TimeSpan[];
  /** Above this, the pen and the scan carry nothing true. Null where it is not known. */
  highestHz: number | null;
}>;

export const ALL_TIME: TimeSpan = { fromUs: -Infinity, toUs: Infinity };

/** Of a record that is made of several: masked where any is. Undefined if none is of paper. */
export function joinPaper(parts: readonly (Paper | undefined)[]): Paper | undefined {
  const papers = parts.filter((paper) => paper !== undefined);
  if (papers.length < 2) return papers[0];
  const limitsHz = new Set(papers.flatMap(({ highestHz }) => highestHz ?? []));
  const joined = (key: 'unsure' | 'unseen'): TimeSpan[] =>
    spansWithin(
      papers.flatMap((paper) => paper[key]),
      ALL_TIME,
    );
  return {
    unsure: joined('unsure'),
    unseen: joined('unseen'),
    highestHz: limitsHz.size > 0 ? Math.min(...limitsHz) : null,
  };
}

/** With only the part of its mask that lies within a span. */
export function paperWithin(paper: Paper, span: TimeSpan): Paper {
  return {
    ...paper,
    unsure: spansWithin(paper.unsure, span),
    unseen: spansWithin(paper.unseen, span),
  };
}

export function shiftPaper(paper: Paper, byS: number): Paper {
  const shifted = ({ fromUs, toUs }: TimeSpan): TimeSpan => ({
    fromUs: addSeconds(fromUs, byS),
    toUs: addSeconds(toUs, byS),
  });
  return { ...paper, unsure: paper.unsure.map(shifted), unseen: paper.unseen.map(shifted) };
}
