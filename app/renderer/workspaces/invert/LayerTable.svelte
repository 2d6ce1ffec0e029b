<script lang="ts">
  import type { Wave } from '#campaign/travel-time/method/medium';
  import type { SolvedLayer, SolvedRegion } from '#core/solved-model';
  import { joinTexts, verbatim } from '#core/text';
  import { regionsOf } from '#core/velocity-model';
  import { saved } from '#page/messages/saved';
  import { formatNumber, t } from '#page/state/index';
  import {
    DataTable,
    errorColumn,
    flagColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { words as blockWords } from './messages/blocks';
  import { words } from './messages/invert';
  import { SPEED_NAMES, speedKmS, velocityOf } from '#studies/inversion/figures/profile';
  import { withError, type Run } from './runs';

  type Row = (SolvedLayer | SolvedRegion) & { index: number };
  const { run, parts }: { run: Run; parts: (SolvedLayer | SolvedRegion)[] } = $props();

  function isFixed(row: Row, wave: Wave): boolean {
    const fixed = wave === 'P' ? run.settings.fixedVp : run.settings.fixedVs;
    return fixed.includes(row.index) || ('fixed' in row && row.fixed);
  }

  function describe(row: Row, wave: Wave): string {
    const { kmS, errorKmS, rays } = velocityOf(row, wave);
    if (isFixed(row, wave)) return `${formatNumber(kmS, 3)} ${t(words.fixed)}`;
    return withError(rays > 0 ? kmS : null, errorKmS, 3);
  }

  function columnsOf(wave: Wave): Column<Row>[] {
    const name = SPEED_NAMES[wave];
    const id = name.toLowerCase();
    return [
      {
        id: `${id}_start_km_s`,
        label: words.atStart(name),
        value: ({ index }) => speedKmS(regionsOf(run.startModel)[index], wave),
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
        value: (row) => (isFixed(row, wave) ? null : velocityOf(row, wave).resolution),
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

  const place = (row: Row): string | number => ('topKm' in row ? row.topKm : row.name);
  const columns: Column<Row>[] = $derived([
    run.startModel.blocks
      ? { id: 'region', label: blockWords.region, value: place, width: 124 }
      : { id: 'top_km', label: words.top, unit: 'km', value: place, decimals: 2 },
    ...columnsOf('P'),
    ...columnsOf('S'),
  ]);

  const alsoSaved: SavedColumn<Row>[] = [
    ...(['P', 'S'] as const).flatMap((wave): SavedColumn<Row>[] => [
      errorColumn(verbatim(SPEED_NAMES[wave]), (row) => velocityOf(row, wave).errorKmS, 'km/s'),
      flagColumn(joinTexts([verbatim(SPEED_NAMES[wave]), saved.fixed], ', '), (row) =>
        isFixed(row, wave),
      ),
    ]),
    staleColumn(() => run.isStale),
  ];
</script>

<DataTable
  label={run.startModel.blocks ? blockWords.regions : words.layers}
  rows={parts.map((part, index) => ({ ...part, index }))}
  {columns}
  {alsoSaved}
  keyOf={(row) => String(row.index)}
  isMuted={(row) => row.pRays + row.sRays === 0}
/>
