<script lang="ts">
  import { regionsOf } from '#core/velocity-model';
  import { kept, t } from '#page/state/index';
  import { Readout, Tabs, Toolbar } from '#page/ui/index';
  import type { Recovery } from '#studies/inversion/method/studies';
  import ProfileFigure from '../ProfileFigure.svelte';
  import Pictures from '../blocks/Pictures.svelte';
  import type { Desk } from '../desk.svelte';
  import { words as blockWords } from '../messages/blocks';
  import { endings, words as shared } from '../messages/invert';
  import { words } from '../messages/studies';
  import type { Run } from '../runs';
  import RecoveryTable from './RecoveryTable.svelte';

  const { desk, run, recovery }: { desk: Desk; run: Run; recovery: Recovery } = $props();

  const SPEEDS = [
    ['vp', 'Vp'],
    ['vs', 'Vs'],
  ] as const;
  const VIEWS = [
    { value: 'picture', label: words.picture },
    { value: 'table', label: blockWords.table },
  ];
  const view = kept('invertRecovery.view', 'picture');
  const { found, truth, scores } = $derived(recovery);
  const both = $derived({ start: regionsOf(run.startModel), runId: run.id });
</script>

<Toolbar><Tabs label={shared.view} options={VIEWS} bind:value={view.value} /></Toolbar>
{#if view.value === 'table'}
  <RecoveryTable {recovery} />
{:else if 'layers' in found}
  <ProfileFigure
    id="recovered-profile"
    title={words.cameBack}
    start={truth}
    startName={words.truth}
    layers={found.layers}
  />
{:else}
  {@const regions = found.regions.map((region, at) => ({ ...region, ...truth[at] }))}
  <Pictures
    id="recovered-blocks"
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
    {@const share = scores[speed]?.coverage}
    <Readout
      label={words.coverage(name)}
      value={share === undefined ? null : 100 * share}
      decimals={0}
      unit="%"
    />
  {/each}
  <Readout label={words.hypocentres} value={recovery.medianMissKm} unit="km" />
  <Readout label={shared.ending} value={t(endings[recovery.ending])} />
</div>

<style>
  .scores {
    display: grid;
    flex: none;
    grid: auto auto auto / auto-flow minmax(0, 1fr);
    gap: 2px 28px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }
</style>
