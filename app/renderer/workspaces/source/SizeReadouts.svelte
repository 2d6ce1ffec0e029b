<script lang="ts">
  import { formatNumber, formatSignificant } from '#page/state/index';
  import { Readout } from '#page/ui/index';
  import type { Units } from '#studies/source/figures/plots';
  import type { EventSource } from '#studies/source/method/event-mean';
  import type { SourceSize } from '#studies/source/method/parameters';
  import { words } from './messages';

  /** `spread` is given for an event's means. */
  type Props = { size: SourceSize; mwError: number | null; units: Units; spread?: EventSource };
  const { size, mwError, units, spread }: Props = $props();
</script>

<Readout label={words.mw} value={size.mw} error={mwError} large />
<Readout
  label={words.moment}
  value={formatSignificant(size.momentNm * units.perNm)}
  unit={units.moment}
/>
<Readout label={words.radius} value={size.radiusM} decimals={0} unit="m" />
<Readout
  label={words.stressDrop}
  value={formatSignificant(size.stressDropMpa * units.perMpa)}
  unit={units.stress}
/>
{#if spread}
  <Readout label={words.corner} value={size.cornerHz} error={spread.cornerErrorHz} unit="Hz" />
  <Readout
    label={words.cornerFactor}
    value={spread.cornerFactor === null ? null : `×/÷ ${formatNumber(spread.cornerFactor)}`}
  />
  <Readout label={words.stations} value={spread.stationCount} decimals={0} />
{/if}
