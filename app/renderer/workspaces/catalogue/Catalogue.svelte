<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Download from '@lucide/svelte/icons/download';
  import FunnelX from '@lucide/svelte/icons/funnel-x';
  import { download } from '#page/api/client';
  import { markFiguresStale } from '#page/plots/index';
  import { chooseAndImport, goTo, onArrival, staleResults, useActions } from '#page/state/index';
  import {
    Button,
    Checkbox,
    EmptyState,
    Menu,
    Panes,
    Progress,
    Spacer,
    Tabs,
    Toolbar,
  } from '#page/ui/index';
  import EventTable from './EventTable.svelte';
  import FilterPanel from './FilterPanel.svelte';
  import Contours from './charts/Contours.svelte';
  import Statistics from './charts/Statistics.svelte';
  import TimePlots from './charts/TimePlots.svelte';
  import { VIEWS } from './choices.svelte';
  import { CatalogueDesk } from './desk.svelte';
  import EventTypes from './inspector/EventTypes.svelte';
  import Overlays from './inspector/Overlays.svelte';
  import SectionPanel from './inspector/SectionPanel.svelte';
  import Selection from './inspector/Selection.svelte';
  import Zones from './inspector/Zones.svelte';
  import MapAndSection from './map/MapAndSection.svelte';
  import { filterWords, mapWords, words } from './messages/workspace';

  const FORMATS = { csv: 'CSV', xlsx: 'Excel', geojson: 'GeoJSON', kml: 'KML' } as const;

  const desk = new CatalogueDesk();
  const { choices } = desk;
  const views = VIEWS.map((value) => ({ value, label: words.views[value] }));
  const exports = (Object.keys(FORMATS) as (keyof typeof FORMATS)[]).map((format) => ({
    label: words.exportAs(FORMATS[format]),
    enabled: () => desk.selected.length > 0,
    run: () => download('catalogue.export', { format, filter: choices.filter }),
  }));
  const clear = { label: filterWords.clear, icon: FunnelX, run: () => choices.clear() };

  onArrival('catalogue', ({ contoured }) => {
    if (contoured) [choices.view, choices.columnId] = ['contours', String(contoured)];
  });
  useActions(words.title, [
    ...views.map(({ value, label }, index) => ({
      label: words.show(label),
      keys: String(index + 1),
      run: () => (choices.view = value),
    })),
    clear,
    ...exports,
  ]);

  markFiguresStale(() =>
    desk.selected.some(({ id }) =>
      ['origins', 'amplitudes', 'spectra'].some((kind) => staleResults.has(kind, id)),
    ),
  );
</script>

{#if !desk.listing}
  <div class="padded"><Progress label={words.loading} fraction={null} /></div>
{:else if desk.all.length === 0}
  <EmptyState icon={ChartScatter} title={words.empty} hint={words.emptyHint}>
    <Button label={words.importFiles} kind="primary" run={chooseAndImport} />
    {#if desk.listing.unlocatedCount > 0}
      <Button label={words.goLocate} run={() => goTo('locate')} />
    {/if}
  </EmptyState>
{:else}
  <Panes id="catalogue" listWidth={280} inspectorWidth={276}>
    {#snippet list()}
      <FilterPanel {desk} />
      <EventTable {desk} />
    {/snippet}

    <Toolbar>
      <Tabs label={words.view} options={views} bind:value={choices.view} />
      <Spacer />
      {#if desk.zones.length > 0 && !desk.zone && choices.view !== 'map'}
        <Checkbox label={words.byZone} bind:value={choices.isSplit} />
      {/if}
      {#if choices.view === 'map'}
        <Checkbox
          label={mapWords.beside}
          value={desk.isBeside}
          onchange={(isOn) => (choices.isBeside = isOn)}
        />
      {/if}
      <Menu label={words.export} icon={Download} items={exports} />
    </Toolbar>
    {#if choices.view === 'map'}
      <MapAndSection {desk} />
    {:else if desk.selected.length === 0}
      <EmptyState icon={FunnelX} title={words.nonePass} hint={words.nonePassHint}>
        <Button {...clear} />
      </EmptyState>
    {:else if choices.view === 'statistics'}
      <Statistics {desk} />
    {:else if choices.view === 'time'}
      <TimePlots {desk} />
    {:else}
      <Contours {desk} />
    {/if}

    {#snippet inspector()}
      <Selection {desk} />
      <Zones {desk} />
      {#if choices.view === 'map'}<SectionPanel {desk} />{/if}
      <EventTypes {desk} />
      <Overlays />
    {/snippet}
  </Panes>
{/if}
