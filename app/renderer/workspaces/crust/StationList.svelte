<script lang="ts">
  import { INTERFACES } from '#core/sp-reading';
  import { joinTexts } from '#core/text';
  import { saved } from '#page/messages/saved';
  import { selection, t } from '#page/state/index';
  import {
    DataTable,
    errorColumn,
    flagColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { interfaceNames } from '#studies/crust/figures/messages';
  import { staleCountOf, type ReviewedStation } from '#studies/crust/method/review';
  import { refusalsOf } from '#studies/crust/method/summary';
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

  const alsoSaved: SavedColumn<ReviewedStation>[] = [
    ...INTERFACES.map((kind) =>
      errorColumn(
        interfaceNames[kind],
        (row: ReviewedStation) => row[kind]?.estimate.value?.errorKm,
        'km',
      ),
    ),
    { label: saved.remarks, value: (row) => t(joinTexts(refusalsOf(row).map(({ text }) => text))) },
    flagColumn(saved.someStale, staleCountOf),
  ];
</script>

<DataTable
  label={words.stations}
  rows={stations}
  {columns}
  {alsoSaved}
  keyOf={({ station }) => station}
  bind:selected={() => selected, (code) => (selection.stationCode = code ?? null)}
/>
