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
export const MAX_LINES = 2_000_000;
export const MAX_LINE_LENGTH = 100_000;
/** Of a cell that is read as a name, a number or a time. A user's own columns may hold more. */
export const MAX_CELL_LENGTH = 200;
