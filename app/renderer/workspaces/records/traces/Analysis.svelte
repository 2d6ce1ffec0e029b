<!-- The spectrum or spectrogram of what is in view. -->
<script lang="ts">
  import { highestHzOf, paperFault } from '#campaign/records/method/paper-check';
  import { stretchSpectrum } from '#campaign/records/method/spectrogram';
  import { cutTrace } from '#core/signal/cut';
  import { verbatim } from '#core/text';
  import type { Trace } from '#core/trace';
  import { afterPause } from '#page/api/activity';
  import Notice from '#page/measuring/Notice.svelte';
  import { analyses, words } from '#page/messages/records/workspace';
  import { Canvas, Figure, Plot } from '#page/plots/index';
  import type { TimeSpan } from '#page/plots/waveform/index';
  import { t } from '#page/state/index';
  import { desk } from '../desk.svelte';
  import type { ChannelLane } from './channel-lanes';
  import {
    drawSpectrogram,
    printedSpectrogram,
    RANGE_DB,
    spectrogramTable,
  } from './draw-spectrogram';

  type Props = { lanes: readonly ChannelLane[]; view: TimeSpan; laneId?: string };
  const { lanes, view, laneId }: Props = $props();

  const HEIGHT_PX = 220;
  const FEWEST_SAMPLES = 16;
  const SETTLE_MS = 80;

  // Transforms wait until a zoom or drag rests, to keep that smooth.
  let settled = $state.raw<TimeSpan | null>(null);
  $effect(() => {
    const latest = view;
    return afterPause(SETTLE_MS, () => (settled = latest));
  });

  function piecesOf({ traces }: ChannelLane, { fromUs, toUs }: TimeSpan): Trace[] {
    return traces
      .flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])
      .filter(({ samples }) => samples.length >= FEWEST_SAMPLES)
      .sort((one, other) => other.samples.length - one.samples.length);
  }

  const free = $derived(lanes.filter(({ isClipped }) => !isClipped));
  const lane = $derived(free.find(({ id }) => id === laneId) ?? free.at(0));
  const faults = $derived(
    free
      .flatMap(({ traces }) =>
        traces.flatMap((trace) => paperFault(trace, { window: settled ?? view }) ?? []),
      )
      .slice(0, 1),
  );
  const series = $derived(
    free.flatMap((one) => {
      const [piece] = settled ? piecesOf(one, settled) : [];
      if (!piece) return [];
      const { frequenciesHz, amplitudes } = stretchSpectrum(piece.samples, piece.samplingRateHz);
      const points = [...frequenciesHz].map((x, at) => ({ x, y: amplitudes[at] }));
      const drawn = points.filter(({ x, y }) => x > 0 && y > 0 && x <= highestHzOf(piece));
      return [{ label: verbatim(one.label), kind: 'line' as const, width: 1, points: drawn }];
    }),
  );
</script>

<div class="analysis">
  <Notice problems={faults} />
  {#if !lane}
    <p class="padded muted">{t(words.noSpectrum)}</p>
  {:else if desk.analysis === 'spectrum'}
    <Figure id="spectrum" title={analyses.spectrum} height={HEIGHT_PX}>
      <Plot
        x={{ label: words.frequency, unit: 'Hz', scale: 'log' }}
        y={{ label: words.amplitude, unit: `${lane.unit}·s`, scale: 'log' }}
        {series}
      />
    </Figure>
  {:else}
    <Figure
      id="spectrogram"
      title={words.spectrogramOf(lane.label, RANGE_DB)}
      height={HEIGHT_PX}
      table={() => spectrogramTable(piecesOf(lane, view))}
    >
      <Canvas
        label={analyses.spectrogram}
        artwork={settled ? { draw: printedSpectrogram(piecesOf(lane, settled), settled) } : {}}
        draw={(pen, width, height) =>
          settled && drawSpectrogram(pen, width, height, piecesOf(lane, settled), settled)}
      />
    </Figure>
  {/if}
</div>

<style>
  .analysis {
    flex: none;
    border-top: 1px solid var(--line);
  }
</style>
