import { HOLDING_STATES, type Holding } from '#core/holding';
import { words } from '#page/messages/archive';
import { kept, type Kept } from '#page/state/index';
import { sortRows } from '#page/ui/columns';

export const ORDERS = [
  { value: 'added', label: words.asAdded },
  { value: 'date', label: words.date },
  { value: 'station', label: words.station },
  { value: 'name', label: words.name },
  { value: 'state', label: words.state },
] as const;
type Order = (typeof ORDERS)[number]['value'];

export function keptOrder(): Kept<Order> {
  return kept<Order>('paper.order', 'added');
}

/** Those of one station, or in one state, are in order of date. */
export function inOrder(sheets: readonly Holding[], order: Order): readonly Holding[] {
  if (order === 'added') return sheets;
  const byDate = sortRows(sheets, ({ span }) => span?.fromUs ?? null);
  if (order === 'date') return byDate;
  return sortRows(byDate, (one) =>
    order === 'state' ? HOLDING_STATES.indexOf(one.state) : one[order],
  );
}
