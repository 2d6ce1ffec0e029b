<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { joinTexts, verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, useStaleColumn } from '#page/plots/index';
  import { t } from '#page/state/index';
  import { DataTable, EmptyState, type Column } from '#page/ui/index';
  import type { ComparedRow } from '#studies/anisotropy/comparison';
  import { comparisonPlot } from '#studies/anisotropy/figures/comparison-plot';
  import { delayMethodNames } from '#studies/anisotropy/figures/words';
  import { AGREEING_SHARE, type Agreement } from '#studies/anisotropy/method/delay-comparison';
  import { words } from '../messages';

  const { station, onopen }: { station: string | null; onopen(row: ComparedRow): unknown } =
    $props();

  const found = live('splitting.compareDelays', () => ({ station }));
  const rows = $derived(found.value?.rows ?? []);
  const failures = $derived(
    (found.value?.failed ?? []).map(({ eventId, sensor, problem }) => ({
      ...problem,
      text: joinTexts([verbatim(`${eventId} ${sensor}`), problem.text], ': '),
    })),
  );

  const columns: Column<Agreement>[] = [
    {
      id: 'signal',
      label: words.signal,
      value: ({ isGood }) => t(isGood ? words.goodSignal : words.noisySignal),
      width: 104,
    },
    {
      id: 'method',
      label: words.method,
      value: (row) => t(delayMethodNames[row.method]),
      width: 176,
    },
    { id: 'records', label: words.records, value: (row) => row.records, width: 76 },
    { id: 'measured', label: words.withDelay, value: (row) => row.measured, width: 96 },
    {
      id: 'agreeing',
      label: words.within(AGREEING_SHARE),
      value: (row) => row.agreeing,
      width: 124,
    },
    {
      id: 'ratio',
      label: words.medianRatio,
      value: (row) => row.medianRatio,
      decimals: 2,
      width: 124,
    },
  ];
  const alsoSaved = [useStaleColumn()];
</script>

<Notice problems={found.problem ? [found.problem] : failures} />
{#if found.value && rows.length > 0}
  <Tiles rows={[2, 1]}>
    <Figure id="comparison" title={words.comparison}>
      {#snippet actions()}<span class="muted">{t(words.hollowIsNoisy)}</span>{/snippet}
      <Plot {...comparisonPlot(rows)} onpick={({ key }) => onopen(rows[Number(key)])} />
    </Figure>
    <DataTable
      label={words.agreement}
      rows={found.value.agreements}
      {columns}
      {alsoSaved}
      keyOf={({ isGood, method }) => `${isGood} ${method}`}
    />
  </Tiles>
{:else if found.value}
  <EmptyState icon={Eye} title={words.noneByEye} hint={words.noneByEyeHint} />
{/if}
