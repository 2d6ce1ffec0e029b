import type { Problem } from '#core/problem';

/** One row, not yet understood. `fault` is set where it could not even be split into cells. */
export type RawRow = Readonly<{ line: number; cells: string[]; fault?: Problem }>;

/** One way to take a line as the header. */
export type Candidate = Readonly<{ line: number; cells: string[]; rowsBelow(): RawRow[] }>;

/** A text file, or one sheet of a workbook. */
export type Sheet = Readonly<{
  /** For messages: the file, and the sheet if there are several. */
  name: string;
  candidates: Candidate[];
  /** The last line, if the file ends in the middle of it. */
  openLine?: number;
}>;

/** The header must be among this many first rows that are not empty. */
export const MAX_TITLE_ROWS = 100;
export const MAX_COLUMNS = 500;
