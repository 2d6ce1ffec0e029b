<script lang="ts" generics="Summary">
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import type { RecordRow } from '#campaign/event-records/results';
  import { groupBy } from '#core/lists';
  import type { Text } from '#core/text';
  import { saved } from '#page/messages/saved';
  import { type SavedColumn, flagColumn, staleColumn } from '#page/ui/index';
  import { measuring as words } from '../messages/measuring';
  import { kinds } from '../messages/records/workspace';
  import { t } from '../state/index';
  import { Badge, Button, DataTable, type Column } from '../ui/index';
  import { keyOf, type RecordDesk } from './record-desk.svelte';

  type Row = RecordRow<Summary>;
  type Props = {
    desk: RecordDesk<Summary>;
    label: Text;
    value(summary: Summary): number | string | null;
    isMuted?(summary: Summary): boolean;
    cell: Snippet<[Summary]>;
    /** What `cell` shows besides the value, for the saved table. */
    details?: SavedColumn<NoInfer<Summary>>[];
  };
  const { desk, label, value, isMuted, cell, details = [] }: Props = $props();

  const sensorsAt = $derived(groupBy(desk.rows, ({ eventId, station }) => `${eventId} ${station}`));

  /** A station with two sensors shows which one, and paper always says so. */
  function nameOf({ eventId, station, sensor, isPaper }: Row): string {
    if (isPaper) return `${station} ${t(kinds.paper)}`;
    const isAlone = sensorsAt.get(`${eventId} ${station}`)?.length === 1;
    return isAlone ? station : `${station} ${sensor.split('.').slice(2).filter(Boolean).join('.')}`;
  }

  /** Long ids are mostly dates, which differ at the end. */
  function endOfId({ eventId }: Row): string {
    return eventId.length > 5 ? `…${eventId.slice(-4)}` : eventId;
  }

  const columns: Column<Row>[] = $derived([
    { id: 'event', label: words.event, value: (row) => row.eventId, format: endOfId, width: 54 },
    {
      id: 'station',
      label: words.station,
      value: nameOf,
      width: desk.rows.some(({ isPaper }) => isPaper) ? 86 : 66,
    },
    {
      id: 'result',
      label,
      value: (row) => row.summary && value(row.summary),
      cell: result,
      width: 116,
      align: 'left',
    },
  ]);

  const alsoSaved: SavedColumn<Row>[] = $derived([
    ...details.map((column) => ({
      ...column,
      value: ({ summary }: Row) => (summary ? column.value(summary) : null),
    })),
    ...(isMuted
      ? [flagColumn(saved.excluded, ({ summary }: Row) => summary && isMuted(summary))]
      : []),
    staleColumn(({ state }) => state === 'stale'),
  ]);
</script>

{#snippet result({ state, summary }: Row)}
  {#if state === 'stale'}
    <Badge kind="stale" />
  {:else if summary}
    {@render cell(summary)}
  {:else}
    <span class="muted">{t(state === 'new' ? words.notMeasured : words.noResult)}</span>
  {/if}
{/snippet}

<DataTable
  label={words.records}
  rows={desk.rows}
  {columns}
  {alsoSaved}
  {keyOf}
  bind:selected={() => desk.key && keyOf(desk.key), () => {}}
  onselect={(row) => desk.choose(row)}
  isMuted={({ summary }) => !!summary && !!isMuted?.(summary)}
/>
<div class="batch stack">
  <Button
    label={desk.due ?? words.allMeasured}
    icon={Play}
    keys="M"
    kind="primary"
    disabled={!desk.due || desk.isMeasuring}
    run={() => desk.measure()}
  />
</div>

<style>
  .batch {
    flex: none;
    padding: 8px;
    border-top: 1px solid var(--line);
  }
</style>
