<script lang="ts">
  import type { Pixel } from '#core/pixel';
  import { NumberField } from '#page/ui/index';
  import { enveloping } from '../messages/paper';

  const { pixel, onchange }: { pixel: Pixel; onchange: (pixel: Pixel) => unknown } = $props();

  const FIELDS = [
    { field: 'x', label: enveloping.across },
    { field: 'y', label: enveloping.down },
  ] as const;
</script>

{#each FIELDS as { field, label } (field)}
  <NumberField
    {label}
    unit="px"
    decimals={1}
    step={1}
    value={pixel[field]}
    onchange={(value) => onchange({ ...pixel, [field]: value })}
  />
{/each}
