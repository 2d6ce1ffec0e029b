<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { verbatim } from '#core/text';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/locate/workspace';
  import { statuses, words as reviewing } from '#page/messages/review';
  import { saved } from '#page/messages/saved';
  import ReviewBar from '#page/reviewing/ReviewBar.svelte';
  import StatusMark from '#page/reviewing/StatusMark.svelte';
  import { ReviewLoop } from '#page/reviewing/review-loop.svelte';
  import { formatTime, kept, selection, t } from '#page/state/index';
  import {
    Badge,
    Button,
    DataTable,
    Magnitude,
    Select,
    staleColumn,
    staleMagnitudeColumns,
    TextField,
    Toolbar,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { sortRows, type Sort } from '#page/ui/columns';
  import { shown } from './shown.svelte';
  import type { EventRow } from './types';

  type Props = {
    rows: readonly EventRow[];
    /** Hears which events pass the search and the filter. */
    onlist: (rows: readonly EventRow[]) => unknown;
    onfailures: () => unknown;
  };
  const { rows, onlist, onfailures }: Props = $props();

  const FILTERS = {
    all: () => true,
    automatic: ({ status }) => status === 'automatic',
    confirmed: ({ status }) => status === 'confirmed',
    rejected: ({ status }) => status === 'rejected',
    good: ({ origin }) => origin?.quality === 'A' || origin?.quality === 'B',
    poor: ({ origin }) => origin?.quality === 'C' || origin?.quality === 'D',
    stale: ({ isStale, status }) => isStale && status !== 'rejected',
    unlocated: ({ origin, failure }) => !origin || failure !== undefined,
  } satisfies Record<string, (row: EventRow) => boolean>;
  const filters = (Object.keys(FILTERS) as (keyof typeof FILTERS)[]).map((value) => ({
    value,
    label: words[value],
  }));

  const filter = kept<keyof typeof FILTERS>('locate.filter', 'all');
  const query = kept('locate.query', '');
  const sort = kept<Sort | null>('locate.sort', null);

  const searchable = $derived(
    rows.map(({ id, timeUs, type }) =>
      `${id} ${formatTime(timeUs, 0)} ${type ?? ''}`.toLowerCase(),
    ),
  );
  const listed = $derived.by(() => {
    const wanted = query.value.trim().toLowerCase();
    const exact = wanted && rows.find(({ id }) => id.toLowerCase() === wanted);
    const passes = FILTERS[filter.value];
    return exact
      ? [exact]
      : rows.filter((row, index) => passes(row) && (!wanted || searchable[index].includes(wanted)));
  });
  const failureCount = $derived(
    rows.filter(({ failure, status }) => failure && status !== 'rejected').length,
  );

  $effect.pre(() => void onlist(listed));
  $effect(() => {
    if (selection.eventId === null && rows.length > 0) selection.eventId = rows[0].id;
  });

  const columns: Column<EventRow>[] = [
    { id: 'event', label: words.id, value: ({ id }) => id, width: 44 },
    {
      id: 'time',
      label: words.time,
      unit: 'UTC',
      value: ({ timeUs }) => timeUs,
      time: true,
      format: ({ timeUs }) => formatTime(timeUs, 6).slice(0, 16),
      width: 134,
    },
    {
      id: 'depth_km',
      label: words.depth,
      unit: 'km',
      value: ({ origin }) => origin?.depthKm ?? null,
      decimals: 1,
      width: 44,
    },
    {
      id: 'magnitude',
      label: verbatim('M'),
      value: ({ magnitude }) => magnitude,
      decimals: 1,
      cell: size,
      width: 34,
    },
    {
      id: 'rms_s',
      label: verbatim('RMS'),
      unit: 's',
      value: ({ origin }) => origin?.rmsS ?? null,
      decimals: 2,
      width: 44,
    },
    {
      id: 'quality',
      label: words.state,
      value: ({ origin }) => origin?.quality ?? null,
      cell: marks,
      width: 58,
    },
  ];

  const ordered = $derived.by(() => {
    const column = columns.find(({ id }) => id === sort.value?.id);
    return column ? sortRows(listed, column.value, sort.value?.descending) : listed;
  });
  const loop = new ReviewLoop(
    () => ordered,
    () => selection.eventId,
  );

  const alsoSaved: SavedColumn<EventRow>[] = [
    { label: reviewing.status, value: ({ status }) => t(statuses[status]) },
    staleColumn(({ isStale }) => isStale),
    { label: saved.failure, value: ({ failure }) => failure && t(failure) },
    ...staleMagnitudeColumns<EventRow>(),
  ];
</script>

{#snippet size({ id, magnitude }: EventRow)}<Magnitude eventId={id} value={magnitude} />{/snippet}

{#snippet marks({ origin, isStale, failure, status }: EventRow)}
  <span class="marks row">
    {#if origin?.quality}<Badge quality={origin.quality} />{/if}
    <StatusMark {status} />
    {#if failure}
      <span class="row" role="img" aria-label={t(words.failed)} title={t(failure)}>
        <TriangleAlert size={13} color="var(--danger)" />
      </span>
    {:else if isStale && status !== 'rejected'}
      <span class="row" role="img" aria-label={t(common.stale)} title={t(common.staleHint)}>
        <History size={13} color="var(--warning)" />
      </span>
    {/if}
  </span>
{/snippet}

<Toolbar>
  <div class="fill">
    <TextField bare label={words.search} placeholder={words.searchHint} bind:value={query.value} />
  </div>
  <Select bare inline label={words.filter} options={filters} bind:value={filter.value} />
</Toolbar>
<DataTable
  label={words.events}
  rows={listed}
  {columns}
  {alsoSaved}
  keyOf={({ id }) => id}
  isMuted={({ origin, status }) => !origin || status === 'rejected'}
  onopen={() => (shown.view = 'event')}
  bind:sort={sort.value}
  bind:selected={selection.eventId}
  bind:marked={loop.marked}
/>
{#if failureCount > 0}
  <Button kind="quiet" icon={TriangleAlert} label={words.failures(failureCount)} run={onfailures} />
{/if}
{#if rows.length > 0}<ReviewBar {loop} />{/if}

<style>
  .marks {
    gap: 2px;
  }
</style>
