<script lang="ts">
  import type { Units } from '#drawing/source/plots';
  import type { EventSource } from '#methods/source/event-mean';
  import type { SourceSize } from '#methods/source/parameters';
  import { words } from '#page/messages/source';
  import { formatNumber, formatSignificant } from '#page/state/index';
  import { Readout } from '#page/ui/index';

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
  <Readout label={words.corner} value={size.cornerHz} unit="Hz" />
  <Readout
    label={words.cornerFactor}
    value={spread.cornerFactor === null ? null : `×/÷ ${formatNumber(spread.cornerFactor)}`}
  />
  <Readout label={words.stations} value={spread.stationCount} decimals={0} />
{/if}
