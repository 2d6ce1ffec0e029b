<svelte:options namespace="svg" />

<script lang="ts">
  import type { Pixel } from '#core/pixel';
  import { formatTime } from '#page/state/index';
  import type { TimeMark } from '#studies/paper/method/sheet/layout';
  import Stroke from '../viewer/Stroke.svelte';
  import { ON_SCAN } from '../viewer/colours';
  import { isInView, svgDots, toSpot, type View } from '../viewer/view';
  import type { TimeTool } from './time-tool.svelte';

  const { tool, view }: { tool: TimeTool; view: View } = $props();

  /** In CSS pixels between lines, for there to be room for the times. */
  const LABEL_ROOM = 18;

  const layout = $derived(tool.isPlacing ? undefined : tool.desk.dating?.layout);
  const baselines = $derived(layout?.lines.map(({ baseline }) => baseline) ?? []);
  const marks = $derived(
    layout?.lines.flatMap((line) => line.marks).filter((mark) => isInView(view, mark)) ?? [],
  );
  const isRoomy = $derived((layout?.lineSpacingPx ?? 0) * view.scale >= LABEL_ROOM);
  const radius = $derived(tool.hasHandles ? 3.5 : 1.5);
  const dotsOf = (isSeen: boolean, size: number): string =>
    svgDots(
      view,
      marks.filter((mark: TimeMark) => mark.isSeen === isSeen),
      size,
    );
  const rings: Pixel[] = $derived(
    [tool.focus, tool.asked, tool.first?.anchor].filter((one) => !!one),
  );
</script>

<g opacity="0.7">
  <Stroke
    {view}
    paths={baselines}
    colour={ON_SCAN.line}
    width={tool.hasHandles ? 1 : 0.5}
    isCased={false}
  />
</g>
{#if tool.hasHandles}<path
    d={svgDots(view, baselines.flat(), 2.2)}
    fill={ON_SCAN.line}
    stroke="#000a"
  />{/if}
<path
  data-testid="seen-marks"
  d={dotsOf(true, radius)}
  fill={ON_SCAN.mark}
  stroke="#000a"
  stroke-width="0.7"
/>
<path d={dotsOf(false, 4)} fill="none" stroke={ON_SCAN.doubt} stroke-width="1.8" />
{#if isRoomy}
  {#each marks as mark (mark.timeUs)}
    {@const { x, y } = toSpot(view, mark)}
    <text x={x - 6} y={y - 5} fill={mark.isSeen ? ON_SCAN.mark : ON_SCAN.doubt}>
      {formatTime(mark.timeUs, 0).slice(11, 16)}
    </text>
  {/each}
{/if}
<path d={svgDots(view, rings, 9)} fill="none" stroke={ON_SCAN.plain} stroke-width="1.5" />

<style>
  text {
    font-size: 11px;
    paint-order: stroke;
    stroke: #000;
    stroke-width: 3;
    text-anchor: end;
  }
</style>
