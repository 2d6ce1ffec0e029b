<script lang="ts">
  import { regionsOf } from '#core/velocity-model';
  import { t } from '#page/state/index';
  import { Readout } from '#page/ui/index';
  import type { Recovery } from '#studies/inversion/method/studies';
  import ProfileFigure from '../ProfileFigure.svelte';
  import Pictures from '../blocks/Pictures.svelte';
  import type { Desk } from '../desk.svelte';
  import { endings, words as shared } from '../messages/invert';
  import { words } from '../messages/studies';
  import type { Run } from '../runs';

  const { desk, run, recovery }: { desk: Desk; run: Run; recovery: Recovery } = $props();

  const SPEEDS = [
    ['vp', 'Vp'],
    ['vs', 'Vs'],
  ] as const;
  const { found, truth, scores } = $derived(recovery);
  const both = $derived({ start: regionsOf(run.startModel), runId: run.id });
</script>

{#if 'layers' in found}
  <ProfileFigure
    title={words.cameBack}
    start={truth}
    startName={words.truth}
    layers={found.layers}
  />
{:else}
  {@const regions = found.regions.map((region, at) => ({ ...region, ...truth[at] }))}
  <Pictures
    {desk}
    shown={[
      { ...both, title: words.putIn, model: { ...found, regions } },
      { ...both, title: words.cameBack, model: found },
    ]}
  />
{/if}
<div class="scores">
  {#each SPEEDS as [speed, name] (speed)}
    <Readout
      label={words.miss(name)}
      value={scores[speed]?.rmsMissKmS ?? null}
      decimals={3}
      unit="km/s"
    />
    <Readout label={words.correlation(name)} value={scores[speed]?.correlation ?? null} />
  {/each}
  <Readout label={words.hypocentres} value={recovery.medianMissKm} unit="km" />
  <Readout label={shared.ending} value={t(endings[recovery.ending])} />
</div>

<style>
  .scores {
    display: grid;
    flex: none;
    grid: auto auto / auto-flow minmax(0, 1fr);
    gap: 2px 28px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }
</style>
