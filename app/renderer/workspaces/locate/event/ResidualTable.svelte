<script lang="ts">
  import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/event';
  import { saved } from '#page/messages/saved';
  import { useStaleColumn } from '#page/plots/index';
  import { diverging, formatNumber, formatTime } from '#page/state/index';
  import { Checkbox, DataTable, Select, type Column, type SavedColumn } from '#page/ui/index';
  import type { PickProps, ReviewedPick } from './picks';

  type Props = PickProps & {
    onedit: (index: number, change: Partial<Pick<Reading, 'isExcluded' | 'weightCode'>>) => unknown;
    onopen: (index: number) => unknown;
  };
  const { picks, chosen, onchoose, onedit, onopen }: Props = $props();

  const CODES = Array.from({ length: UNUSED_WEIGHT_CODE + 1 }, (_, value) => ({
    value,
    label: verbatim(String(value)),
  }));
  const longestS = $derived(
    Math.max(0.2, ...picks.map(({ arrival }) => Math.abs(arrival?.residualS ?? 0))),
  );

  function phaseOf({ phase, arrival, onset, polarity }: ReviewedPick): string {
    if (arrival?.phase === 'S-P') return 'S−P';
    return `${onset?.[0] ?? ''}${phase}${polarity ? { up: ' ↑', down: ' ↓' }[polarity] : ''}`;
  }

  const columns: Column<ReviewedPick>[] = [
    {
      id: 'used',
      label: words.use,
      value: ({ isExcluded }) => Number(!isExcluded),
      cell: use,
      width: 44,
      align: 'left',
    },
    { id: 'station', label: words.station, value: ({ station }) => station, width: 68 },
    {
      id: 'phase',
      label: words.phase,
      value: ({ phase, arrival }) => arrival?.phase ?? phase,
      format: phaseOf,
      width: 54,
    },
    {
      id: 'time',
      label: words.time,
      value: ({ timeUs }) => timeUs,
      time: true,
      format: ({ timeUs }) => formatTime(timeUs).slice(11),
      width: 92,
    },
    {
      id: 'distance_km',
      label: words.distanceShort,
      unit: 'km',
      value: ({ arrival }) => arrival?.distanceKm ?? null,
      decimals: 1,
      width: 76,
    },
    {
      id: 'azimuth_deg',
      label: words.azimuthShort,
      unit: '°',
      value: ({ arrival }) => arrival?.azimuthDeg ?? null,
      decimals: 0,
      width: 56,
    },
    {
      id: 'weight_code',
      label: words.code,
      value: ({ weightCode }) => weightCode,
      cell: code,
      width: 64,
    },
    {
      id: 'weight',
      label: words.weight,
      value: ({ arrival }) => arrival?.weight ?? null,
      decimals: 2,
      width: 60,
    },
    {
      id: 'residual_s',
      label: words.residual,
      unit: 's',
      value: ({ arrival }) => arrival?.residualS ?? null,
      decimals: 2,
      cell: residual,
      width: 124,
    },
  ];

  const alsoSaved: SavedColumn<ReviewedPick>[] = [
    { label: saved.onset, value: ({ onset }) => onset },
    { label: saved.polarity, value: ({ polarity }) => polarity },
    useStaleColumn(),
  ];
</script>

{#snippet use({ index, station, phase, isExcluded }: ReviewedPick)}
  <Checkbox
    bare
    label={words.useReading(station, phase)}
    value={!isExcluded}
    onchange={(isUsed) => onedit(index, { isExcluded: !isUsed })}
  />
{/snippet}

{#snippet code({ index, station, phase, weightCode }: ReviewedPick)}
  <div class="code">
    <Select
      bare
      label={words.codeOf(station, phase)}
      options={CODES}
      value={weightCode}
      onchange={(next) => onedit(index, { weightCode: next })}
    />
  </div>
{/snippet}

{#snippet residual({ arrival }: ReviewedPick)}
  {@const share = (arrival?.residualS ?? 0) / longestS}
  <div class="residual row">
    <span class="gauge fill">
      <i
        style:left="{50 + 50 * Math.min(share, 0)}%"
        style:width="{50 * Math.abs(share)}%"
        style:background={diverging(0.75 * Math.sign(share))}
      ></i>
    </span>
    <span class="value">{formatNumber(arrival?.residualS)}</span>
  </div>
{/snippet}

<DataTable
  label={words.residuals}
  rows={picks}
  {columns}
  {alsoSaved}
  keyOf={({ index }) => index}
  selected={chosen}
  onselect={({ index }) => onchoose(index)}
  onopen={({ index }) => onopen(index)}
  isMuted={({ arrival }) => !arrival?.weight}
  sort={{ id: 'distance_km', descending: false }}
/>

<style>
  .code {
    --control: 22px;
    line-height: 1;
    width: 46px;
    margin-left: auto;
  }

  .residual {
    width: 100%;
  }

  .gauge {
    position: relative;
    height: 14px;
    background: linear-gradient(var(--line-strong), var(--line-strong)) center / 1px 100% no-repeat;
  }

  i {
    position: absolute;
    top: 3px;
    height: 8px;
  }

  .value {
    min-width: 5ch;
    text-align: right;
  }
</style>
