import type { Problem } from '#core/problem';

/** One row, not yet understood. One that could not even be split has a `fault`, and is one cell. */
export type RawRow = Readonly<{ line: number; cells: string[]; fault?: Problem }>;

/** One way to take a line as the header. */
export type Candidate = Readonly<{ line: number; cells: string[]; rowsBelow(): RawRow[] }>;

/** A text file, or one sheet of a workbook. */
export type Sheet = Readonly<{
  /** For messages: the file, and the sheet if there are several. */
  name: string;
  candidates: Candidate[];
  /** The first lines that are not empty, as they were written. */
  opening: Readonly<{ line: number; written: string }>[];
  /** Of a workbook: the count of days that it gives to 1970-01-01. */
  serialDayOf1970?: number;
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
