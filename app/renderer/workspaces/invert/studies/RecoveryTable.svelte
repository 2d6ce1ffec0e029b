<script lang="ts">
  import type { Wave } from '#campaign/travel-time/method/medium';
  import { solvedParts } from '#core/solved-model';
  import { verbatim } from '#core/text';
  import { useStaleColumn } from '#page/plots/index';
  import { DataTable, errorColumn, type Column } from '#page/ui/index';
  import type { Recovery } from '#studies/inversion/method/studies';
  import { words as blockWords } from '../messages/blocks';
  import { words as shared } from '../messages/invert';
  import { words } from '../messages/studies';
  import { SPEED_NAMES, speedKmS, velocityOf } from '#studies/inversion/figures/profile';
  import { withError } from '../runs';

  const { recovery }: { recovery: Recovery } = $props();

  const WAVES = ['P', 'S'] as const;
  const rows = $derived(solvedParts(recovery.found).map((part, index) => ({ ...part, index })));
  type Row = (typeof rows)[number];

  function foundKmS(row: Row, wave: Wave): number | null {
    return velocityOf(row, wave).resolution > 0 ? speedKmS(row, wave) : null;
  }

  function columnsOf(wave: Wave): Column<Row>[] {
    const name = SPEED_NAMES[wave];
    const id = name.toLowerCase();
    return [
      {
        id: `${id}_true_km_s`,
        label: words.truth(name),
        value: ({ index }) => speedKmS(recovery.truth[index], wave),
        decimals: 3,
        width: 84,
      },
      {
        id: `${id}_km_s`,
        label: words.recovered(name),
        unit: 'km/s',
        value: (row) => foundKmS(row, wave),
        format: (row) => withError(foundKmS(row, wave), velocityOf(row, wave).errorKmS, 3),
        width: 140,
        align: 'right',
      },
      {
        id: `${id}_resolution`,
        label: shared.resolution(wave),
        value: (row) => velocityOf(row, wave).resolution || null,
        decimals: 2,
      },
    ];
  }

  const place = (row: Row): string | number => ('topKm' in row ? row.topKm : row.name);
  const columns: Column<Row>[] = $derived([
    'layers' in recovery.found
      ? { id: 'top_km', label: shared.top, unit: 'km', value: place, decimals: 2 }
      : { id: 'region', label: blockWords.region, value: place, width: 124 },
    ...WAVES.flatMap(columnsOf),
  ]);
  const alsoSaved = [
    ...WAVES.map((wave) =>
      errorColumn<Row>(
        verbatim(SPEED_NAMES[wave]),
        (row) => velocityOf(row, wave).errorKmS,
        'km/s',
      ),
    ),
    useStaleColumn(),
  ];
</script>

<DataTable
  label={words.putInAndBack}
  {rows}
  {columns}
  {alsoSaved}
  keyOf={({ index }) => String(index)}
  isMuted={({ vpResolution, vsResolution }) => vpResolution + vsResolution === 0}
/>
