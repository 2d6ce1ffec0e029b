<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { t } from '#page/state/index';
  import { Badge, Button, DataTable, IconButton, staleColumn, type Column } from '#page/ui/index';
  import { planeLabel } from '#studies/mechanisms/figures/balls';
  import CompositeDialog from './CompositeDialog.svelte';
  import { words } from './messages';
  import type { CompositeRow, Row } from './types';

  type Props = {
    rows: readonly Row[];
    composites: readonly CompositeRow[];
    eventId: string | null;
    composite?: CompositeRow;
    onevent(id: string): void;
    oncomposite(id: string): void;
  };
  const { rows, composites, eventId, composite, onevent, oncomposite }: Props = $props();

  let marked = $state.raw<ReadonlySet<string>>(new Set());
  let editing = $state.raw<{ old?: CompositeRow } | null>(null);

  function outcomeOf({ solution, problem }: Row): string {
    if (solution) return planeLabel(solution);
    return problem ? t(words.lacks[problem.code] ?? problem.text) : '';
  }

  const columns: Column<Row>[] = [
    { id: 'event', label: words.event, value: ({ id }) => id, width: 52 },
    {
      id: 'polarities',
      label: words.count,
      value: (row) => row.polarities,
      decimals: 0,
      width: 34,
    },
    { id: 'plane', label: words.plane, value: outcomeOf, width: 116 },
    {
      id: 'quality',
      label: words.grade,
      value: ({ solution }) => solution?.quality ?? null,
      cell: grade,
      width: 56,
    },
  ];
  const alsoSaved = [
    ...(['strikeDeg', 'dipDeg', 'rakeDeg', 'errorDeg', 'misfit'] as const).map((field, at) => ({
      label: [words.strike, words.dip, words.rake, words.planeError, words.misfit][at],
      unit: field === 'misfit' ? undefined : '°',
      value: ({ solution }: Row) => solution?.[field] ?? null,
    })),
    staleColumn<Row>(({ isStale }) => isStale),
  ];
  const compositeColumns: Column<CompositeRow>[] = [
    { id: 'name', label: words.composite, value: ({ name }) => name },
    { id: 'events', label: words.events, value: (one) => one.eventCount, decimals: 0, width: 70 },
  ];
</script>

{#snippet grade({ solution, isStale }: Row)}
  {#if isStale}<Badge kind="stale" />{:else if solution}<Badge quality={solution.quality} />{/if}
{/snippet}

<DataTable
  label={words.events}
  {rows}
  {columns}
  {alsoSaved}
  keyOf={({ id }) => id}
  selected={eventId}
  bind:marked
  isMuted={({ problem }) => problem !== null}
  onselect={({ id }) => onevent(id)}
/>
<div class="composites">
  {#if composites.length > 0}
    <div class="scroll">
      <DataTable
        fit
        label={words.composites}
        rows={composites}
        columns={compositeColumns}
        keyOf={({ id }) => id}
        selected={composite?.id ?? null}
        onselect={({ id }) => oncomposite(id)}
        onopen={(old) => (editing = { old })}
      />
    </div>
  {/if}
  <div class="buttons">
    <Button
      label={words.newComposite}
      icon={Plus}
      kind="quiet"
      disabled={rows.length === 0}
      run={() => (editing = {})}
    />
    {#if composite}
      <IconButton
        label={words.changeComposite}
        icon={Pencil}
        run={() => (editing = { old: composite })}
      />
      <IconButton
        label={words.removeComposite}
        icon={Trash2}
        run={() => call('mechanisms.removeComposite', { id: composite.id })}
      />
    {/if}
  </div>
</div>

{#if editing}
  <CompositeDialog
    old={editing.old}
    allIds={rows.map(({ id }) => id)}
    markedIds={rows.map(({ id }) => id).filter((id) => marked.has(id))}
    onsaved={oncomposite}
    onclose={() => (editing = null)}
  />
{/if}

<style>
  .composites {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 40%;
    border-top: 1px solid var(--line);
  }
  .buttons {
    display: flex;
    flex: none;
    align-items: center;
    padding: 4px;
  }
</style>
