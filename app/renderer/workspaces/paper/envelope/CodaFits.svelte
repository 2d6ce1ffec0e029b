<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import { groupBy } from '#core/lists';
  import { attempt } from '#core/problem';
  import type { CodaMethod } from '#methods/coda/models';
  import { fitEnvelope } from '#methods/paper/envelope-fits';
  import { fitting } from '#page/messages/paper';
  import { t } from '#page/state/index';
  import { EmptyState } from '#page/ui/index';
  import type { EnvelopeEditor } from './editor.svelte';
  import WindowFits from './WindowFits.svelte';

  const { editor }: { editor: EnvelopeEditor } = $props();

  let shown = $state<CodaMethod>('sato');
  const outcome = $derived(attempt(() => fitEnvelope(editor.envelope, editor.recording)));
</script>

<section aria-label={t(fitting.title)} class:fitted={outcome.value}>
  {#if outcome.value}
    {#each groupBy(outcome.value, ({ windowS }) => windowS) as [windowS, fits] (windowS)}
      <WindowFits {fits} bind:shown />
    {/each}
  {:else}
    <EmptyState icon={ChartScatter} title={fitting.waiting} hint={outcome.problem.text} />
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    height: clamp(190px, 30vh, 340px);
    overflow: hidden;
    border-top: 1px solid var(--line);
  }
  .fitted {
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    gap: 1px;
    background: var(--line);
  }
</style>
