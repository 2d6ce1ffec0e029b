import type { Comparison } from '#campaign/event-records/method/groups';
import { figures, words, type Column } from '#campaign/report/blocks';
import { text, type Text } from '#core/text';
import { formatNumber } from '#figures/figures';

/** Student's tests in a table of the report. `kind` says what the groups are. */
export function testColumns<Row extends Comparison>(kind: Text): Column<Row>[] {
  return [
    words(kind, ({ one }) => one),
    words(text('Against', 'Frente a'), ({ other }) => other),
    figures('t', '', 2, ({ t }) => t),
    figures(text('Freedom', 'Libertad'), '', 0, ({ freedom }) => freedom),
    { label: 'p', isFigure: true, cell: ({ p }) => (p < 0.001 ? '< 0.001' : formatNumber(p, 3)) },
  ];
}
