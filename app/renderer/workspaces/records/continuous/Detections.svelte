<script lang="ts">
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/continuous';
  import { words as shared } from '#page/messages/records/workspace';
  import { formatNumber, formatTime, selection, t, useActions } from '#page/state/index';
  import {
    Button,
    Checkbox,
    DataTable,
    Spacer,
    Toolbar,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import type { DetectionRow } from '../types';
  import type { Place } from './place.svelte';

  const { place }: { place: Place } = $props();

  const listed = live('detection.list', () => ({}));
  const rows = $derived(listed.value ?? []);
  let chosenId = $state<string | null>(null);
  /** The selected event's, or else the one that was clicked though its event is deleted. */
  const row = $derived(
    rows.find(({ eventId }) => eventId !== null && eventId === selection.eventId) ??
      rows.find(({ id, eventId }) => id === chosenId && eventId === null),
  );

  const columns: Column<DetectionRow>[] = [
    {
      id: 'keep',
      label: words.keep,
      value: (one) => Number(one.isKept),
      cell: keep,
      width: 44,
      align: 'left',
    },
    { id: 'event', label: shared.event, value: (one) => one.eventId, cell: name, width: 58 },
    {
      id: 'time',
      label: shared.time,
      value: (one) => one.timeUs,
      time: true,
      decimals: 0,
      width: 138,
    },
    {
      id: 'magnitude',
      label: words.magnitude,
      value: (one) => one.magnitude,
      decimals: 1,
      width: 40,
    },
    { id: 'picks', label: words.picks, value: (one) => one.origin?.phases ?? null, width: 46 },
  ];
  const alsoSaved: SavedColumn<DetectionRow>[] = [
    { label: words.template, value: (one) => one.templateId },
    { label: words.correlation, value: (one) => one.correlation },
  ];

  function show(one?: DetectionRow): void {
    if (!one) return;
    [chosenId, selection.eventId] = [one.id, one.eventId];
    place.showEvent(one.timeUs);
  }

  function setKept({ id, eventId }: DetectionRow, isKept: boolean): Promise<unknown> {
    if (eventId === null) return call('detection.takeBack', { ids: [id] });
    return call('events.setStatus', { ids: [eventId], status: isKept ? 'automatic' : 'rejected' });
  }

  function step(by: 1 | -1): void {
    const at = row
      ? rows.indexOf(row) + by
      : rows.findIndex(({ timeUs }) => timeUs > place.view.fromUs);
    show(rows[row || by > 0 ? at : (at < 0 ? rows.length : at) - 1]);
  }

  const review = {
    label: words.review,
    hint: words.reviewHint,
    keys: 'R',
    enabled: () => !!row?.eventId,
    run: () => row?.eventId && (desk.view = 'event'),
  };
  useActions(words.detections, [
    review,
    { label: words.nextEvent, keys: 'PageDown', run: () => step(1) },
    { label: words.previousEvent, keys: 'PageUp', run: () => step(-1) },
  ]);
</script>

{#snippet keep(one: DetectionRow)}
  <Checkbox
    bare
    label={words.keepAt(formatTime(one.timeUs, 0))}
    value={one.isKept}
    onchange={(isKept) => setKept(one, isKept)}
  />
{/snippet}

{#snippet name({ eventId, templateId, correlation }: DetectionRow)}
  {eventId ?? ''}
  {#if correlation !== null}
    <span class="muted" title={t(words.likeEvent(templateId ?? '–', formatNumber(correlation, 2)))}>
      ≈
    </span>
  {/if}
{/snippet}

<Toolbar title={words.detections}>
  {#if rows.length > 0}<span class="muted">
      {rows.filter(({ isKept }) => isKept).length}
    </span>{/if}
  <Spacer /><Button {...review} />
</Toolbar>
<div class="list">
  <DataTable
    label={words.detections}
    {rows}
    {columns}
    {alsoSaved}
    keyOf={(one) => one.id}
    isMuted={(one) => !one.isKept}
    bind:selected={() => row?.id ?? null, (id) => show(rows.find((one) => one.id === id))}
    onopen={review.run}
  >
    {#snippet empty()}{t(words.noDetections)}{/snippet}
  </DataTable>
</div>

<style>
  .list {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
    min-height: 0;
  }
</style>
