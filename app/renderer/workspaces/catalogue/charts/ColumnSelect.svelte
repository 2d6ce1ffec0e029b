<script lang="ts">
  import { Badge, Select } from '#page/ui/index';
  import type { CatalogueDesk } from '../desk.svelte';
  import { chartWords } from '../messages/workspace';

  let { desk, value = $bindable() }: { desk: CatalogueDesk; value: string } = $props();

  const options = $derived(desk.columns.map(({ id, label }) => ({ value: id, label })));
</script>

{#if desk.listing?.staleColumnIds.includes(value)}<Badge kind="stale" />{/if}
<div>
  <Select
    bare
    label={chartWords.column}
    {options}
    bind:value={() => desk.column(value).id, (id) => (value = id)}
  />
</div>

<style>
  div {
    flex: none;
    width: 152px;
  }
</style>
