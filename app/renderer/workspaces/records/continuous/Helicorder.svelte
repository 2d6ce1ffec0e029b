<!-- One channel, line under line as a drum writes it. -->
<script lang="ts">
  import { clamp } from '#core/statistics';
  import { isForPrint } from '#figures/look';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/continuous';
  import { Canvas } from '#page/plots/index';
  import { tableOfLanes } from '#page/plots/waveform/numbers';
  import { formatTime, selection } from '#page/state/index';
  import type { ContinuousSensor, EventMark } from '../types';
  import {
    drawEvents,
    drawLines,
    drawPaper,
    drawWindow,
    Drum,
    gapsOf,
    noiseOf,
  } from './draw-helicorder';
  import { eventLabel } from './event-label';
  import { liveOutline } from './outline.svelte';
  import PictureFrame from './PictureFrame.svelte';
  import type { Place } from './place.svelte';

  const { place, sensor }: { place: Place; sensor: ContinuousSensor } = $props();

  const STEPS_A_LINE = 1600;
  const PRINTED_LINE_PX = 14;
  const GRIP_PX = 9;

  let width = $state(0);
  let height = $state(0);
  let pointer = $state.raw<{ x: number; y: number } | null>(null);

  // Numbers, so that a move within the page neither loads nor draws its lines again.
  const { fromUs, toUs } = $derived(place.sheet);
  const channel = $derived(sensor.channels[place.component] ?? sensor.channels[0]);
  const outline = liveOutline(() => ({
    ...{ fromUs, toUs, channels: [channel], filter: place.band },
    ...{ steps: STEPS_A_LINE * place.page.lines, stamps: [sensor.stamp] },
  }));
  const marks = live('continuous.marks', () => ({ fromUs, toUs }));
  const traces = $derived(outline.value.traces);
  const noise = $derived(noiseOf(traces));
  const drum = $derived(new Drum({ fromUs, toUs }, place.page, width, height));
  const hovered = $derived(pointer && markAt(pointer.x, pointer.y));
  const title = $derived(words.helicorderOf(channel, formatTime(fromUs, 0).slice(0, 16)));

  function markAt(x: number, y: number): EventMark | undefined {
    const away = ({ timeUs }: EventMark): number => {
      const at = drum.pointOf(timeUs);
      return Math.hypot(at.x - x, at.y - 5 - y);
    };
    const near = (marks.value ?? []).filter((one) => one.timeUs >= fromUs && away(one) <= GRIP_PX);
    return near.sort((one, other) => away(one) - away(other))[0];
  }

  function onpointerdown({ offsetX, offsetY, button }: PointerEvent): void {
    if (button !== 0) return;
    const mark = markAt(offsetX, offsetY);
    if (mark) {
      selection.eventId = mark.id;
      place.showEvent(mark.timeUs);
    } else go(offsetX, offsetY);
  }

  function go(x: number, y: number): void {
    place.show(Math.min(drum.timeAt(x, y), toUs - 1));
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    place.gain = clamp(place.gain * Math.exp(-(event.deltaY || event.deltaX) / 300), 1e-3, 1e3);
  }

  function draw(pen: CanvasRenderingContext2D, width: number, height: number): void {
    const drum = new Drum({ fromUs, toUs }, place.page, width, height);
    const recorded = {
      fromUs: Math.max(fromUs, place.whole.fromUs),
      toUs: Math.min(toUs, place.whole.toUs),
    };
    drawPaper(pen, drum, outline.isLoading ? [] : gapsOf(traces, recorded));
    drawLines(pen, drum, traces, noise, place.gain);
    if (!isForPrint()) drawWindow(pen, drum, place.view);
    drawEvents(
      pen,
      drum,
      marks.value ?? [],
      sensor.station,
      isForPrint() ? null : selection.eventId,
    );
  }
</script>

<PictureFrame
  id="helicorder"
  {title}
  {outline}
  table={() => tableOfLanes([{ id: channel, label: channel, traces }], { fromUs, toUs })}
>
  <div class="drum fill" bind:clientWidth={width} bind:clientHeight={height}>
    <Canvas
      label={title}
      {draw}
      artwork={{ heightFor: () => PRINTED_LINE_PX * (place.page.lines + 3) }}
      style="cursor: {hovered ? 'pointer' : 'crosshair'}"
      {onpointerdown}
      {onwheel}
      onpointermove={({ offsetX: x, offsetY: y }) => (pointer = { x, y })}
      onpointerleave={() => (pointer = null)}
      ondblclick={() => (place.picture = 'stations')}
    />
    {#if pointer}
      <span style:left="{clamp(pointer.x, 130, width - 130)}px">
        {hovered ? `${eventLabel(hovered)} · ` : ''}{formatTime(
          hovered?.timeUs ?? drum.timeAt(pointer.x, pointer.y),
          0,
        )}
      </span>
    {/if}
  </div>
</PictureFrame>

<style>
  .drum {
    position: relative;
    overflow: hidden;
  }
  span {
    position: absolute;
    bottom: 2px;
    padding: 1px 6px;
    transform: translateX(-50%);
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-size: 11px;
    white-space: nowrap;
    pointer-events: none;
  }
</style>
