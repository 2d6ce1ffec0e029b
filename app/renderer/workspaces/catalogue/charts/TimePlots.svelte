<script lang="ts">
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { kept, selection, t } from '#page/state/index';
  import {
    columnHistoryPlot,
    cumulativePlot,
    typeHistoryPlot,
  } from '#studies/catalogue/figures/time-plots';
  import type { CatalogueDesk } from '../desk.svelte';
  import { chartWords } from '../messages/workspace';
  import ColumnSelect from './ColumnSelect.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const columnId = kept('catalogueTime.columnId', 'magnitude');

  const moment = $derived(cumulativePlot(desk.groups, 'moment'));

  markFiguresStale(() => desk.listing?.staleColumnIds.includes(columnId.value));
</script>

<div class="plots fill">
  <Figure id="cumulative-events" title={chartWords.cumulativeEvents}>
    <Plot {...cumulativePlot(desk.groups, 'events')} />
  </Figure>
  <Figure id="cumulative-moment" title={chartWords.cumulativeMoment}>
    {#snippet actions()}<small class="muted">{t(chartWords.momentNote)}</small>{/snippet}
    {#if moment.series.some(({ points }) => points.length > 0)}
      <Plot {...moment} />
    {:else}
      <p class="padded muted">{t(chartWords.noMagnitudes)}</p>
    {/if}
  </Figure>
  <Figure id="history" title={chartWords.history}>
    {#snippet actions()}<ColumnSelect {desk} bind:value={columnId.value} />{/snippet}
    <Plot
      {...columnHistoryPlot(desk.groups, desk.column(columnId.value), selection.eventId)}
      onpick={({ key }) => (selection.eventId = String(key))}
    />
  </Figure>
  <Figure id="types" title={chartWords.types}><Plot {...typeHistoryPlot(desk.groups)} /></Figure>
</div>

<style>
  .plots {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  }
</style>
