<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import { verbatim } from '#core/text';
  import { regionsOf } from '#core/velocity-model';
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { DataTable, EmptyState, Select, Toolbar, type Column } from '#page/ui/index';
  import Ranking from './Ranking.svelte';
  import Pictures from './blocks/Pictures.svelte';
  import { comparisonRows, type ComparisonRow } from './comparison';
  import type { Desk } from './desk.svelte';
  import { compareWords as words, rankWords } from './messages/studies';
  import { nameOf, type Result, type Run } from './runs';

  const { desk, run, result }: { desk: Desk; run: Run; result: Result } = $props();

  const ALL = 'all';
  const showsAll = kept('invertComparison.showsAll', false);
  const chosenId = kept<string | null>('invertComparison.chosenId', null);
  const others = $derived(desk.runs.filter(({ id }) => id !== run.id));
  const other = $derived(
    [chosenId.value, run.parentId]
      .map((wanted) => others.find(({ id }) => id === wanted))
      .find(Boolean) ?? others.at(-1),
  );
  const found = live('inversions.get', () => (other ? { id: other.id } : null));
  const common = live('inversions.compare', () => (other ? { ids: [other.id, run.id] } : null));
  const sides = $derived(
    other && found.value?.id === other.id
      ? [
          { run: other, result: found.value },
          { run, result },
        ]
      : [],
  );
  const columns = $derived<Column<ComparisonRow>[]>([
    { id: 'what', label: words.what, value: (row) => t(row.label), width: 300 },
    ...sides.map((side, at) => ({
      id: `run_${side.run.id}`,
      label: verbatim(nameOf(side.run)),
      value: (row: ComparisonRow) => row.values[at],
      width: 180,
    })),
  ]);

  markFiguresStale(() => other?.isStale);
</script>

{#if other}
  <Toolbar>
    <Select
      inline
      label={words.with}
      options={[
        ...others.map((one) => ({ value: one.id, label: verbatim(nameOf(one)) })),
        { value: ALL, label: rankWords.allRuns },
      ]}
      value={showsAll.value ? ALL : other.id}
      onchange={(id) => {
        showsAll.value = id === ALL;
        if (id !== ALL) chosenId.value = id;
      }}
    />
  </Toolbar>
  {#if showsAll.value}
    <Ranking {desk} {run} />
  {:else if sides.length > 0}
    <Pictures
      id="compared"
      {desk}
      shown={sides.map((side) => ({
        title: verbatim(nameOf(side.run)),
        model: side.result.model,
        start: regionsOf(side.run.startModel),
        runId: side.run.id,
      }))}
    />
    <div class="table">
      <DataTable
        label={words.sideBySide}
        rows={comparisonRows(sides, common.isLoading ? null : (common.value ?? null))}
        {columns}
        keyOf={(row) => row.label.en}
        isMuted={({ values }) => values[0] === values[1]}
      />
    </div>
  {/if}
{:else}
  <EmptyState icon={Columns} title={words.needsTwo} />
{/if}

<style>
  .table {
    display: flex;
    flex: none;
    flex-direction: column;
    height: 30%;
    border-top: 1px solid var(--line);
  }
</style>
