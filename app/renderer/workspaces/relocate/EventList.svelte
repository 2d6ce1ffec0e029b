<script lang="ts">
  import { verbatim } from '#core/text';
  import { formatIso } from '#core/time';
  import { selection, t } from '#page/state/index';
  import type { SavedColumn } from '#page/ui/columns';
  import { DataTable, type Column } from '#page/ui/index';
  import { KIND_NAMES } from '#studies/relocation/figures/messages';
  import { words } from './messages';
  import { metres, type RelocatedEvent } from './placed';

  const { events }: { events: readonly RelocatedEvent[] } = $props();

  const columns: Column<RelocatedEvent>[] = [
    { id: 'event', label: words.event, value: ({ id }) => id, width: 64 },
    {
      id: 'cluster',
      label: words.cluster,
      value: (one) => one.cluster ?? null,
      decimals: 0,
      width: 60,
    },
    ...(['erh', 'erz'] as const).map((id) => ({
      id,
      label: verbatim(id.toUpperCase()),
      unit: 'm',
      value: ({ origin }: RelocatedEvent) => metres(origin?.[`${id}Km`]),
      decimals: 0,
      width: 56,
    })),
  ];
  const alsoSaved: SavedColumn<RelocatedEvent>[] = [
    { label: words.time, value: ({ origin }) => (origin ? formatIso(origin.timeUs) : null) },
    { label: words.latitude, value: ({ origin }) => origin?.latitude ?? null },
    { label: words.longitude, value: ({ origin }) => origin?.longitude ?? null },
    { label: words.depth, unit: 'km', value: ({ origin }) => origin?.depthKm ?? null },
    { label: KIND_NAMES.catalogue, value: ({ times }) => times?.catalogue ?? null },
    { label: KIND_NAMES.correlation, value: ({ times }) => times?.correlation ?? null },
    { label: words.family, value: ({ family }) => family ?? null },
    { label: words.reason, value: ({ problem }) => (problem ? t(problem.text) : null) },
  ];
</script>

<DataTable
  label={words.title}
  rows={events}
  {columns}
  {alsoSaved}
  keyOf={({ id }) => id}
  isMuted={({ origin }) => !origin}
  bind:selected={selection.eventId}
/>
