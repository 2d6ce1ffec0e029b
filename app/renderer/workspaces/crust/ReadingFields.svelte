<script lang="ts" module>
  import type { Interface } from '#core/sp-reading';

  export type Measured = {
    interface: Interface;
    distanceKm: number | null;
    depthKm: number | null;
    sMinusSpS: number | null;
    amplitudeRatio: number | null;
  };
</script>

<script lang="ts">
  import { interfaceNames } from '#studies/crust/figures/messages';
  import { INTERFACES } from '#core/sp-reading';
  import { readingWords as words } from './messages';
  import { NumberField, Select } from '#page/ui/index';

  type Props = {
    reading: Measured;
    /** Its time, distance and depth follow from picks and an origin. */
    isFromPicks?: boolean;
    onchange(change: Partial<Measured>): unknown;
  };
  const { reading, isFromPicks, onchange }: Props = $props();

  const KINDS = INTERFACES.map((value) => ({ value, label: interfaceNames[value] }));
  const FIELDS = [
    ['distanceKm', { label: words.distance, unit: 'km', min: 0, max: 2000, decimals: 1 }],
    ['depthKm', { label: words.depth, unit: 'km', min: -10, max: 800, decimals: 1 }],
    ['sMinusSpS', { label: words.delay, unit: 's', above: 0, max: 100, decimals: 2 }],
  ] as const;
</script>

<Select
  label={words.interface}
  options={KINDS}
  value={reading.interface}
  onchange={(kind) => onchange({ interface: kind })}
/>
{#each FIELDS as [name, field] (name)}
  <NumberField
    {...field}
    disabled={isFromPicks}
    value={reading[name]}
    onchange={(value) => onchange({ [name]: value })}
  />
{/each}
<NumberField
  nullable
  label={words.ratio}
  hint={words.ratioHint}
  above={0}
  max={100}
  decimals={2}
  value={reading.amplitudeRatio}
  onchange={(amplitudeRatio) => onchange({ amplitudeRatio })}
/>
