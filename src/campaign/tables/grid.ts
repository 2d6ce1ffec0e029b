import { z } from 'zod';
import { attempt, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { CellType } from '#formats/table/column';
import type { UnfinishedRow } from './collections';
import { problems } from './messages';
import { paddedRow, pairRows, type RowShape } from './row-edits';

const MAX_ROWS = 20_000;
export const rowsSchema = z.array(z.array(z.string().max(1000)).max(50)).max(MAX_ROWS);

/** One column of a grid: a field of the record, as a table's cell type reads it. */
export type GridColumn<Item> = Readonly<{
  show(item: Item): string;
  /** Gives the fields that the cell sets. Throws `InputError`. */
  read(written: string): Partial<Item>;
  blank: Partial<Item> | 'refused';
}>;

export type Grid<Item> = Omit<RowShape, 'columns'> &
  Readonly<{
    columns: GridColumn<Item>[];
    /** Set if no two records may share this. */
    uniqueOf?(item: Item): string;
  }>;

export type GridView = Readonly<{
  rows: string[][];
  errors: { row: number; column: number; text: Text }[];
}>;

export function fieldColumn<Item, Key extends keyof Item>(
  key: Key,
  cell: CellType<NonNullable<Item[Key]>>,
  blank: Item[Key] | 'refused',
  show: (value: NonNullable<Item[Key]>) => string = String,
): GridColumn<Item> {
  const parse = cell.parser({});
  return {
    show: (item) => (item[key] === undefined || item[key] === null ? '' : show(item[key])),
    read: (written) => ({ [key]: parse(written) }) as unknown as Partial<Item>,
    blank: blank === 'refused' ? 'refused' : ({ [key]: blank } as unknown as Partial<Item>),
  };
}

type Line<Item> = { cells: string[]; base?: Item };

function linesOf<Item>(grid: Grid<Item>, items: Item[], unfinished: UnfinishedRow[]): Line<Item>[] {
  const lines: Line<Item>[] = items.map((base) => ({ base, cells: cellsOf(grid, base) }));
  for (const { index, cells, base } of unfinished)
    lines.splice(index, 0, { cells, base: base as Item });
  return lines;
}

function cellsOf<Item>({ columns }: Grid<Item>, item: Item): string[] {
  return columns.map(({ show }) => show(item));
}

/** The records as rows, with the unfinished ones in their places and their faults marked. */
export function viewGrid<Item>(
  grid: Grid<Item>,
  items: Item[],
  unfinished: UnfinishedRow[],
): GridView {
  const lines = linesOf(grid, items, unfinished);
  const taken = new Set(grid.uniqueOf ? items.map(grid.uniqueOf) : []);
  const typed = new Set(unfinished.map(({ cells }) => cells));
  const errors = lines.flatMap((line, row) =>
    typed.has(line.cells)
      ? readLine(grid, line, taken).faults.map((fault) => ({ row, ...fault }))
      : [],
  );
  return { rows: lines.map(({ cells }) => cells), errors };
}

/** Edited rows as records. `bases` are what each was before, and lend what the grid does not show. */
export function readGrid<Item>(
  grid: Grid<Item>,
  rows: string[][],
  before: { items: Item[]; unfinished: UnfinishedRow[] },
): { items: Item[]; unfinished: UnfinishedRow[]; bases: (Item | undefined)[] } {
  const padded = rows.map((row) => paddedRow(grid, row));
  const lines = linesOf(grid, before.items, before.unfinished);
  const bases = pairRows(
    grid,
    padded,
    lines.map(({ cells }) => cells),
  ).map((at) => lines[at]?.base);
  const after: ReturnType<typeof readGrid<Item>> = { items: [], unfinished: [], bases: [] };
  // Of two rows with one name, the one that had it keeps it, wherever it stands.
  const stored = new Set(before.items);
  const held = padded.map((cells, index) => {
    const base = bases[index];
    if (!grid.uniqueOf || !base || !stored.has(base) || cells[0] !== grid.columns[0].show(base))
      return undefined;
    const { item, faults } = readLine(grid, { cells, base }, new Set());
    const name = grid.uniqueOf(base);
    return faults.length === 0 && grid.uniqueOf(item) === name ? name : undefined;
  });
  const taken = new Set(held.filter((name) => name !== undefined));
  padded.forEach((cells, index) => {
    const base = bases[index];
    const { item, faults } = readLine(grid, { cells, base }, held[index] ? new Set() : taken);
    if (faults.length > 0) after.unfinished.push({ index, cells, base });
    else if (cells.some(Boolean)) {
      after.items.push(item);
      after.bases.push(base);
    } else if (padded.slice(index).some((row) => row.some(Boolean)))
      after.unfinished.push({ index, cells });
  });
  return after;
}

function readLine<Item>(
  grid: Grid<Item>,
  { cells, base }: Line<Item>,
  taken: Set<string>,
): { item: Item; faults: { column: number; text: Text }[] } {
  const item = { ...base } as Item & object;
  const faults: { column: number; text: Text }[] = [];
  const fault = (column: number, { text }: Problem): unknown => faults.push({ column, text });
  const isSet = (blank: GridColumn<Item>['blank']): boolean =>
    blank !== 'refused' && Object.keys(blank).some((key) => key in item);
  if (!cells.some(Boolean)) return { item, faults };
  grid.columns.forEach(({ show, read, blank }, column) => {
    const written = cells[column];
    // A blank also leaves alone what an earlier cell set, as the phase iP sets the onset.
    if (base ? written === show(base) : written === '' && isSet(blank)) return;
    if (written === '')
      return blank === 'refused' ? fault(column, problems.needed) : Object.assign(item, blank);
    const { value, problem } = attempt(() => read(written));
    return problem ? fault(column, problem) : Object.assign(item, value);
  });
  const unique = faults.length === 0 ? grid.uniqueOf?.(item) : undefined;
  if (unique !== undefined && taken.has(unique)) fault(0, problems.listedTwice);
  else if (unique !== undefined) taken.add(unique);
  return { item, faults };
}
