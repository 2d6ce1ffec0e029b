<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Ruler from '@lucide/svelte/icons/ruler';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { words } from '#page/messages/records/event';
  import { words as shared } from '#page/messages/records/workspace';
  import { statuses, words as reviewing } from '#page/messages/review';
  import ReviewBar from '#page/reviewing/ReviewBar.svelte';
  import StatusMark from '#page/reviewing/StatusMark.svelte';
  import { prepareStrips } from '#page/reviewing/prepare-strips';
  import { ReviewLoop } from '#page/reviewing/review-loop.svelte';
  import { chooseAndImport, kept, notify, selection, t, useActions } from '#page/state/index';
  import { sortRows, type Sort } from '#page/ui/columns';
  import {
    Button,
    DataTable,
    EmptyState,
    Magnitude,
    Panes,
    staleMagnitudeColumns,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import ViewBar from '../ViewBar.svelte';
  import Codas from './Codas.svelte';
  import EventMap from './EventMap.svelte';
  import EventTraces from './EventTraces.svelte';
  import Location from './Location.svelte';
  import PickEditor from './PickEditor.svelte';
  import { EventMedia } from './event-media.svelte';
  import { Picker } from './picker.svelte';
  import PickTable from './PickTable.svelte';
  import Proposals from './Proposals.svelte';

  const withRecords = live('records.events', () => ({}));
  const onSheets = live('strips.events', () => ({}));
  const isListed = $derived(!!withRecords.value && !!(onSheets.value ?? onSheets.problem));
  const rows = $derived.by(() => {
    const all = isListed ? [...(onSheets.value ?? []), ...withRecords.value!] : [];
    const byId = new Map(all.map((row) => [row.id, row]));
    return [...byId.values()].sort((one, other) => one.timeUs - other.timeUs);
  });
  const eventId = $derived((rows.find(({ id }) => id === selection.eventId) ?? rows.at(0))?.id);
  const sort = kept<Sort | null>('records.event.sort', null);
  const ordered = $derived.by(() => {
    const column = columns.find(({ id }) => id === sort.value?.id);
    return column ? sortRows(rows, column.value, sort.value?.descending) : rows;
  });
  const loop = new ReviewLoop(
    () => ordered,
    () => eventId ?? null,
  );
  const media = new EventMedia(
    () => eventId,
    () => eventId && loop.nextAfter([eventId]),
  );
  const { review, sensors, codas, pictures } = $derived(media);
  const picker = $derived(eventId ? new Picker(eventId, () => review) : null);

  $effect(() => {
    if (!media.isReviewLoading) picker?.catchUp();
  });

  const columns: Column<(typeof rows)[number]>[] = [
    { id: 'event', label: shared.event, value: (row) => row.id, width: 50 },
    {
      id: 'time',
      label: shared.time,
      value: (row) => row.timeUs,
      time: true,
      decimals: 0,
      width: 146,
    },
    {
      id: 'magnitude',
      label: words.magnitudeShort,
      value: (row) => row.magnitude,
      decimals: 1,
      cell: size,
      width: 34,
    },
    {
      id: 'status',
      label: verbatim('✓'),
      value: (row) => t(statuses[row.status]),
      cell: mark,
      width: 24,
    },
  ];

  async function measureAll(): Promise<void> {
    const asked = picker;
    const done = eventId && (await startJob(words.measuring, 'picks.measureAll', { eventId }));
    if (!done || !asked) return;
    asked.doubts = done.refusals;
    notify(words.measured(done.stationCount), { kind: done.stationCount > 0 ? 'good' : 'warning' });
  }

  const enabled = () => !!picker;
  const hasRecords = $derived(!!withRecords.value?.some(({ id }) => id === eventId));
  const propose = {
    label: words.propose,
    icon: WandSparkles,
    keys: 'U',
    enabled: () => hasRecords,
    run: () => picker?.propose(),
  };
  const measure = {
    label: words.measureMl,
    icon: Ruler,
    keys: 'M',
    enabled: () => hasRecords && !!review?.origin,
    run: measureAll,
  };
  useActions(shared.event, [
    propose,
    measure,
    { label: words.locate, keys: 'L', enabled, run: () => call('events.locate', { id: eventId! }) },
  ]);

  const alsoSaved: SavedColumn<(typeof rows)[number]>[] = staleMagnitudeColumns();
</script>

{#snippet size(row: (typeof rows)[number])}<Magnitude
    eventId={row.id}
    value={row.magnitude}
  />{/snippet}

{#snippet mark({ status }: (typeof rows)[number])}<StatusMark {status} />{/snippet}

<Panes id="records.event" listWidth={274} inspectorWidth={288}>
  {#snippet list()}
    <DataTable
      label={words.recordedEvents}
      {rows}
      {columns}
      {alsoSaved}
      keyOf={(row) => row.id}
      bind:selected={() => eventId ?? null, (id) => (selection.eventId = id)}
      bind:marked={loop.marked}
      bind:sort={sort.value}
      isMuted={({ status }) => status === 'rejected'}
    />
    {#if rows.length > 0}
      <EventMap {review} />
      <ReviewBar
        {loop}
        more={onSheets.value?.length
          ? [{ label: reviewing.prepareStrips, run: prepareStrips }]
          : []}
      />
    {/if}
  {/snippet}

  <ViewBar><Button {...propose} /><Button {...measure} hint={words.measureHint} /></ViewBar>
  {#if picker && sensors.length > 0}
    <Notice problems={picker.doubts} dismiss={() => (picker.doubts = [])} />
    {#key picker}<EventTraces {picker} {sensors} {pictures} />{/key}
    {#if codas.length > 0}<Codas {codas} {pictures} />{/if}
  {:else if isListed && rows.length === 0}
    <EmptyState icon={AudioWaveform} title={words.noEvents} hint={words.noEventsHint}>
      <Button label={shared.importFiles} kind="primary" run={chooseAndImport} />
      <Button label={words.searchRecords} run={() => (desk.view = 'archive')} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if picker && review}
      <Location {review} />
      {#if picker.proposals.length > 0}<Proposals {picker} {sensors} />{:else}<PickEditor
          {picker}
        />{/if}
      <PickTable {picker} {sensors} />
    {/if}
  {/snippet}
</Panes>
