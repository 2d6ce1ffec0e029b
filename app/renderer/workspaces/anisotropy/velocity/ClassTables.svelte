<script lang="ts">
  import { verbatim } from '#core/text';
  import GroupTests from '#page/measuring/GroupTests.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { useStaleColumn } from '#page/plots/index';
  import { DataTable, type Column } from '#page/ui/index';
  import type { VelocityClass } from '#studies/anisotropy/method/azimuthal-velocity';
  import { words } from '../messages';

  const { classes, unit }: { classes: VelocityClass[]; unit: string } = $props();

  const nameOf = ({ from, to }: VelocityClass): string => `${from}–${to}${unit}`;
  const plusMinus = verbatim('±');
  const columns: Column<VelocityClass>[] = [
    { id: 'class', label: words.group, value: nameOf, width: 80 },
    { id: 'count', label: words.count, value: (row) => row.velocity.count },
    {
      id: 'mean_km_s',
      label: words.mean,
      unit: 'km/s',
      value: (row) => row.velocity.mean,
      decimals: 3,
      width: 96,
    },
    {
      id: 'deviation_km_s',
      label: words.deviation,
      value: (row) => row.velocity.deviation,
      decimals: 3,
      width: 84,
    },
    {
      id: 'apparent_km_s',
      label: words.apparent,
      unit: 'km/s',
      value: (row) => row.apparentKmS,
      decimals: 2,
      width: 114,
    },
    {
      id: 'apparent_error_km_s',
      label: plusMinus,
      value: (row) => row.apparentErrorKmS,
      decimals: 2,
      width: 50,
    },
    {
      id: 'residual_s',
      label: words.residual,
      unit: 's',
      value: (row) => row.residual.mean,
      decimals: 3,
      width: 90,
    },
    {
      id: 'residual_deviation_s',
      label: words.deviation,
      value: (row) => row.residual.deviation,
      decimals: 3,
      width: 84,
    },
  ];
  const alsoSaved = [useStaleColumn()];
</script>

<Tiles rows={[1, 1]}>
  <DataTable label={words.classes} rows={classes} {columns} {alsoSaved} keyOf={(row) => row.from} />
  <GroupTests {alsoSaved} groups={classes.map((row) => ({ name: nameOf(row), ...row.velocity }))} />
</Tiles>
