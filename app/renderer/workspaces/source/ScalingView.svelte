<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { groupBy } from '#core/lists';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { saved } from '#page/messages/saved';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { formatTime, goTo, kept, selection } from '#page/state/index';
  import {
    Button,
    DataTable,
    Select,
    Spacer,
    staleColumn,
    Toolbar,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { scalingPlot, sizeHistograms, type Units } from '#studies/source/figures/plots';
  import { words } from './messages';
  import { sizeColumns } from './size-columns';

  type Row = CommandResult<'source.summary'>['events'][number];
  const { events, units }: { events: Row[]; units: Units } = $props();

  const zones = live('zones.list', () => ({}));
  const chosenZone = kept<string | null>('source.zone', null);
  const zone = $derived(zones.value?.find(({ id }) => id === chosenZone.value));
  const options = $derived([
    { value: null, label: words.allZones },
    ...(zones.value ?? []).map(({ id, name }) => ({ value: id, label: verbatim(name) })),
  ]);
  const shown = $derived.by(() => {
    const inside = new Set(zone?.eventIds);
    return zone ? events.filter(({ id }) => inside.has(id)) : events;
  });
  const zoneNames = $derived(
    groupBy(
      (zone ? [zone] : (zones.value ?? [])).flatMap(({ name, eventIds }) =>
        eventIds.map((id) => ({ id, name })),
      ),
      ({ id }) => id,
    ),
  );
  const columns: Column<Row>[] = $derived([
    { id: 'event', label: words.event, value: (row) => row.id, width: 54 },
    {
      id: 'time',
      label: words.date,
      value: (row) => row.timeUs,
      time: true,
      format: ({ timeUs }) => formatTime(timeUs, 6).slice(0, 16),
      width: 128,
    },
    ...sizeColumns((row: Row) => row, units),
    {
      id: 'mw_deviation',
      label: verbatim('± Mw'),
      value: (row) => row.mwDeviation,
      decimals: 2,
      width: 50,
    },
    {
      id: 'corner_factor',
      label: verbatim('×/÷ fc'),
      value: (row) => row.cornerFactor,
      decimals: 2,
      width: 52,
    },
    { id: 'stations', label: words.stations, value: (row) => row.stationCount, width: 72 },
    { id: 'on_paper', label: words.onPaper, value: (row) => row.paperCount, width: 72 },
  ]);

  const alsoSaved: SavedColumn<Row>[] = [
    {
      label: verbatim('×/÷ M0'),
      value: ({ mwDeviation }) => (mwDeviation === null ? null : 10 ** (1.5 * mwDeviation)),
    },
    { label: saved.outliers, value: ({ outliers }) => outliers.join(' ') },
    {
      label: words.zone,
      value: ({ id }) =>
        zoneNames
          .get(id)
          ?.map(({ name }) => name)
          .join('; '),
    },
    staleColumn((row) => row.isStale),
  ];

  markFiguresStale(() => shown.some(({ isStale }) => isStale));
</script>

<Toolbar>
  <Select
    label={words.zone}
    {options}
    bind:value={() => zone?.id ?? null, (id) => (chosenZone.value = id)}
    inline
  />
  <Spacer />
  <Button
    label={words.contourMaps}
    kind="quiet"
    run={() => goTo('catalogue', { contoured: 'stress_drop_mpa' })}
  />
</Toolbar>
<Notice staleCount={shown.filter(({ isStale }) => isStale).length} />
<Tiles rows={[5, 2]} columns={[3, 2]} wide="last">
  <Figure title={words.scaling}>
    {#if shown.length > 0}
      <Plot
        {...scalingPlot(shown, units, selection.eventId)}
        onpick={({ key }) => key && (selection.eventId = String(key))}
      />
    {/if}
  </Figure>
  <Figure title={words.histograms}>
    <div class="histograms fill">
      {#each sizeHistograms(shown, units) as content, index (index)}<Plot {...content} />{/each}
    </div>
  </Figure>
  <DataTable
    label={words.events}
    rows={shown}
    {columns}
    {alsoSaved}
    keyOf={(row) => row.id}
    bind:selected={selection.eventId}
  />
</Tiles>

<style>
  .histograms {
    display: grid;
    grid-template: repeat(3, minmax(0, 1fr)) / minmax(0, 1fr);
  }
</style>
