import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { ReadChoices } from '../text/options';

/** What a cell cannot say for itself. A cell typed on its own has none of it. */
export type CellContext = Readonly<
  ReadChoices & {
    /** The unit that the header names, folded. */
    unit?: string;
    /** How far ahead of UTC the header says that its times are; null if only that they are local. */
    zoneMin?: number | null;
    serialDayOf1970?: number;
    /** All cells of the column, to settle what one leaves open. */
    cells?(): string[];
    /** The decimal mark that the table's other numbers use, if they agree. */
    decimalMark?(): '.' | ',' | null;
    warn?(found: Problem): void;
  }
>;

/** By folded name, the factor that gives Sootline's own unit; 0 for a word that changes nothing. */
export type Units = Readonly<Record<string, number>>;

export type CellType<Value> = Readonly<{
  /** What a header may add to the column's name. If given, any other unit is refused. */
  units?: Units;
  /** A parser of the column's trimmed, non-empty cells. It throws `InputError`. */
  parser(context: CellContext): (written: string) => Value;
  /** Whether "NA" or "-" is a value and not a gap, as in a name. */
  isVerbatim?: boolean;
  /** Whether its header may name a zone. */
  isTime?: boolean;
}>;

/** A value spread over several columns, such as date and time, or degrees and minutes. */
export type Spread = Readonly<{
  /** The spellings of each part's header. */
  parts: readonly (readonly string[])[];
  /** How many of the first parts must be present. */
  needed: number;
  join(cells: string[]): string;
  /** Whether another column may use the last part too, as P and S use one date. */
  sharesLast?: boolean;
}>;

export type Column<Value> = Readonly<{
  /** Spellings of the header, best first. Case, accents, blanks and punctuation do not count. */
  names: readonly string[];
  cell: CellType<Value & {}>;
  need: 'value' | 'header' | 'nothing';
  spreads?: readonly Spread[];
}>;

export type Columns = Record<string, Column<unknown>>;
export type Table<Fields extends Columns = Columns> = Readonly<{
  title: Text;
  columns: Fields;
  /** English words that a header may add to a name, as "focal" to "depth", and mean the same. */
  implied?: readonly string[];
  /** Whether the table's reader itself sees to a column that is none of `columns`. */
  readsOther?(title: string, cells: string[]): boolean;
  /** For a kind of row that has more cells than its header: the row as the header has it. */
  fitRow?(titles: readonly string[], cells: string[]): string[];
}>;

export type Row<Fields extends Columns> = {
  [Key in keyof Fields]: Fields[Key] extends Column<infer Value> ? Value : never;
} & { line: number; extra?: Record<string, string> };

/** A column that must be there, with a value in every row. */
export function required<Value extends NonNullable<unknown>>(
  cell: CellType<Value>,
  names: readonly string[],
  spreads?: readonly Spread[],
): Column<Value> {
  return { names, cell, spreads, need: 'value' };
}

/** A column that may be absent, or have empty cells. */
export function optional<Value extends NonNullable<unknown>>(
  cell: CellType<Value>,
  names: readonly string[],
  spreads?: readonly Spread[],
): Column<Value | undefined> {
  return { names, cell, spreads, need: 'nothing' };
}

/** A column that must be there, but may have empty cells. */
export function withGaps<Value>(column: Column<Value>): Column<Value | undefined> {
  return { ...column, need: 'header' } as Column<Value | undefined>;
}

const PRINTABLE_ASCII = /^[ -~]*$/;

/** A header or keyword reduced to its letters and digits. */
export function fold(written: string): string {
  // Classes of all Unicode take milliseconds to compile.
  if (PRINTABLE_ASCII.test(written)) return written.toLowerCase().replace(/[^a-z\d]/g, '');
  return written
    .replaceAll('º', '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
