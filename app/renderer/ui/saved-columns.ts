import { joinTexts, verbatim, type Text } from '#core/text';
import { common } from '../messages/common';
import { staleResults } from '../state/stale-results.svelte';
import type { SavedColumn } from './columns';

/** 1 or 0, which reads the same in either language. */
export function flagColumn<Row>(label: Text, holds: (row: Row) => unknown): SavedColumn<Row> {
  return { label, value: (row) => Number(Boolean(holds(row))) };
}

export function staleColumn<Row>(isStale: (row: Row) => unknown): SavedColumn<Row> {
  return flagColumn(common.stale, isStale);
}

export function errorColumn<Row>(
  of: Text,
  value: SavedColumn<Row>['value'],
  unit?: string,
): SavedColumn<Row> {
  return { label: joinTexts([of, verbatim('±')], ' '), unit, value };
}

/** What `Magnitude` marks. */
export function staleMagnitudeColumns<Row extends { id: string }>(): SavedColumn<Row>[] {
  return Object.entries({ ML: 'amplitudes', Mw: 'spectra' }).map(([scale, kind]) =>
    flagColumn(joinTexts([verbatim(scale), common.stale], ', '), ({ id }) =>
      staleResults.has(kind, id),
    ),
  );
}
