<script lang="ts">
  import { INTERFACES } from '#core/sp-reading';
  import { interfaceNames } from '#drawing/crust/messages';
  import type { ReviewedStation } from '#methods/crust/review';
  import { words } from '#page/messages/crust';
  import { selection } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';

  const { stations, selected }: { stations: ReviewedStation[]; selected: string | null } = $props();

  const columns: Column<ReviewedStation>[] = [
    { id: 'station', label: words.station, value: ({ station }) => station, width: 68 },
    ...INTERFACES.map((kind) => ({
      id: kind,
      label: interfaceNames[kind],
      unit: 'km',
      decimals: 1,
      value: (row: ReviewedStation) => row[kind]?.estimate.value?.depthKm,
    })),
  ];
</script>

<DataTable
  label={words.stations}
  rows={stations}
  {columns}
  keyOf={({ station }) => station}
  bind:selected={() => selected, (code) => (selection.stationCode = code ?? null)}
/>
