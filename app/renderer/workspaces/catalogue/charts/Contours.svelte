<script lang="ts">
  import { markFiguresStale } from '#page/plots/index';
  import { eventLayer, MapFigure, selectionLayer } from '#page/plots/map/index';
  import { colours, kept, selection, t } from '#page/state/index';
  import { Checkbox, NumberField } from '#page/ui/index';
  import { contourLayer, samplesOf } from '#studies/catalogue/figures/contours';
  import { zoneLayer } from '#studies/catalogue/figures/map-layers';
  import { columnValues } from '#studies/catalogue/method/columns';
  import { usualSmoothingKm } from '#studies/catalogue/method/smoothed-map';
  import type { CatalogueDesk } from '../desk.svelte';
  import { chartWords } from '../messages/workspace';
  import ColumnSelect from './ColumnSelect.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const LEAST_VALUES = 3;
  /** More would cover the contours. */
  const MOST_DOTS = 1500;

  const typedKm = kept<number | null>('contours.stepKm', null);

  const { choices } = $derived(desk);
  const listed = $derived(desk.column(choices.columnId));
  const canBeLog = $derived(
    listed.isLog || columnValues(desk.selected, listed.id).every((value) => value > 0),
  );
  let isLog = $derived(listed.isLog ?? false);
  const column = $derived({ ...listed, isLog: isLog && canBeLog });
  const samples = $derived(desk.groups.flatMap((group) => samplesOf(group, column)));
  const isEnough = $derived(samples.length >= LEAST_VALUES);
  const usualKm = $derived(isEnough ? usualSmoothingKm(samples) : null);
  const field = $derived(
    usualKm === null ? [] : [contourLayer(desk.groups, column, typedKm.value ?? usualKm)],
  );
  const dots = $derived.by(() => {
    const valued =
      samples.length > MOST_DOTS
        ? []
        : desk.selected.filter((event) => samplesOf({ events: [event] }, column).length > 0);
    const plain = valued.map((event) => ({ ...event, magnitude: null }));
    return {
      ...eventLayer(plain, {
        colour: colours().text,
        onpick: ({ id }) => (selection.eventId = id),
      }),
      numbers: undefined,
    };
  });

  markFiguresStale(() => desk.listing?.staleColumnIds.includes(choices.columnId));
</script>

<MapFigure
  id="contours"
  title={chartWords.contours}
  layers={[...field, zoneLayer(desk.zones), dots, selectionLayer(desk.event)]}
  fitTo={desk.framed}
>
  {#snippet actions()}
    <ColumnSelect {desk} bind:value={choices.columnId} />
    <Checkbox label={chartWords.logarithmic} disabled={!canBeLog} bind:value={isLog} />
    <NumberField
      inline
      nullable
      above={0}
      max={1000}
      unit="km"
      label={chartWords.smoothing}
      hint={chartWords.smoothingHint}
      placeholder={String(usualKm ?? '')}
      bind:value={typedKm.value}
    />
  {/snippet}
</MapFigure>
{#if !isEnough}<p class="padded muted" role="status">
    {t(chartWords.fewValues(LEAST_VALUES))}
  </p>{/if}
