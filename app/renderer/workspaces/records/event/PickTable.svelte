<script lang="ts">
  import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
  import { words } from '#page/messages/records/event';
  import { words as shared } from '#page/messages/records/workspace';
  import { saved } from '#page/messages/saved';
  import { readingMarker } from '#page/plots/waveform/index';
  import { formatNumber, formatTime, selection } from '#page/state/index';
  import {
    Badge,
    DataTable,
    flagColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import type { EventSensor } from '../types';
  import { nearestFirst } from './markers';
  import type { Picker } from './picker.svelte';

  type Props = { picker: Picker; sensors: EventSensor[] };
  const { picker, sensors }: Props = $props();

  const rows = $derived(nearestFirst(picker.readings, sensors));

  const columns: Column<Reading>[] = [
    { id: 'station', label: shared.station, value: (row) => row.station, width: 62 },
    {
      id: 'phase',
      label: words.phase,
      value: (row) => row.phase,
      format: (row) =>
        row.phase === 'amplitude' ? `A ${row.channel?.at(-1) ?? ''}` : readingMarker('', row).label,
      width: 56,
    },
    {
      id: 'time',
      label: words.minutesSeconds,
      value: (row) => row.timeUs,
      time: true,
      format: (row) => formatTime(row.timeUs).slice(14),
      width: 70,
    },
    {
      id: 'residual_s',
      label: words.residual,
      unit: 's',
      value: (row) => picker.residualOf(row),
      decimals: 2,
      cell: residual,
      width: 76,
    },
  ];

  const alsoSaved: SavedColumn<Reading>[] = [
    { label: saved.weightCode, value: (row) => row.weightCode },
    { label: saved.onset, value: (row) => row.onset },
    { label: saved.polarity, value: (row) => row.polarity },
    flagColumn(saved.excluded, (row) => row.isExcluded),
    staleColumn((row) => row.isStale),
  ];
</script>

{#snippet residual(row: Reading)}
  {#if row.isStale}
    <Badge kind="stale" label={words.staleShort} hint={words.staleAmplitude} />
  {:else}{formatNumber(picker.residualOf(row), 2)}{/if}
{/snippet}

<DataTable
  label={words.picks}
  {rows}
  {columns}
  {alsoSaved}
  keyOf={(row) => picker.keyOf(row)}
  isMuted={(row) => !!row.isExcluded || !!row.isStale || row.weightCode === UNUSED_WEIGHT_CODE}
  bind:selected={() => picker.selectedKey, (key) => (picker.selectedKey = key ?? null)}
  onselect={(row) => (selection.stationCode = row.station)}
/>
