<script lang="ts">
  import type { Problem } from '#core/problem';
  import { joinTexts, verbatim } from '#core/text';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { NumberField, ProblemList, Select } from '#page/ui/index';
  import { frequencyMagnitudePlot, histogramPlot } from '#studies/catalogue/figures/distributions';
  import { MAGNITUDE_COLUMN_IDS } from '#studies/catalogue/method/columns';
  import { summariseInView } from '#studies/catalogue/method/view';
  import type { CatalogueDesk } from '../desk.svelte';
  import { chartWords } from '../messages/workspace';
  import ColumnSelect from './ColumnSelect.svelte';
  import ZoneTable from './ZoneTable.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const { choices } = $derived(desk);
  const { stored } = $derived(choices);
  const column = $derived(desk.column(choices.columnId));
  // A width suits only the column that it was typed for.
  const binWidths = kept<Record<string, number | null>>('catalogue.binWidths', {});
  const binWidth = $derived(binWidths.value[column.id] ?? null);
  const scales = $derived(
    desk.columns
      .filter(({ id }) => MAGNITUDE_COLUMN_IDS.includes(id))
      .map(({ id, label }) => ({ value: id, label })),
  );
  const summaries = $derived(
    (desk.isSplit ? [...desk.zoneGroups, desk.whole] : [desk.whole]).map((group) => ({
      ...group,
      ...summariseInView(group.events, stored.value, group),
    })),
  );
  const plotted = $derived(desk.isSplit ? summaries.slice(0, -1) : summaries);
  const remarks = $derived(
    summaries.flatMap(({ label, count, bValue }): Problem[] => {
      const empty = { code: 'empty-zone', text: chartWords.emptyZone };
      const found =
        count === 0 ? [empty] : bValue.problem ? [bValue.problem] : bValue.value.caveats;
      return found.map((one) => ({
        ...one,
        text: desk.isSplit ? joinTexts([label, one.text], ': ') : one.text,
      }));
    }),
  );

  markFiguresStale(() => desk.listing?.staleColumnIds.includes(choices.columnId));
</script>

<div class="statistics fill">
  <div class="stack">
    <Figure id="histogram" title={chartWords.histogram}>
      <Plot {...histogramPlot(desk.groups, column, binWidth)} />
    </Figure>
    <div class="row controls">
      <ColumnSelect {desk} bind:value={choices.columnId} />
      <NumberField
        inline
        nullable
        above={0}
        label={chartWords.binWidth}
        placeholder={chartWords.automatic}
        value={binWidth}
        onchange={(width) => (binWidths.value = { ...binWidths.value, [column.id]: width })}
      />
    </div>
  </div>
  <div class="stack">
    <Figure id="frequency" title={chartWords.frequency}>
      {#if plotted.some(({ bins }) => bins.counts.length > 0)}
        <Plot {...frequencyMagnitudePlot(plotted)} />
      {:else}
        <p class="padded muted">{t(chartWords.noMagnitudes)}</p>
      {/if}
    </Figure>
    <div class="row controls">
      {#if scales.length > 1 || stored.value.scaleId !== 'magnitude'}<Select
          bare
          inline
          label={chartWords.scale}
          options={scales}
          value={stored.value.scaleId}
          onchange={(scaleId) => stored.change({ scaleId })}
        />{/if}
      <NumberField
        inline
        nullable
        step={0.1}
        min={-10}
        max={10}
        label={verbatim('Mc')}
        hint={chartWords.completenessHint}
        placeholder={chartWords.automatic}
        value={stored.value.completeness}
        onchange={(completeness) => stored.change({ completeness })}
      />
    </div>
  </div>
  <div class="below scroll">
    <div class="remarks"><ProblemList kind="warning" problems={remarks} /></div>
    <ZoneTable rows={summaries} compared={plotted} {column} />
  </div>
</div>

<style>
  .statistics {
    display: grid;
    grid-template: minmax(0, 1fr) fit-content(45%) / repeat(2, minmax(0, 1fr));
  }
  .stack {
    gap: 0;
    min-height: 0;
  }
  .controls {
    gap: 12px;
    padding: 4px 12px 10px;
  }
  .below {
    grid-column: span 2;
    border-top: 1px solid var(--line);
  }
  .remarks:has(:global(ul)) {
    padding: 8px 12px;
  }
</style>
