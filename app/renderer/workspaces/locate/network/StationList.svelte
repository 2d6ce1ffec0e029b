<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import ClockAlert from '@lucide/svelte/icons/clock-alert';
  import type { StationRow } from '#campaign/network/overview';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/network';
  import { selection, t } from '#page/state/index';
  import { DataTable, Toolbar, type Column, type SavedColumn } from '#page/ui/index';
  import type { NetworkDesk } from './desk.svelte';

  const { desk }: { desk: NetworkDesk } = $props();

  const columns: Column<StationRow>[] = [
    { id: 'station', label: words.code, value: ({ code }) => code, cell: name, width: 92 },
    {
      id: 'readings',
      label: words.count,
      value: (row) => row.readingCount,
      decimals: 0,
      width: 52,
    },
    ...(['p', 's'] as const).map((wave) => ({
      id: `${wave}_residual_s`,
      label: verbatim(wave.toUpperCase()),
      unit: 's',
      value: (row: StationRow) => row[`${wave}ResidualS`],
      decimals: 2,
      width: 56,
    })),
    {
      id: 'agreement_percent',
      label: words.agreement,
      unit: '%',
      value: ({ agreement }) => (agreement === null ? null : 100 * agreement),
      decimals: 0,
      width: 84,
    },
  ];
  const alsoSaved: SavedColumn<StationRow>[] = [
    { label: words.proposalCount, value: ({ proposalCount }) => proposalCount },
    { label: words.periods, value: ({ periodCount }) => periodCount },
  ];
</script>

{#snippet name({ code, proposalCount, periodCount }: StationRow)}
  <span class="row">
    <span class="clipped">{code}</span>
    {#if proposalCount > 0}
      <span class="row" role="img" aria-label={t(words.hasStep)} title={t(words.hasStep)}>
        <ClockAlert size={14} color="var(--danger)" />
      </span>
    {:else if periodCount > 0}
      <span class="row" role="img" aria-label={t(words.hasPeriod)} title={t(words.hasPeriod)}>
        <CalendarRange size={14} color="var(--muted)" />
      </span>
    {/if}
  </span>
{/snippet}

<Toolbar title={words.stations} />
<DataTable
  label={words.stations}
  rows={desk.overview.value?.rows ?? []}
  {columns}
  {alsoSaved}
  keyOf={({ code }) => code}
  selected={selection.stationCode ?? desk.overview.value?.page?.code ?? null}
  onselect={({ code }) => (selection.stationCode = code)}
  isMuted={({ readingCount }) => readingCount === 0}
/>
<p class="muted padded">{t(words.listHint)}</p>
