<script lang="ts">
  import CassetteTape from '@lucide/svelte/icons/cassette-tape';
  import Layers from '@lucide/svelte/icons/layers';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { verbatim } from '#core/text';
  import { call, upload } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/cassettes';
  import { words as shared } from '#page/messages/records/workspace';
  import type { TimeSpan } from '#page/plots/waveform/index';
  import {
    Button,
    DataTable,
    EmptyState,
    FileButton,
    Menu,
    Panes,
    Tabs,
    type Column,
  } from '#page/ui/index';
  import Mends from '../archive/Mends.svelte';
  import RecordInspector from '../archive/RecordInspector.svelte';
  import RecordTraces from '../archive/RecordTraces.svelte';
  import { desk } from '../desk.svelte';
  import type { CassetteRow } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import FieldCard from './FieldCard.svelte';
  import LayoutEditor from './LayoutEditor.svelte';
  import LayoutPreview from './LayoutPreview.svelte';
  import Steps from './Steps.svelte';
  import TriggerTable from './TriggerTable.svelte';

  const box = live('cassettes.list', () => ({}));
  const all = live('records.list', () => ({}));
  const rows = $derived(box.value?.cassettes ?? []);
  const cassette = $derived(rows.find(({ id }) => id === desk.cassetteId) ?? rows.at(0));
  const triggers = $derived(
    (all.value ?? []).filter(({ cassetteId }) => cassette && cassetteId === cassette.id),
  );
  const trigger = $derived(
    triggers.find(({ id }) => id === desk.recordId) ??
      triggers.find(({ isNoise }) => !isNoise) ??
      triggers.at(0),
  );
  const found = live('records.get', () => (trigger ? { id: trigger.id } : null));
  const isSplit = $derived(!!cassette?.triggerCount);

  let isCardShown = $state(false);
  let view = $state.raw<TimeSpan | null>(null);

  const columns: Column<CassetteRow>[] = [
    { id: 'cassette', label: words.cassette, value: (row) => row.name, width: 150 },
    { id: 'station', label: shared.station, value: (row) => row.card.station, width: 70 },
  ];
  const panels = $derived([
    { value: false, label: isSplit ? words.trigger : words.layout },
    { value: true, label: words.fieldCard },
  ]);
  const gatherable = $derived(
    [
      ...new Set(
        (all.value ?? []).filter(({ kind }) => kind === 'digital').map(({ station }) => station),
      ),
    ]
      .sort()
      .map((station) => ({
        label: verbatim(station),
        run: async () => (desk.cassetteId = await call('cassettes.gather', { station })),
      })),
  );

  async function addDumps(chosen: File[]): Promise<void> {
    const files = await Promise.all(chosen.map(upload));
    [desk.cassetteId] = await call('cassettes.add', { files });
    isCardShown = false;
  }
</script>

<Panes id="records.cassettes" listWidth={244} inspectorWidth={288}>
  {#snippet list()}
    <DataTable
      label={words.cassettes}
      {rows}
      {columns}
      keyOf={(row) => row.id}
      bind:selected={
        () => cassette?.id ?? null, (id) => ([desk.cassetteId, view] = [id ?? null, null])
      }
    />
    {#if cassette}
      <Steps {cassette} {triggers} onneedcard={() => (isCardShown = true)} />
    {/if}
  {/snippet}

  <ViewBar>
    <FileButton label={words.addDumps} multiple onfiles={addDumps} />
    <Menu
      label={words.gather}
      icon={Layers}
      iconOnly
      disabled={gatherable.length === 0}
      items={gatherable}
    />
    {#if cassette}
      <Button
        label={words.remove}
        icon={Trash}
        iconOnly
        kind="quiet"
        run={() => call('cassettes.remove', { id: cassette.id })}
      />
    {/if}
  </ViewBar>
  {#if cassette && isSplit}
    {#if found.value}<RecordTraces detail={found.value} bind:view />{/if}
    <TriggerTable
      {triggers}
      selected={trigger?.id ?? null}
      onselect={({ id }) => ([desk.recordId, view] = [id, null])}
    />
  {:else if cassette?.dump}
    {#key cassette.id}<LayoutPreview id={cassette.id} layout={cassette.dump.layout} />{/key}
  {:else if box.value}
    <EmptyState icon={CassetteTape} title={words.noCassettes} hint={words.noCassettesHint}>
      <FileButton label={words.chooseDumps} kind="primary" multiple onfiles={addDumps} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if cassette}
      <Tabs label={words.panel} kind="underline" options={panels} bind:value={isCardShown} />
      {#if isCardShown}
        {#key cassette.id}<FieldCard {cassette} />{/key}
      {:else if isSplit && found.value}
        <RecordInspector detail={found.value} />
        <Mends records={found.value.records} onshow={(span) => (view = span)} />
      {:else if !isSplit && cassette.dump}
        <LayoutEditor
          id={cassette.id}
          layout={cassette.dump.layout}
          saved={box.value?.layouts ?? []}
        />
      {/if}
    {/if}
  {/snippet}
</Panes>
