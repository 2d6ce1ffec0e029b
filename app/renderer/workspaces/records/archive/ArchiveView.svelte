<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Import from '@lucide/svelte/icons/import';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/archive';
  import { words as shared } from '#page/messages/records/workspace';
  import { saved } from '#page/messages/saved';
  import type { TimeSpan } from '#page/plots/waveform/index';
  import { chooseAndImport } from '#page/state/index';
  import {
    Button,
    DataTable,
    EmptyState,
    flagColumn,
    Panes,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import { sensorLabel } from '../sensor-label';
  import type { RecordRow } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import Mends from './Mends.svelte';
  import RecordInspector from './RecordInspector.svelte';
  import RecordTraces from './RecordTraces.svelte';
  import { sensorRows } from './sensor-rows';

  const listed = live('records.list', () => ({}));
  const rows = $derived(sensorRows(listed.value ?? []));
  const row = $derived(
    rows.find(({ id, withIds }) => [id, ...withIds].includes(desk.recordId!)) ?? rows.at(0),
  );
  const found = live('records.get', () => (row ? { id: row.id, withIds: row.withIds } : null));
  const detail = $derived(found.value);

  let view = $state.raw<TimeSpan | null>(null);

  const columns: Column<RecordRow>[] = [
    {
      id: 'sensor',
      label: words.sensor,
      value: (one) => one.sensor,
      format: (one) => sensorLabel(one.sensor),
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
    <RecordTraces {detail} bind:view />
  {:else if listed.value?.length === 0}
    <EmptyState icon={AudioWaveform} title={words.noRecords} hint={words.noRecordsHint}>
      <Button label={shared.importFiles} kind="primary" run={chooseAndImport} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if detail}
      <RecordInspector
        {detail}
        siblingIds={listed.value
          ?.filter(({ sensor }) => sensor === row?.sensor)
          .map(({ id }) => id)}
      />
      <Mends records={detail.records} onshow={(span) => (view = span)} />
    {/if}
  {/snippet}
</Panes>
