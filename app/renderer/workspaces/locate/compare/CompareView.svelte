<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import List from '@lucide/svelte/icons/list';
  import type { Station } from '#core/station';
  import { joinTexts, verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/locate/compare';
  import { markFiguresStale, noteFigures } from '#page/plots/index';
  import {
    arrowLayer,
    eventLayer,
    mainCluster,
    MapFigure,
    selectionLayer,
    stationLayer,
  } from '#page/plots/map/index';
  import { colours, formatNumber, kept, selection, t } from '#page/state/index';
  import {
    DataTable,
    EmptyState,
    IconButton,
    Select,
    Spacer,
    staleColumn,
    Toolbar,
    type Column,
  } from '#page/ui/index';
  import { QUANTITIES, type EventShift } from './columns';
  import Sets from './Sets.svelte';
  import ShiftHistogram from './ShiftHistogram.svelte';

  const { stations }: { stations: readonly Station[] } = $props();

  const MAGNIFICATIONS = [1, 2, 5, 10, 20].map((value) => ({
    value,
    label: verbatim(`× ${value}`),
  }));
  const columns: Column<EventShift>[] = [
    { id: 'event', label: words.event, value: ({ eventId }) => eventId, width: 60 },
    ...QUANTITIES.map(({ field, ...column }) => ({
      ...column,
      value: (shift: EventShift) => shift[field],
      width: 84,
    })),
  ];

  const stored = live('origins.sets', () => ({}));
  const sets = $derived(stored.value ?? []);
  const options = $derived([
    { value: null, label: words.preferred },
    ...sets.map(({ id, label }) => ({ value: id, label })),
  ]);
  const [wantedFirst, wantedSecond] = ['compare.first', 'compare.second'].map((key) =>
    kept<string | null | undefined>(key, undefined),
  );
  const offered = (id?: string | null): string | null | undefined =>
    options.find(({ value }) => value === id)?.value;
  // Until the user chooses, it shows what the latest relocation changed.
  const usualFirst = $derived(
    sets
      .slice(0, -1)
      .filter(({ name }) => name !== '')
      .at(-1) ?? sets.at(0),
  );
  const first = $derived(
    offered(wantedFirst.value) === undefined
      ? (usualFirst?.id ?? null)
      : (wantedFirst.value ?? null),
  );
  const second = $derived(offered(wantedSecond.value) ?? null);
  const comparison = live('origins.compare', () => (sets.length > 1 ? { first, second } : null));
  const shifts = $derived(comparison.value?.shifts ?? []);
  const magnification = kept('compare.magnification', 1);
  let areSetsShown = $state(false);

  const staleCount = $derived(shifts.filter(({ isStale }) => isStale).length);
  const meanChanges = $derived(
    QUANTITIES.flatMap(({ field, label, unit, decimals }) => {
      const isError = field === 'rmsS' || field === 'erhKm' || field === 'erzKm';
      const change = isError && comparison.value?.changes[field];
      if (!change) return [];
      const [mean, deviation] = [change.mean, change.deviation].map((one) =>
        formatNumber(one, decimals),
      );
      return `${t(label)} ${mean} ± ${deviation} ${unit}`;
    }).join(' · '),
  );
  const starts = $derived(shifts.map(({ eventId, from }) => ({ id: eventId, ...from })));
  const fitTo = $derived(mainCluster(shifts.flatMap(({ from, to }) => [from, to])));
  const data = $derived([
    eventLayer(starts, { colour: colours().line, onpick: ({ id }) => (selection.eventId = id) }),
    arrowLayer(shifts, { magnification: magnification.value }),
    stationLayer(stations),
  ]);

  const table = (): { columns: string[]; rows: (string | number | null)[][] } => ({
    columns: ['event', 'latitude', 'longitude', ...QUANTITIES.map(({ id }) => id)],
    rows: shifts.map((shift) => [
      shift.eventId,
      shift.from.latitude,
      shift.from.longitude,
      ...QUANTITIES.map(({ field }) => shift[field]),
    ]),
  });

  markFiguresStale(() => staleCount > 0);
  noteFigures(() => {
    const labels = [first, second].flatMap(
      (id) => options.find(({ value }) => value === id)?.label ?? [],
    );
    return [joinTexts(labels, ' → '), `n = ${shifts.length}`];
  });
</script>

<Toolbar>
  {#if sets.length > 1}
    <Select
      inline
      label={words.from}
      {options}
      value={first}
      onchange={(id) => (wantedFirst.value = id)}
    />
    <Select
      inline
      label={words.to}
      {options}
      value={second}
      onchange={(id) => (wantedSecond.value = id)}
    />
  {/if}
  <Spacer />
  <IconButton
    label={words.sets}
    icon={List}
    disabled={sets.length === 0}
    run={() => (areSetsShown = true)}
  />
</Toolbar>
<Notice problems={staleCount > 0 ? [common.staleOrigins(staleCount)] : []} />
{#if comparison.value}
  {@const { onlyInFirst, onlyInSecond } = comparison.value}
  <div class="comparison fill">
    <div class="map">
      <MapFigure
        id="shifts"
        title={words.shifts}
        layers={[...data, selectionLayer(starts.find(({ id }) => id === selection.eventId))]}
        {fitTo}
        {table}
      >
        {#snippet actions()}
          <Select
            bare
            inline
            label={words.magnification}
            options={MAGNIFICATIONS}
            bind:value={magnification.value}
          />
        {/snippet}
      </MapFigure>
    </div>
    <ShiftHistogram {shifts} first="distanceKm" />
    <ShiftHistogram {shifts} first="depthKm" />
    <div class="table">
      <p class="muted clipped">{t(words.summary(shifts.length, onlyInFirst, onlyInSecond))}</p>
      {#if meanChanges}<p class="means clipped">{t(words.meanChanges)}: {meanChanges}</p>{/if}
      <DataTable
        label={words.shifts}
        rows={shifts}
        {columns}
        alsoSaved={[staleColumn(({ isStale }: EventShift) => isStale)]}
        keyOf={({ eventId }) => eventId}
        bind:selected={selection.eventId}
      />
    </div>
  </div>
{:else if stored.value && sets.length < 2}
  <EmptyState icon={ArrowLeftRight} title={words.needTwo} hint={words.needTwoHint} />
{/if}
{#if areSetsShown}<Sets {sets} onclose={() => (areSetsShown = false)} />{/if}

<style>
  .comparison {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) minmax(0, 1.1fr) / minmax(0, 4fr) minmax(0, 3fr);
  }

  .map {
    display: grid;
    grid-row: span 2;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .table {
    display: flex;
    flex-direction: column;
    grid-column: span 2;
    border-top: 1px solid var(--line);
  }

  p {
    flex: none;
    padding: 5px 12px;
  }

  .means {
    padding-top: 0;
  }
</style>
