<script lang="ts">
  import type { LeftOutRow } from '#campaign/event-records/results';
  import { describeProblem } from '#core/problem';
  import { measuring as words } from '../messages/measuring';
  import { t } from '../state/index';
  import { DataTable, type Column } from '../ui/index';
  import Notice from './Notice.svelte';

  const { rows }: { rows: readonly LeftOutRow[] } = $props();

  type Row = LeftOutRow & { index: number };
  let selected = $state<number | null>(0);
  const numbered = $derived(rows.map((row, index) => ({ ...row, index })));
  const chosen = $derived(selected === null ? undefined : rows[selected]);
  const columns: Column<Row>[] = $derived([
    { id: 'event', label: words.event, value: (row) => row.eventId, width: 54 },
    { id: 'id', label: words.channel, value: (row) => row.id, width: 120 },
    ...(rows.some(({ part }) => part)
      ? [{ id: 'part', label: words.part, value: (row: Row) => row.part, width: 116 }]
      : []),
    {
      id: 'reason',
      label: words.reason,
      value: (row) => t(describeProblem(row.problem)),
      width: 420,
    },
  ]);
</script>

<Notice problems={chosen ? [chosen.problem] : []} />
<DataTable label={words.leftOut} rows={numbered} {columns} keyOf={(row) => row.index} bind:selected>
  {#snippet empty()}{t(words.nothingLeftOut)}{/snippet}
</DataTable>
