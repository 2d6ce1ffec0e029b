<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Mountain from '@lucide/svelte/icons/mountain';
  import Plus from '@lucide/svelte/icons/plus';
  import { joinTexts, verbatim } from '#core/text';
  import { download } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { common } from '#page/messages/common';
  import { markFiguresStale } from '#page/plots/index';
  import { chooseAndImport, kept, selection, useActions } from '#page/state/index';
  import {
    Button,
    EmptyState,
    Menu,
    Panes,
    ProblemList,
    Section,
    Select,
    Spacer,
    Tabs,
    Toolbar,
  } from '#page/ui/index';
  import { staleCountOf } from '#studies/crust/method/review';
  import CrustMap from './CrustMap.svelte';
  import Means from './Means.svelte';
  import MeansView from './MeansView.svelte';
  import Model from './Model.svelte';
  import NewReading from './NewReading.svelte';
  import ReadingPanel from './ReadingPanel.svelte';
  import Results from './Results.svelte';
  import StationList from './StationList.svelte';
  import StationView from './StationView.svelte';
  import { readingWords, words } from './messages';

  const VIEWS = (['station', 'means', 'map'] as const).map((value) => ({
    value,
    label: words.views[value],
  }));

  const view = kept<(typeof VIEWS)[number]['value']>('crust.view', 'station');
  const chosenZone = kept<string | undefined>('crust.zone', undefined);
  let readingId = $state<string | null>(null);
  let isAdding = $state(false);

  const setup = live('catalogue.setup', () => ({}));
  // The zone may have been deleted since it was chosen.
  const zoneId = $derived(setup.value?.zones.find(({ id }) => id === chosenZone.value)?.id);
  const isZoneKnown = $derived(chosenZone.value === undefined || setup.value !== undefined);
  const results = live('crust.results', () => (isZoneKnown ? { zoneId } : null));

  const stations = $derived(results.value?.stations ?? []);
  const station = $derived(
    stations.find((one) => one.station === selection.stationCode) ?? stations.at(0),
  );
  const hasImported = $derived(!!results.value?.imported.rows.length);
  const isOnMeans = $derived(station ? view.value === 'means' : hasImported && !zoneId);
  const reading = $derived(station?.readings.find(({ id }) => id === readingId));
  const zones = $derived([
    { value: undefined, label: words.allZones },
    ...(setup.value?.zones ?? []).map(({ id, name }) => ({ value: id, label: verbatim(name) })),
  ]);
  const unusable = $derived(
    (results.value?.unusable ?? []).map(({ event, station: code, problem }) => ({
      ...problem,
      text: joinTexts([verbatim(`${event}, ${code}`), problem.text], ': '),
    })),
  );

  const staleCount = $derived(
    (view.value === 'station' && station ? [station] : stations).reduce(
      (total, one) => total + staleCountOf(one),
      0,
    ),
  );
  markFiguresStale(() => staleCount > 0);

  const add = { label: readingWords.add, icon: Plus, keys: 'N', run: () => (isAdding = true) };
  const exports = (
    [
      ['stations', words.exportStations],
      ['readings', words.exportReadings],
    ] as const
  ).map(([table, label]) => ({
    label,
    enabled: () => stations.length > 0,
    run: () => download('crust.export', { table, zoneId }),
  }));
  useActions(words.title, [add, ...exports]);

  function show(code: string, id: string): void {
    [selection.stationCode, readingId] = [code, id];
  }
</script>

<Panes id="crust" listWidth={210} inspectorWidth={290}>
  {#snippet list()}
    <StationList {stations} selected={station?.station ?? null} />
    {#if unusable.length > 0}
      <Section title={words.unusable}><ProblemList kind="warning" problems={unusable} /></Section>
    {/if}
  {/snippet}

  <Toolbar>
    <Tabs label={words.view} options={VIEWS} bind:value={view.value} />
    <Spacer />
    {#if zones.length > 1}<Select
        bare
        inline
        label={words.zone}
        options={zones}
        bind:value={() => zoneId, (id) => (chosenZone.value = id)}
      />{/if}
    <Button {...add} />
    <Menu label={words.export} icon={Download} items={exports} />
  </Toolbar>
  <Notice problems={staleCount > 0 ? [common.staleOrigins(staleCount)] : []} />
  {#if results.problem}
    <div class="padded"><ProblemList problems={[results.problem]} /></div>
  {:else if isOnMeans && results.value}
    <MeansView computed={results.value.computed} imported={results.value.imported} />
  {:else if station && results.value}
    {#if view.value === 'station'}
      <StationView {station} settings={results.value.settings} bind:readingId />
    {:else}
      <CrustMap
        {stations}
        sections={setup.value?.sections ?? []}
        selectedCode={station.station}
        onreading={show}
      />
    {/if}
  {:else if results.value && zoneId !== undefined}
    <EmptyState icon={Mountain} title={words.emptyZone} />
  {:else if results.value}
    <EmptyState icon={Mountain} title={words.empty} hint={words.emptyHint}>
      <Button label={words.importFiles} kind="primary" run={chooseAndImport} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if isOnMeans && results.value}
      <Means computed={results.value.computed} imported={results.value.imported} />
    {:else}
      {#if reading}<ReadingPanel {reading} />{/if}
      {#if station}<Results {station} />{/if}
    {/if}
    {#if results.value}<Model settings={results.value.settings} />{/if}
  {/snippet}
</Panes>

{#if isAdding}
  <NewReading
    station={station?.station ?? selection.stationCode ?? ''}
    onadded={show}
    onclose={() => (isAdding = false)}
  />
{/if}
