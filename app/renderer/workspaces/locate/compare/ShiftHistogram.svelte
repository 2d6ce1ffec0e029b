<script lang="ts">
  import { untrack } from 'svelte';
  import { extent, median } from '#core/statistics';
  import { roundStep } from '#figures/map/layer';
  import { words } from '#page/messages/locate/compare';
  import { Figure, histogram, Plot } from '#page/plots/index';
  import { formatNumber, kept } from '#page/state/index';
  import { Select } from '#page/ui/index';
  import { QUANTITIES, type EventShift } from './columns';

  type Props = { shifts: readonly EventShift[]; first: (typeof QUANTITIES)[number]['field'] };
  const { shifts, first }: Props = $props();

  const chosen = untrack(() => kept(`compare.histogram.${first}`, first));
  const field = $derived(chosen.value);

  const LEAST_BINS = 20;
  const options = QUANTITIES.map(({ field: value, label }) => ({ value, label }));
  const { label, unit, decimals } = $derived(
    QUANTITIES.find((one) => one.field === field) ?? QUANTITIES[0],
  );
  const values = $derived(shifts.flatMap((shift) => shift[field] ?? []));
  const points = $derived.by(() => {
    const [least, greatest] = extent(values);
    return histogram(values, roundStep(Math.max((greatest - least) / LEAST_BINS, 10 ** -decimals)));
  });
  // Directions go round, and so have no median.
  const title = $derived(
    values.length > 0 && field !== 'azimuthDeg'
      ? words.median(`${formatNumber(median(values), decimals)} ${unit}`)
      : label,
  );
</script>

<Figure id="histogram-{first}" {title}>
  {#snippet actions()}<Select
      bare
      inline
      label={words.quantity}
      {options}
      bind:value={chosen.value}
    />{/snippet}
  <Plot
    x={{ label, unit }}
    y={{ label: words.events, min: 0, integer: true }}
    series={[{ label, kind: 'bars', points, inLegend: false }]}
  />
</Figure>
