<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Import from '@lucide/svelte/icons/import';
  import { addSeconds } from '#core/time';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/archive';
  import { words as shared } from '#page/messages/records/workspace';
  import { saved } from '#page/messages/saved';
  import type { Marker, TimeSpan } from '#page/plots/waveform/index';
  import { chooseAndImport, colours } from '#page/state/index';
  import {
    Button,
    DataTable,
    EmptyState,
    flagColumn,
    Panes,
    Tabs,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { desk, keptDetections } from '../desk.svelte';
  import type { Detection as Found, RecordRow } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import Detection from './Detection.svelte';
  import Mends from './Mends.svelte';
  import RecordInspector from './RecordInspector.svelte';
  import RecordTraces from './RecordTraces.svelte';

  const listed = live('records.list', () => ({}));
  const rows = $derived(listed.value ?? []);
  const row = $derived(rows.find(({ id }) => id === desk.recordId) ?? rows.at(0));
  const found = live('records.get', () => (row ? { id: row.id } : null));
  const detail = $derived(found.value);

  let view = $state.raw<TimeSpan | null>(null);
  let isSearching = $state(false);
  const detections = keptDetections();

  const markers = $derived(
    (detections.value ?? []).flatMap(({ triggers }) =>
      triggers
        .filter(({ station }) => station === row?.station)
        .map(({ onUs }): Marker => ({
          id: String(onUs),
          timeUs: onUs,
          label: '',
          colour: colours().accent,
          kind: 'proposed',
        })),
    ),
  );

  const columns: Column<RecordRow>[] = [
    {
      id: 'sensor',
      label: words.sensor,
      value: (one) => one.sensor,
      format: (one) => one.sensor.replace(/^[^.]*\./, '').replace(/\.+/g, ' '),
      width: 84,
    },
    {
      id: 'start',
      label: words.start,
      value: (one) => one.fromUs,
      time: true,
      decimals: 0,
      width: 140,
    },
  ];
  const panels = [
    { value: false, label: words.record },
    { value: true, label: words.findEvents },
  ];

  /** On the sensor in view if that has the time, or else on the one that triggered first. */
  function show({ timeUs, triggers }: Found): void {
    const holding = rows.filter(({ fromUs, toUs }) => fromUs <= timeUs && timeUs <= toUs);
    const chosen =
      holding.find(({ sensor }) => sensor === row?.sensor) ??
      holding.find(({ station }) => station === triggers[0].station);
    desk.recordId = chosen?.id ?? desk.recordId;
    view = { fromUs: addSeconds(timeUs, -10), toUs: addSeconds(timeUs, 40) };
  }

  const alsoSaved: SavedColumn<RecordRow>[] = [flagColumn(saved.noise, (one) => one.isNoise)];
</script>

<Panes id="records.archive" listWidth={244} inspectorWidth={288}>
  {#snippet list()}
    <DataTable
      label={shared.records}
      {rows}
      {columns}
      {alsoSaved}
      keyOf={(one) => one.id}
      isMuted={(one) => one.isNoise}
      bind:selected={() => row?.id ?? null, (id) => ([desk.recordId, view] = [id ?? null, null])}
    />
  {/snippet}

  <ViewBar><Button label={shared.importFiles} icon={Import} run={chooseAndImport} /></ViewBar>
  {#if detail}
    <RecordTraces {detail} {markers} bind:view />
  {:else if listed.value?.length === 0}
    <EmptyState icon={AudioWaveform} title={words.noRecords} hint={words.noRecordsHint}>
      <Button label={shared.importFiles} kind="primary" run={chooseAndImport} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if detail}
      <Tabs label={words.panel} kind="underline" options={panels} bind:value={isSearching} />
      {#if isSearching}
        <Detection onshow={show} />
      {:else}
        <RecordInspector
          {detail}
          siblingIds={rows.filter(({ sensor }) => sensor === row?.sensor).map(({ id }) => id)}
        />
        <Mends record={detail.record} onshow={(span) => (view = span)} />
      {/if}
    {/if}
  {/snippet}
</Panes>
