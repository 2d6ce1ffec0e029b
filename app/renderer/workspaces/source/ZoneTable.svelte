<script lang="ts">
  import { formatSignificant, t } from '#page/state/index';
  import { DataTable, staleColumn, type Column } from '#page/ui/index';
  import type { Units } from '#studies/source/figures/plots';
  import type { zoneGroups } from '#studies/source/method/size-groups';
  import { words } from './messages';

  type Row = ReturnType<typeof zoneGroups>[number];
  type Props = { rows: Row[]; limitMpa: number; units: Units; isStale: boolean };
  const { rows, limitMpa, units, isStale }: Props = $props();

  const columns: Column<Row>[] = $derived([
    { id: 'zone', label: words.zone, value: (row) => row.name ?? t(words.allPoints), width: 70 },
    { id: 'count', label: words.points, value: (row) => row.count, width: 60 },
    { id: 'events', label: words.events, value: (row) => row.eventCount, width: 64 },
    {
      id: 'mean_radius_m',
      label: words.meanRadius,
      unit: 'm',
      value: (row) => row.meanRadiusM,
      decimals: 0,
      width: 116,
    },
    {
      id: 'median_stress_drop',
      label: words.medianStressDrop,
      unit: units.stress,
      value: (row) => row.medianStressDropMpa * units.perMpa,
      format: (row) => formatSignificant(row.medianStressDropMpa * units.perMpa),
      width: 124,
    },
    {
      id: 'percent_under',
      label: words.under(`${Number((limitMpa * units.perMpa).toPrecision(6))} ${units.stress}`),
      unit: '%',
      value: (row) => row.percentUnder,
      decimals: 0,
      width: 128,
    },
    {
      id: 'slant_ratio',
      label: words.slantRatio,
      value: (row) => row.meanSlantRatio,
      decimals: 2,
      width: 56,
    },
  ]);
</script>

<DataTable
  label={words.byZone}
  {rows}
  {columns}
  alsoSaved={[
    { label: words.radiusDeviation, value: (row: Row) => row.radiusDeviationM },
    staleColumn(() => isStale),
  ]}
  keyOf={(row) => String(rows.indexOf(row))}
/>
