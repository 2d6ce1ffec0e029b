<svelte:options namespace="svg" />

<!-- One moment of a line: the arc on which the pen could then have been. -->
<script lang="ts">
  import type { TimeUs } from '#core/time';
  import { withinTurn } from '#studies/paper/method/geometry/wrap';
  import type { SheetMap } from '#studies/paper/method/sheet/sheet-map';
  import Stroke from './Stroke.svelte';
  import { toSpot, type View } from './view';

  type Props = {
    view: View;
    map: SheetMap;
    timeUs: TimeUs;
    colour: string;
    /** From and to, in mm of deflection. The label goes at the second. */
    reachMm: readonly [number, number];
    label?: string;
    width?: number;
    isDashed?: boolean;
  };
  const { view, map, timeUs, reachMm, label, ...look }: Props = $props();

  const STEPS = 12;
  const pixels = $derived(
    Array.from({ length: STEPS + 1 }, (_, step) =>
      map.pixelAt(timeUs, reachMm[0] + ((reachMm[1] - reachMm[0]) * step) / STEPS),
    ).filter(({ x }) => !Number.isNaN(x)),
  );
</script>

<Stroke {view} paths={withinTurn(pixels, map.layout.turnPx)} {...look} />
{#if label && pixels.length > 0}
  {@const { x, y } = toSpot(view, pixels.at(-1)!)}
  <text {x} y={y + (reachMm[1] < 0 ? 13 : -5)} fill={look.colour}>{label}</text>
{/if}

<style>
  text {
    font-size: 12px;
    font-weight: 600;
    paint-order: stroke;
    stroke: #000;
    stroke-width: 3;
    text-anchor: middle;
  }
</style>
