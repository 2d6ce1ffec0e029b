<svelte:options namespace="svg" />

<!-- All that is drawn on the scan, in the pane and in its magnifier. -->
<script lang="ts">
  import type { Pixel } from '#core/pixel';
  import { addSeconds, secondsBetween } from '#core/time';
  import { withinTurn } from '#studies/paper/method/geometry/wrap';
  import type { Desk } from './desk.svelte';
  import EnvelopeOverlay from './envelope/EnvelopeOverlay.svelte';
  import PickOverlay from './picks/PickOverlay.svelte';
  import type { Quake } from './quakes';
  import LayoutOverlay from './time/LayoutOverlay.svelte';
  import type { Tools } from './tools';
  import TracingOverlay from './tracing/TracingOverlay.svelte';
  import Instant from './viewer/Instant.svelte';
  import Stroke from './viewer/Stroke.svelte';
  import { ON_SCAN } from './viewer/colours';
  import type { View } from './viewer/view';

  type Props = { desk: Desk; tools: Tools; view: View; spUs: readonly number[] };
  const { desk, tools, view, spUs }: Props = $props();

  /** In CSS pixels for a second. Closer in, an earthquake needs no flag. */
  const FLAG_SCALE = 4;
  const FLAG_STEPS = 8;

  const { map, viewport } = $derived(desk);
  const { time, picks, span, envelope, tracing } = $derived(tools);
  const pen = $derived(viewport.pointed && (picks ? desk : span)?.penAt(viewport.pointed));
  const spanEnds = $derived.by(() => {
    if (span?.firstUs) return [span.firstUs];
    return span?.suggested ? [span.suggested.fromUs, span.suggested.toUs] : [];
  });

  function flagOf({ fromUs, toUs }: Quake): Pixel[][] {
    const stepS = secondsBetween(fromUs, toUs) / FLAG_STEPS;
    const pixels = Array.from({ length: FLAG_STEPS + 1 }, (_, step) =>
      map!.pixelAt(addSeconds(fromUs, step * stepS)),
    );
    return withinTurn(pixels, map!.layout.turnPx);
  }
</script>

{#if map && (picks || span) && map.pixelsPerS * view.scale < FLAG_SCALE}
  <g opacity="0.55">
    {#each [true, false] as isKnown (isKnown)}
      {@const paths = desk.quakes
        .filter(({ event }) => (event !== null) === isKnown)
        .flatMap(flagOf)}
      <Stroke
        {view}
        {paths}
        colour={isKnown ? ON_SCAN.line : ON_SCAN.doubt}
        width={7}
        isCased={false}
      />
    {/each}
  </g>
{/if}
{#if time}<LayoutOverlay tool={time} {view} />{/if}
{#if envelope}<EnvelopeOverlay editor={envelope} {view} />{/if}
{#if tracing}<TracingOverlay editor={tracing} {view} />{/if}
{#if map}
  {#if picks}<PickOverlay tool={picks} {map} {view} {spUs} />{/if}
  {#each spanEnds as timeUs, at (at)}
    <Instant
      {view}
      {map}
      {timeUs}
      colour={ON_SCAN.line}
      reachMm={[-5, 5]}
      isDashed={!span?.firstUs}
    />
  {/each}
  <!-- Shows which line the pointer is read on. -->
  {#if pen}
    <Instant
      {view}
      {map}
      timeUs={pen.timeUs}
      colour={ON_SCAN.plain}
      reachMm={[0, pen.deflectionMm]}
      width={0.8}
    />
  {/if}
{/if}
