<script lang="ts">
  import { common } from '#page/messages/common';
  import { Badge, DataTable, type Column } from '#page/ui/index';
  import { endings, words } from './messages/invert';
  import { nameOf, type Run } from './runs';

  let { runs, selected = $bindable() }: { runs: Run[]; selected: string | null } = $props();

  const columns: Column<Run>[] = [
    { id: 'run', label: words.run, value: nameOf, cell: named },
    { id: 'rms_s', label: words.rms, unit: 's', value: (run) => run.rmsS, decimals: 4, width: 72 },
  ];
</script>

{#snippet named(run: Run)}
  <span class="row">
    <span class="clipped">{nameOf(run)}</span>
    {#if run.isStale}
      <Badge kind="stale" label={common.stale} />
    {:else if run.ending === 'diverged'}
      <Badge kind="danger" label={endings.diverged} />
    {/if}
  </span>
{/snippet}

<DataTable label={words.runs} rows={runs} {columns} keyOf={(run) => run.id} bind:selected />
