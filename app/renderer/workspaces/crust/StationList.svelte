<script lang="ts">
  import { INTERFACES } from '#core/sp-reading';
  import { selection } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';
  import { interfaceNames } from '#studies/crust/figures/messages';
  import type { ReviewedStation } from '#studies/crust/method/review';
  import { words } from './messages';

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
