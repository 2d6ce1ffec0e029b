<script lang="ts">
  import { type CatalogueColumn } from '#core/catalogue-column';
  import { verbatim } from '#core/text';
  import { formatTime, goTo, selection, staleResults, t } from '#page/state/index';
  import {
    DataTable,
    Magnitude,
    staleColumn,
    staleMagnitudeColumns,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import type { CatalogueEvent } from '#studies/catalogue/method/catalogue-event';
  import { columnReader } from '#studies/catalogue/method/columns';
  import type { CatalogueDesk } from './desk.svelte';
  import { words } from './messages/workspace';

  const { desk }: { desk: CatalogueDesk } = $props();

  /** These come first, under short headings, to be seen without scrolling. */
  const LEADING: Record<string, Partial<Column<CatalogueEvent>>> = {
    magnitude: { label: verbatim('M'), width: 36 },
    depth_km: { label: verbatim('Z'), width: 46 },
  };

  function numeric({ id, label, unit, decimals }: CatalogueColumn): Column<CatalogueEvent> {
    const width = Math.max(76, 7 * t(label).length + 12);
    return {
      id,
      label,
      unit,
      decimals,
      width,
      align: 'right',
      value: columnReader(id),
      cell: id === 'magnitude' ? best : id === 'mw' ? mw : id === 'ml' ? ml : undefined,
      ...LEADING[id],
    };
  }

  const leads = ({ id }: CatalogueColumn): boolean => Object.hasOwn(LEADING, id);
  const columns = $derived<Column<CatalogueEvent>[]>([
    { id: 'event', label: words.event, value: ({ id }) => id, width: 56 },
    {
      id: 'origin_time',
      label: words.originTime,
      unit: 'UTC',
      value: ({ timeUs }) => timeUs,
      time: true,
      format: ({ timeUs }) => formatTime(timeUs).slice(0, 16),
      width: 128,
    },
    ...desk.columns.filter(leads).reverse().map(numeric),
    { id: 'type', label: words.type, value: ({ type }) => type ?? '', width: 80 },
    { id: 'quality', label: words.quality, value: ({ quality }) => quality ?? '' },
    ...desk.columns.filter((column) => !leads(column)).map(numeric),
  ]);

  const alsoSaved: SavedColumn<CatalogueEvent>[] = [
    ...staleMagnitudeColumns<CatalogueEvent>(),
    staleColumn(({ id }) => staleResults.has('origins', id)),
  ];
</script>

{#snippet sized(event: CatalogueEvent, scale?: 'mw' | 'ml')}
  {@const id = scale ?? 'magnitude'}
  {@const decimals = desk.columns.find((column) => column.id === id)?.decimals}
  <Magnitude eventId={event.id} value={columnReader(id)(event)} {decimals} {scale} />
{/snippet}
{#snippet best(event: CatalogueEvent)}{@render sized(event)}{/snippet}
{#snippet mw(event: CatalogueEvent)}{@render sized(event, 'mw')}{/snippet}
{#snippet ml(event: CatalogueEvent)}{@render sized(event, 'ml')}{/snippet}

<DataTable
  label={words.events}
  rows={desk.selected}
  {columns}
  {alsoSaved}
  keyOf={({ id }) => id}
  bind:selected={selection.eventId}
  onopen={() => goTo('locate')}
>
  {#snippet empty()}{t(words.nonePass)}{/snippet}
</DataTable>
