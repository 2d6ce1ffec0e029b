<script lang="ts">
  import { common } from '#page/messages/common';
  import { saved } from '#page/messages/saved';
  import { t } from '#page/state/index';
  import { Badge, DataTable, staleColumn, type Column, type SavedColumn } from '#page/ui/index';
  import { endings, words } from './messages/invert';
  import { nameOf, type Run } from './runs';

  let { runs, selected = $bindable() }: { runs: Run[]; selected: string | null } = $props();

  const columns: Column<Run>[] = [
    { id: 'run', label: words.run, value: nameOf, cell: named, width: 150 },
    { id: 'rms_s', label: words.rms, unit: 's', value: (run) => run.rmsS, decimals: 4, width: 72 },
  ];

  const alsoSaved: SavedColumn<Run>[] = [
    { label: saved.ending, value: (run) => t(endings[run.ending]) },
    staleColumn((run) => run.isStale),
  ];
</script>

{#snippet named(run: Run)}
  <span class="row clipped">
    <span class="clipped">{nameOf(run)}</span>
    {#if run.isStale}
      <Badge kind="stale" label={common.stale} />
    {:else if run.ending === 'diverged'}
      <Badge kind="danger" label={endings.diverged} />
    {/if}
  </span>
{/snippet}

<DataTable
  label={words.runs}
  rows={runs}
  {columns}
  {alsoSaved}
  keyOf={(run) => run.id}
  bind:selected
/>
