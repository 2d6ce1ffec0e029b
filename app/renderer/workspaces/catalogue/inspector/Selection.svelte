<script lang="ts">
  import { summariseEvents } from '#methods/catalogue/summary';
  import { words } from '#page/messages/catalogue/inspector';
  import { formatCount, t } from '#page/state/index';
  import { Readout, Section } from '#page/ui/index';
  import type { CatalogueDesk } from '../desk.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const { count, depthKm, bValue } = $derived(
    summariseEvents(desk.selected, desk.choices.completeness ?? undefined),
  );
</script>

<Section title={words.selection}>
  <Readout
    label={words.events}
    value={t(words.ofAll(formatCount(count), formatCount(desk.all.length)))}
  />
  {#if desk.listing?.unlocatedCount}
    <Readout label={words.unlocated} value={formatCount(desk.listing.unlocatedCount)} />
  {/if}
  <Readout label={words.meanDepth} value={depthKm?.mean} unit="km" />
  <Readout
    label={words.bValue}
    hint={bValue.problem?.text}
    value={bValue.value?.b}
    error={bValue.value?.bError}
  />
  {#if bValue.value}
    <Readout label={words.completeness} value={bValue.value.completeness} decimals={1} />
  {/if}
</Section>
