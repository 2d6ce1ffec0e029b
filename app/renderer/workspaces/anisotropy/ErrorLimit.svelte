<script lang="ts">
  import { NumberField } from '#page/ui/index';
  import { words } from './messages';

  const field: { value: number | null; onchange(km: number | null): unknown } = $props();
</script>

<NumberField
  label={words.maxError}
  unit="km"
  above={0}
  nullable
  placeholder={words.noLimit}
  {...field}
/>
