<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import type { CodaMethod } from '#campaign/coda-decay/method/models';
  import { groupBy } from '#core/lists';
  import { attempt } from '#core/problem';
  import { extent } from '#core/statistics';
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale } from '#page/plots/index';
  import { t } from '#page/state/index';
  import { EmptyState } from '#page/ui/index';
  import { fitEnvelope } from '#studies/paper/method/hand-envelope/envelope-fits';
  import { fitting } from '../messages/paper';
  import WindowFits from './WindowFits.svelte';
  import type { EnvelopeEditor } from './editor.svelte';

  const { editor }: { editor: EnvelopeEditor } = $props();

  let shown = $state<CodaMethod>('sato');
  const settings = live('coda.settings', () => ({}));
  const outcome = $derived(
    attempt(() => fitEnvelope(editor.envelope, editor.recording, settings.value)),
  );

  /** One pair of axes for all windows, so that their slopes compare by eye. */
  const ranges = $derived.by(() => {
    const drawn = (outcome.value ?? []).flatMap(({ method, fit }) =>
      method === shown && fit.value ? [fit.value] : [],
    );
    const [left, right] = extent(
      drawn.flatMap(({ x, leftOut }) => [...x, ...(leftOut?.points.map(({ x }) => x) ?? [])]),
    );
    const [bottom, top] = extent(drawn.flatMap(({ y }) => y));
    return {
      x: { min: Math.ceil(left - 1), max: Math.floor(right + 1) },
      y: { min: Math.floor(5 * bottom - 0.25) / 5, max: Math.ceil(5 * top + 0.25) / 5 },
    };
  });

  markFiguresStale(() => editor.envelope.isStale);
</script>

<section aria-label={t(fitting.title)} class:fitted={outcome.value}>
  {#if outcome.value}
    {#each groupBy(outcome.value, ({ windowS }) => windowS) as [windowS, fits] (windowS)}
      <WindowFits {fits} {ranges} spreading={settings.value?.spreading} bind:shown />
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
    grid: minmax(0, 1fr) / auto-flow minmax(190px, 1fr);
    overflow-x: auto;
    gap: 1px;
    background: var(--line);
  }
</style>
