<!-- A framed waveform view with its keys, its problems and the analysis under it. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Problem } from '#core/problem';
  import { clamp } from '#core/statistics';
  import { words } from '#page/messages/records/workspace';
  import { Figure } from '#page/plots/index';
  import { moved, spanOfLanes, WaveformView, zoomed } from '#page/plots/waveform/index';
  import { figureState, useActions } from '#page/state/index';
  import { Progress, ProblemList } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import Analysis from './Analysis.svelte';
  import type { ChannelLane } from './channel-lanes';

  type Props = ComponentProps<typeof WaveformView> & {
    id: string;
    /** The sensor to analyse, and which of its channels the spectrogram takes. */
    analysed: readonly ChannelLane[];
    analysedId?: string;
    problems: readonly Problem[];
    isLoading: boolean;
  };
  let {
    id,
    view = $bindable(null),
    analysed,
    analysedId,
    problems,
    isLoading,
    ...picture
  }: Props = $props();

  let gain = $state(1);
  figureState(
    'traces.gain',
    () => gain,
    (value) => (gain = value),
  );
  const whole = $derived(picture.limits ?? spanOfLanes(picture.lanes));
  const shown = $derived(whole && (view ? moved(view, 0, whole) : whole));

  function zoom(factor: number): void {
    if (shown && whole) view = zoomed(shown, factor, (shown.fromUs + shown.toUs) / 2, whole);
  }

  function scroll(share: number): void {
    if (shown && whole) view = moved(shown, share * (shown.toUs - shown.fromUs), whole);
  }

  useActions(words.waveforms, [
    { label: words.zoomIn, keys: ['+', '='], run: () => zoom(0.5) },
    { label: words.zoomOut, keys: '-', run: () => zoom(2) },
    { label: words.scrollBack, keys: ',', run: () => scroll(-0.25) },
    { label: words.scrollOn, keys: '.', run: () => scroll(0.25) },
    { label: words.taller, keys: ']', run: () => (gain = clamp(2 * gain, 0.1, 1e6)) },
    { label: words.lower, keys: '[', run: () => (gain = clamp(gain / 2, 0.1, 1e6)) },
    { label: words.showAll, keys: 'Home', run: () => ([view, gain] = [null, 1]) },
  ]);
</script>

<Figure {id} title={picture.label}>
  {#snippet actions()}
    {#if isLoading}<div class="busy"><Progress label={words.loading} fraction={null} /></div>{/if}
  {/snippet}
  {#if problems.length > 0}
    <div class="problems scroll"><ProblemList {problems} kind="warning" /></div>
  {/if}
  <WaveformView {...picture} bind:view bind:gain />
</Figure>
{#if desk.analysis !== 'none' && shown && analysed.length > 0}
  <Analysis lanes={analysed} laneId={analysedId} view={shown} />
{/if}

<style>
  .busy {
    width: 80px;
  }
  .problems {
    flex: none;
    max-height: 72px;
    padding: 0 12px 6px;
  }
</style>
