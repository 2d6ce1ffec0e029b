<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Ruler from '@lucide/svelte/icons/ruler';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { call } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { words } from '#page/messages/records/event';
  import { words as shared } from '#page/messages/records/workspace';
  import { chooseAndImport, notify, selection, useActions } from '#page/state/index';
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
  import EventTraces from './EventTraces.svelte';
  import Location from './Location.svelte';
  import PickEditor from './PickEditor.svelte';
  import { Picker } from './picker.svelte';
  import PickTable from './PickTable.svelte';
  import Proposals from './Proposals.svelte';

  const listed = live('records.events', () => ({}));
  const rows = $derived(listed.value ?? []);
  const eventId = $derived((rows.find(({ id }) => id === selection.eventId) ?? rows.at(0))?.id);
  const found = live('events.get', () => (eventId ? { id: eventId } : null));
  const recorded = live('records.ofEvent', () => (eventId ? { eventId } : null));
  const review = $derived(found.value && found.value.id === eventId ? found.value : undefined);
  const sensors = $derived(
    recorded.value?.eventId === eventId ? (recorded.value?.sensors ?? []) : [],
  );
  const picker = $derived(eventId ? new Picker(eventId, () => review) : null);

  $effect(() => {
    if (!found.isLoading) picker?.catchUp();
  });

  const columns: Column<(typeof rows)[number]>[] = [
    { id: 'event', label: shared.event, value: (row) => row.id, width: 52 },
    {
      id: 'time',
      label: shared.time,
      value: (row) => row.timeUs,
      time: true,
      decimals: 0,
      width: 140,
    },
    {
      id: 'magnitude',
      label: words.magnitudeShort,
      value: (row) => row.magnitude,
      decimals: 1,
      cell: size,
      width: 36,
    },
  ];

  function stepEvent(by: number): void {
    selection.eventId =
      rows[rows.findIndex(({ id }) => id === eventId) + by]?.id ?? eventId ?? null;
  }

  async function measureAll(): Promise<void> {
    const asked = picker;
    const done = eventId && (await startJob(words.measuring, 'picks.measureAll', { eventId }));
    if (!done || !asked) return;
    asked.doubts = done.refusals;
    notify(words.measured(done.stationCount), { kind: done.stationCount > 0 ? 'good' : 'warning' });
  }

  const enabled = () => !!picker;
  const propose = {
    label: words.propose,
    icon: WandSparkles,
    keys: 'U',
    enabled,
    run: () => picker?.propose(),
  };
  const measure = {
    label: words.measureMl,
    icon: Ruler,
    keys: 'M',
    enabled: () => !!review?.origin,
    run: measureAll,
  };
  useActions(shared.event, [
    propose,
    measure,
    { label: words.locate, keys: 'L', enabled, run: () => call('events.locate', { id: eventId! }) },
    { label: words.nextEvent, keys: 'PageDown', enabled, run: () => stepEvent(1) },
    { label: words.previousEvent, keys: 'PageUp', enabled, run: () => stepEvent(-1) },
  ]);

  const alsoSaved: SavedColumn<(typeof rows)[number]>[] = staleMagnitudeColumns();
</script>

{#snippet size(row: (typeof rows)[number])}<Magnitude
    eventId={row.id}
    value={row.magnitude}
  />{/snippet}

<Panes id="records.event" listWidth={244} inspectorWidth={288}>
  {#snippet list()}
    <DataTable
      label={words.recordedEvents}
      {rows}
      {columns}
      {alsoSaved}
      keyOf={(row) => row.id}
      bind:selected={() => eventId ?? null, (id) => (selection.eventId = id)}
    />
  {/snippet}

  <ViewBar><Button {...propose} /><Button {...measure} hint={words.measureHint} /></ViewBar>
  {#if picker && sensors.length > 0}
    <Notice problems={picker.doubts} dismiss={() => (picker.doubts = [])} />
    {#key picker}<EventTraces {picker} {sensors} />{/key}
  {:else if listed.value?.length === 0}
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
      <PickTable {picker} {review} {sensors} />
    {/if}
  {/snippet}
</Panes>
