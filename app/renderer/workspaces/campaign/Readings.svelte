<script lang="ts">
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import Plus from '@lucide/svelte/icons/plus';
  import type { EventRow } from '#campaign/location/event-list';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/campaign';
  import RenameEvent from '#page/renaming/RenameEvent.svelte';
  import { selection, t, useActions } from '#page/state/index';
  import {
    Button,
    DataTable,
    EmptyState,
    Panes,
    Section,
    Spacer,
    Toolbar,
    type Column,
  } from '#page/ui/index';
  import EventReadings from './EventReadings.svelte';
  import NewEventDialog from './NewEventDialog.svelte';
  import OriginSummary from './OriginSummary.svelte';

  const events = live('events.list', () => ({}));
  const rows = $derived(events.value ?? []);
  const chosen = $derived(rows.find(({ id }) => id === selection.eventId));

  const columns: Column<EventRow>[] = [
    { id: 'id', label: words.event, value: ({ id }) => id, width: 60 },
    {
      id: 'time',
      label: words.time,
      unit: 'UTC',
      value: ({ timeUs }) => timeUs,
      time: true,
    },
    {
      id: 'readings',
      label: words.readings,
      value: ({ readingCount }) => readingCount,
      decimals: 0,
      width: 75,
    },
  ];

  let isAdding = $state(false);
  const newEvent = { label: words.newEvent, icon: Plus, keys: 'N', run: () => (isAdding = true) };
  useActions(words.readings, [newEvent]);

  $effect(() => {
    selection.eventId ??= rows[0]?.id ?? null;
  });
</script>

<Panes id="campaign-readings" listWidth={320} inspectorWidth={280}>
  {#snippet list()}
    <Toolbar title={words.events}>
      <Spacer />
      {#if chosen}<RenameEvent id={chosen.id} />{/if}
      <Button {...newEvent} />
    </Toolbar>
    <DataTable
      label={words.events}
      {rows}
      {columns}
      keyOf={(row) => row.id}
      bind:selected={selection.eventId}
    />
  {/snippet}
  {#if chosen}
    {#key chosen.id}<EventReadings id={chosen.id} />{/key}
  {:else if events.value}
    <EmptyState icon={NotebookPen} title={words.typeReadings} hint={words.readingsHint}>
      <Button {...newEvent} kind="primary" />
    </EmptyState>
  {/if}
  {#snippet inspector()}
    {#if chosen}<OriginSummary event={chosen} />{/if}
    <Section title={words.howToType}>
      {#each words.readingHints as hint (hint)}<div class="muted">{t(hint)}</div>{/each}
    </Section>
  {/snippet}
</Panes>

{#if isAdding}
  <NewEventDialog nearUs={chosen?.timeUs ?? null} onclose={() => (isAdding = false)} />
{/if}
