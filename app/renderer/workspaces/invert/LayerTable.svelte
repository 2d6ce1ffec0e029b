<script lang="ts">
  import { verbatim } from '#core/text';
  import type { SolvedLayer } from '#methods/inversion/result';
  import type { Wave } from '#methods/travel-time/medium';
  import { words } from '#page/messages/invert';
  import { formatNumber, t } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';
  import { SPEED_NAMES, speedKmS, velocityOf } from './profile';
  import { withError, type Run } from './runs';

  type Row = SolvedLayer & { index: number };
  const { run, layers }: { run: Run; layers: SolvedLayer[] } = $props();

  function describe(row: Row, wave: Wave): string {
    const { kmS, errorKmS, rays } = velocityOf(row, wave);
    const fixed = wave === 'P' ? run.settings.fixedVp : run.settings.fixedVs;
    if (fixed.includes(row.index)) return `${formatNumber(kmS, 3)} ${t(words.fixed)}`;
    return rays > 0 ? withError(kmS, errorKmS, 3) : t(words.unknown);
  }

  function columnsOf(wave: Wave): Column<Row>[] {
    const name = SPEED_NAMES[wave];
    const id = name.toLowerCase();
    return [
      {
        id: `${id}_start_km_s`,
        label: words.atStart(name),
        value: ({ index }) => speedKmS(run.startModel.layers[index], wave),
        decimals: 2,
      },
      {
        id: `${id}_km_s`,
        label: verbatim(name),
        unit: 'km/s',
        value: (row) => (velocityOf(row, wave).rays > 0 ? speedKmS(row, wave) : null),
        format: (row) => describe(row, wave),
        width: 112,
        align: 'right',
      },
      {
        id: `${id}_resolution`,
        label: words.resolution(wave),
        value: (row) => velocityOf(row, wave).resolution,
        decimals: 2,
      },
      {
        id: `${id}_rays`,
        label: words.rays(wave),
        value: (row) => velocityOf(row, wave).rays,
        decimals: 0,
      },
    ];
  }

  const columns: Column<Row>[] = [
    { id: 'top_km', label: words.top, unit: 'km', value: (row) => row.topKm, decimals: 2 },
    ...columnsOf('P'),
    ...columnsOf('S'),
  ];
</script>

<DataTable
  label={words.layers}
  rows={layers.map((layer, index) => ({ ...layer, index }))}
  {columns}
  keyOf={(row) => String(row.index)}
  isMuted={(row) => row.pRays + row.sRays === 0}
/>
