<script lang="ts">
  import { common } from '#page/messages/common';
  import { formatCount, staleResults, t } from '#page/state/index';
  import { ProblemList, Readout, Section } from '#page/ui/index';
  import type { CatalogueDesk } from '../desk.svelte';
  import { words } from '../messages/inspector';

  const { desk }: { desk: CatalogueDesk } = $props();

  const { count, depthKm, bValue } = $derived(desk.summary);
  const staleCount = $derived(
    desk.selected.filter(({ id }) => staleResults.has('origins', id)).length,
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
    <ProblemList kind="warning" problems={bValue.value.caveats} />
  {/if}
  {#if staleCount > 0}<ProblemList
      kind="warning"
      problems={[common.staleOrigins(staleCount)]}
    />{/if}
</Section>
