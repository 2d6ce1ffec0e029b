<script lang="ts">
  import { words } from '#page/messages/locate/network';
  import { markFiguresStale } from '#page/plots/index';
  import { selection, t } from '#page/state/index';
  import { ProblemList, Progress, Tabs, Toolbar } from '#page/ui/index';
  import type { EventRow, Setup } from '../types';
  import { PARTS, type NetworkDesk } from './desk.svelte';
  import DurationPlot from './DurationPlot.svelte';
  import JointWadati from './JointWadati.svelte';
  import StationPlots from './StationPlots.svelte';
  import TimesByDistance from './TimesByDistance.svelte';

  type Props = { desk: NetworkDesk; setup: Setup; rows: readonly EventRow[] };
  const { desk, setup, rows }: Props = $props();

  const { value: overview, problem } = $derived(desk.overview);
  const staleCount = $derived(
    rows.filter(({ isStale, status }) => isStale && status !== 'rejected').length,
  );
  markFiguresStale(() => staleCount > 0);
  // The station that opened first stays open once its step is mended.
  $effect(() => {
    selection.stationCode ??= overview?.page?.code ?? null;
  });
</script>

<Toolbar>
  <Tabs
    kind="underline"
    label={words.part}
    options={PARTS.map((value) => ({ value, label: words[value] }))}
    bind:value={desk.part.value}
  />
</Toolbar>
{#if staleCount > 0}<p role="status">{t(words.staleOrigins(staleCount))}</p>{/if}
{#if desk.part.value === 'magnitudes'}
  <DurationPlot {desk} {setup} />
{:else if desk.part.value === 'times'}
  <div class="halves fill">
    <JointWadati />
    <TimesByDistance {desk} {setup} />
  </div>
{:else if overview?.page}
  <StationPlots page={overview.page} />
{:else}
  <div class="padded">
    {#if problem}<ProblemList problems={[problem]} />
    {:else}<Progress label={words.surveying} fraction={null} />{/if}
  </div>
{/if}

<style>
  p {
    padding: 4px 12px;
    border-bottom: 1px solid var(--line);
    color: var(--warning);
  }

  .halves {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
  }
</style>
