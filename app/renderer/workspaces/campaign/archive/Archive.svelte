<script lang="ts">
  import Library from '@lucide/svelte/icons/library';
  import { archiveChart, type Holding } from '#core/holding';
  import { live } from '#page/api/live.svelte';
  import { filtered, keptFilter, NO_FILTER } from '#page/archive/filter';
  import FilterFields from '#page/archive/FilterFields.svelte';
  import SearchField from '#page/archive/SearchField.svelte';
  import { media, states, words } from '#page/messages/archive';
  import { words as campaignWords } from '#page/messages/campaign';
  import { chooseAndImport, goTo, kept, t } from '#page/state/index';
  import { Button, DataTable, EmptyState, ProblemList, Spacer, Toolbar } from '#page/ui/index';
  import type { Column } from '#page/ui/index';
  import ArchiveChart from './ArchiveChart.svelte';

  const stored = live('archive.list', () => ({}));
  const filter = keptFilter();
  const all = $derived(stored.value ?? []);
  const rows = $derived(filtered(all, filter.value));
  const chart = $derived(archiveChart(rows, filter.value));

  const keyOf = ({ medium, id }: Holding): string => `${medium} ${id}`;
  const chosen = kept<string | null | undefined>('archive.chosen', null);
  const selected = $derived(rows.find((one) => keyOf(one) === chosen.value));

  function open(holding: Holding): void {
    const { medium, id } = holding;
    chosen.value = keyOf(holding);
    if (medium === 'paper') goTo('paper', { sheetId: id });
    else if (medium === 'cassette') goTo('records', { view: 'cassettes', cassetteId: id });
    else goTo('records', { view: 'archive', recordId: id });
  }

  const time = { time: true, decimals: 0, width: 140 };
  const columns: Column<Holding>[] = [
    { id: 'name', label: words.name, value: (one) => one.name, width: 240 },
    { id: 'station', label: words.station, value: (one) => one.station, width: 70 },
    { id: 'medium', label: words.medium, value: (one) => t(media[one.medium]), width: 70 },
    { ...time, id: 'from', label: words.from, value: (one) => one.span?.fromUs ?? null },
    { ...time, id: 'to', label: words.to, value: (one) => one.span?.toUs ?? null },
    { id: 'state', label: words.state, value: (one) => t(states[one.state]), width: 120 },
  ];
</script>

{#if stored.problem}
  <ProblemList problems={[stored.problem]} kind="danger" />
{:else if stored.value?.length === 0}
  <EmptyState icon={Library} title={words.empty} hint={words.emptyHint}>
    <Button label={campaignWords.chooseFiles} kind="primary" run={() => chooseAndImport()} />
  </EmptyState>
{:else if stored.value}
  <Toolbar>
    <div class="filters"><SearchField /><FilterFields holdings={all} /></div>
    {#if rows.length < all.length}
      <Button label={words.showAll} kind="quiet" run={() => (filter.value = NO_FILTER)} />
    {/if}
    <Spacer />
    <Button label={words.open} disabled={!selected} run={() => open(selected!)} />
  </Toolbar>
  <div class="chart">
    {#if chart}
      <ArchiveChart {chart} holdings={rows} {selected} onopen={open} />
    {:else}
      <p class="padded muted">{t(rows.length > 0 ? words.nothingTimed : words.noMatch)}</p>
    {/if}
  </div>
  <div class="list">
    <DataTable
      label={words.holdings}
      {rows}
      {columns}
      {keyOf}
      bind:selected={chosen.value}
      onopen={open}
    />
  </div>
{/if}

<style>
  .filters {
    display: grid;
    grid-template-columns: 170px 130px 150px 190px 190px;
    gap: 6px;
    align-items: start;
  }
  .chart,
  .list {
    display: flex;
    flex: 2;
    flex-direction: column;
    min-height: 0;
    background: var(--surface);
  }
  .chart {
    flex: 4;
    border-bottom: 1px solid var(--line);
  }
  p {
    margin: auto;
  }
</style>
