import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '#core/lists';
import type { Campaign } from '#store/campaign';

export type Rows = string[][];

export type RowShape = Readonly<{
  columns: readonly unknown[];
  /** Tells which record an edited row came from. */
  keyOf(cells: string[]): string;
}>;

export function paddedRow({ columns }: RowShape, row: string[]): string[] {
  return columns.map((_, column) => row[column]?.trim() ?? '');
}

/**
 * For each row, the index of the one that it was, or −1: one with the same cells, else the same
 * key, else the same place and third cell (a longitude or a time), as when a name is corrected.
 */
export function pairRows(shape: RowShape, rows: Rows, earlier: Rows): number[] {
  const paired = rows.map(() => -1);
  const free = new Set(earlier.keys());
  const pairBy = (keyOf: (cells: string[], index: number) => string): void => {
    const byKey = groupBy([...free], (at) => keyOf(earlier[at], at));
    rows.forEach((cells, index) => {
      const at = paired[index] < 0 ? byKey.get(keyOf(cells, index))?.shift() : undefined;
      if (at !== undefined && free.delete(at)) paired[index] = at;
    });
  };
  pairBy((cells) => cells.join('\t'));
  pairBy(shape.keyOf);
  pairBy((cells, index) => `${index} ${cells[2]}`);
  return paired;
}

/** Makes in the rows as they are `now` the changes by which `edited` differs from `base`. */
export function rebaseRows(shape: RowShape, given: Record<'edited' | 'base' | 'now', Rows>): Rows {
  const [edited, base, now] = [given.edited, given.base, given.now].map((rows) =>
    rows.map((row) => paddedRow(shape, row)),
  );
  if (isDeepStrictEqual(base, now)) return edited;
  const [ofEdited, ofNow] = [pairRows(shape, edited, base), pairRows(shape, now, base)];
  const present = new Map(ofNow.map((at, index) => [at, now[index]]));
  const kept = edited.flatMap((cells, index) => {
    const at = ofEdited[index];
    if (at < 0) return [cells];
    const other = present.get(at);
    if (!other) return isDeepStrictEqual(cells, base[at]) ? [] : [cells];
    return [cells.map((cell, column) => (cell === base[at][column] ? other[column] : cell))];
  });
  const typed = new Set(kept.map((cells) => cells.join('\t')));
  const added = now.filter(
    (cells, index) => ofNow[index] < 0 && cells.some(Boolean) && !typed.has(cells.join('\t')),
  );
  while (kept.length > 0 && !kept.at(-1)!.some(Boolean)) kept.pop();
  return [...kept, ...added];
}

/** What each grid last showed in a session: the base of a save that names none. */
const lastShown = new WeakMap<object, Map<string, Rows>>();

export function shown<View extends { rows: Rows }>(
  campaign: Campaign,
  gridId: string,
  view: View,
): View {
  lastShown.set(campaign, (lastShown.get(campaign) ?? new Map()).set(gridId, view.rows));
  return view;
}

export function lastShownRows(campaign: Campaign, gridId: string): Rows | undefined {
  return lastShown.get(campaign)?.get(gridId);
}
