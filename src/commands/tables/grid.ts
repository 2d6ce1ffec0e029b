import { z } from 'zod';
import type { UnfinishedRow } from '#campaign/grids';
import { attempt, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { CellType } from '#formats/table/column';
import { problems } from './messages';

const MAX_ROWS = 20_000;
export const rowsSchema = z.array(z.array(z.string().max(1000)).max(50)).max(MAX_ROWS);

/** One column of a grid: a field of the record, as a table's cell type reads it. */
export type GridColumn<Item> = Readonly<{
  show(item: Item): string;
  /** Gives the fields that the cell sets. Throws `InputError`. */
  read(written: string): Partial<Item>;
  blank: Partial<Item> | 'refused';
}>;

export type Grid<Item> = Readonly<{
  columns: GridColumn<Item>[];
  /** Tells which record an edited row came from. */
  keyOf(cells: string[]): string;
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

/** Edited rows as records. Fields that the grid does not show, or rounds, are carried over. */
export function readGrid<Item>(
  grid: Grid<Item>,
  rows: string[][],
  before: { items: Item[]; unfinished: UnfinishedRow[] },
): { items: Item[]; unfinished: UnfinishedRow[] } {
  const padded = rows.map((row) => grid.columns.map((_, column) => row[column]?.trim() ?? ''));
  const bases = pairRows(grid, padded, linesOf(grid, before.items, before.unfinished));
  const after = { items: [] as Item[], unfinished: [] as UnfinishedRow[] };
  const taken = new Set<string>();
  padded.forEach((cells, index) => {
    const base = bases[index];
    const { item, faults } = readLine(grid, { cells, base }, taken);
    if (faults.length > 0) after.unfinished.push({ index, cells, base });
    else if (cells.some(Boolean)) after.items.push(item);
    else if (padded.slice(index).some((row) => row.some(Boolean)))
      after.unfinished.push({ index, cells });
  });
  return after;
}

/** Each row's earlier record: one with the same cells, else the same key, else the same place and
 * third cell (a longitude or a time), as when a name is corrected. */
function pairRows<Item>(
  grid: Grid<Item>,
  rows: string[][],
  lines: Line<Item>[],
): (Item | undefined)[] {
  const paired: (Line<Item> | undefined)[] = rows.map(() => undefined);
  const free = new Set(lines);
  const pairBy = (keyOf: (cells: string[], index: number) => string): void => {
    const byKey = new Map(
      lines.flatMap((line, index) =>
        free.has(line) ? [[keyOf(line.cells, index), line] as const] : [],
      ),
    );
    rows.forEach((cells, index) => {
      const line = byKey.get(keyOf(cells, index));
      if (!paired[index] && line && free.delete(line)) paired[index] = line;
    });
  };
  pairBy((cells) => cells.join('\t'));
  pairBy(grid.keyOf);
  pairBy((cells, index) => `${index} ${cells[2]}`);
  return paired.map((line) => line?.base);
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
