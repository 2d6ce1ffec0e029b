import type { Snippet } from 'svelte';
import type { Text } from '#core/text';
import { formatIso } from '#core/time';
import { formatNumber, formatSignificant, formatTime } from '#figures/figures';

type Cell = string | number | null | undefined;

export type Column<Row> = Readonly<{
  id: string;
  label: Text;
  unit?: string;
  /** What is sorted and saved. */
  value(row: Row): Cell;
  decimals?: number;
  /** The value is a TimeUs. */
  time?: boolean;
  format?(row: Row): string;
  cell?: Snippet<[Row]>;
  /** The least width in pixels. Spare room is shared in proportion. */
  width?: number;
  align?: 'left' | 'right' | 'center';
}>;

/** A column of the saved table alone, for what the screen shows by a badge, a shade or a "±". */
export type SavedColumn<Row> = Pick<Column<Row>, 'label' | 'unit' | 'value' | 'time'>;

export type Sort = Readonly<{ id: string; descending?: boolean }>;

export function cellText<Row>(column: Column<Row>, row: Row): string {
  if (column.format) return column.format(row);
  const value = column.value(row);
  if (typeof value === 'string') return value;
  if (column.time) return formatTime(value, column.decimals);
  if (column.decimals !== undefined) return formatNumber(value, column.decimals);
  return Number.isInteger(value) ? formatNumber(value, 0) : formatSignificant(value, 4);
}

export function savedCell<Row>(column: SavedColumn<Row>, row: Row): string | number | null {
  const value = column.value(row) ?? null;
  return column.time && typeof value === 'number' ? formatIso(value) : value;
}

/** Figures go right, so that their decimal points line up. */
export function alignmentOf<Row>(column: Column<Row>, sample: readonly Row[]): string {
  if (column.align) return column.align;
  if (column.time) return 'left';
  const hasFigures = sample.some((row) => typeof column.value(row) === 'number');
  return hasFigures || column.decimals !== undefined ? 'right' : 'left';
}

const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });

/** Stable. Unknown values go last in either direction. */
export function sortRows<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => Cell,
  descending = false,
): Row[] {
  const sign = descending ? -1 : 1;
  const keyed = rows.map((row) => ({ row, key: valueOf(row) ?? null }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
    return sign * NATURAL_ORDER.compare(String(a), String(b));
  });
  return keyed.map(({ row }) => row);
}
