<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import GroupComparison from '#page/measuring/GroupComparison.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { EmptyState, Select, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import { CAUSES, DELAYS, regressionPlot } from '#studies/anisotropy/figures/summary-plots';
  import type { SplitRow } from '#studies/anisotropy/results';
  import { words } from '../messages';
  import ChecksView from './ChecksView.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import RosesView from './RosesView.svelte';
  import SplitTable from './SplitTable.svelte';
  import type { Sample } from './sample.svelte';

  const {
    sample,
    onopen,
  }: { sample: Sample; onopen(row: Pick<SplitRow, 'eventId' | 'station' | 'sensor'>): unknown } =
    $props();

  const PARTS = [
    { value: 'roses', label: words.roses },
    { value: 'delays', label: words.delays },
    { value: 'tests', label: words.testsTab },
    { value: 'eye', label: words.againstEye },
    { value: 'checks', label: words.checks },
    { value: 'table', label: words.table },
  ] as const;
  const QUANTITIES = (['delay', 'perKm', 'share'] as const).map((value) => ({
    value,
    label: DELAYS[value].label,
  }));

  const part = kept<(typeof PARTS)[number]['value']>('splitSummary.part', 'roses');
  const quantityName = kept<keyof typeof DELAYS>('splitSummary.quantityName', 'delay');
  const quantity = $derived(DELAYS[quantityName.value]);
  const members = $derived(
    sample.splits.flatMap((row) => {
      const value = quantity.of(row);
      return value === null ? [] : [{ ...row, value }];
    }),
  );

  markFiguresStale(() => sample.rows.some(({ isStale }) => isStale));
</script>

<Toolbar>
  <Tabs label={words.summary} options={PARTS} bind:value={part.value} kind="underline" />
  <Spacer />
  {#if part.value === 'delays' || part.value === 'tests'}<Select
      label={words.quantity}
      options={QUANTITIES}
      bind:value={quantityName.value}
      inline
      bare
    />{/if}
</Toolbar>
<Notice staleCount={sample.rows.filter(({ isStale }) => isStale).length} />
{#if part.value === 'table'}
  <SplitTable rows={sample.rows} {onopen} />
{:else if part.value === 'eye'}
  <ComparisonView station={sample.station} {onopen} />
{:else if part.value === 'checks'}
  <ChecksView rows={sample.rows} />
{:else if sample.splits.length === 0}
  <EmptyState icon={Funnel} title={words.noneSelected} hint={words.noneSelectedHint} />
{:else if part.value === 'roses'}
  <RosesView splits={sample.splits} />
{:else if part.value === 'delays'}
  <Tiles rows={[1, 1]} columns={[1, 1]} wide="first">
    {#each ['time', 'depth', 'magnitude'] as const as cause (cause)}
      {@const plot = regressionPlot(sample.splits, CAUSES[cause], quantity)}
      <Figure id="delay-against-{cause}" title={words.delayAgainst[cause]}>
        {#snippet actions()}{#if plot.trend}<span class="muted">
              {t(plot.trend)}
            </span>{/if}{/snippet}
        <Plot
          x={plot.x}
          y={plot.y}
          series={plot.series}
          notes={[sample.station ?? words.allStations, ...(plot.notes ?? [])]}
        />
      </Figure>
    {/each}
  </Tiles>
{:else}
  <GroupComparison {members} quantity={quantity.label} unit={quantity.unit} decimals={2} />
{/if}
