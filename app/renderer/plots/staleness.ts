import { getContext, setContext } from 'svelte';
import { saved } from '../messages/saved';
import { t } from '../state/index';
import type { SavedColumn } from '../ui/columns';
import type { Table } from '../ui/save';

const SHOWS_STALE = Symbol();

export function showsStale(): () => boolean {
  return getContext<(() => boolean) | undefined>(SHOWS_STALE) ?? (() => false);
}

/** Tells every figure within the calling component when it shows a stale result. Asked on saving. */
export function markFiguresStale(isStale: () => unknown): void {
  const outer = showsStale();
  setContext(SHOWS_STALE, () => outer() || Boolean(isStale()));
}

/** The same mark for a table, all of whose rows rest on what its view shows. */
export function useStaleColumn(): SavedColumn<unknown> {
  const isStale = showsStale();
  return { label: saved.someStale, value: () => Number(isStale()) };
}

/** Gives a figure's numbers a last column, for as long as some of them are stale. */
export function useStaleMark(): (table: Table) => Table {
  const isStale = showsStale();
  return ({ columns, rows }) =>
    isStale()
      ? { columns: [...columns, t(saved.someStale)], rows: rows.map((row) => [...row, 1]) }
      : { columns, rows };
}
