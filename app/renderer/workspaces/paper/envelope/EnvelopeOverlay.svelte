<svelte:options namespace="svg" />

<script lang="ts">
  import type { Pixel } from '#core/pixel';
  import { attempt } from '#core/problem';
  import { t } from '#page/state/index';
  import { withinTurn } from '#studies/paper/method/geometry/wrap';
  import { inTimeOrder } from '#studies/paper/method/hand-envelope/outline';
  import { steps } from '../messages/paper';
  import Stroke from '../viewer/Stroke.svelte';
  import { toSpot, type View } from '../viewer/view';
  import DamageOverlay from './DamageOverlay.svelte';
  import type { EnvelopeEditor } from './editor.svelte';
  import { ROLE_COLOURS } from './role-colours';

  const { editor, view }: { editor: EnvelopeEditor; view: View } = $props();

  const ARC_STEPS = 12;
  const { points, wrap } = $derived(editor.envelope);
  const turnPx = $derived(wrap ? Math.hypot(wrap.turn.x, wrap.turn.y) : Infinity);

  /** The line that joins the points in the order in which they are sampled. */
  function outline(pixels: Pixel[]): Pixel[] {
    const { frame } = editor;
    if (!frame) return pixels;
    const ordered = attempt(() => inTimeOrder(pixels.map((pixel) => frame.penAt(pixel))));
    return ordered.value?.map((pen) => frame.pixelOf(pen)) ?? pixels;
  }

  /** Where the pen could be at one instant: it shows whether the arc matches the strokes. */
  function isochrone([through]: Pixel[]): Pixel[] {
    const { frame } = editor;
    if (!frame) return [];
    const arc = attempt(() => {
      const { timeS } = frame.penAt(through);
      const sizesMm = points.extremes.map((pixel) => Math.abs(frame.penAt(pixel).deflectionMm));
      const stepMm = Math.max(5, ...sizesMm) / ARC_STEPS;
      return Array.from({ length: 2 * ARC_STEPS + 1 }, (_, index) =>
        frame.pixelOf({ timeS, deflectionMm: (index - ARC_STEPS) * stepMm }),
      );
    });
    return arc.value ?? [];
  }

  const lines = $derived([
    { role: 'baseline', pixels: points.baseline, isGuide: true },
    { role: 'start', pixels: isochrone(points.start), isGuide: true },
    { role: 'end', pixels: isochrone(points.end), isGuide: true },
    { role: 'upper', pixels: outline(points.upper), isGuide: false },
    { role: 'lower', pixels: outline(points.lower), isGuide: false },
  ] as const);
</script>

<DamageOverlay {editor} {view} {turnPx} />
{#each lines as { role, pixels, isGuide } (role)}
  <Stroke
    {view}
    paths={withinTurn(pixels, turnPx)}
    colour={ROLE_COLOURS[role]}
    isDashed={isGuide}
  />
{/each}
{#each editor.keys as key (`${key.role}${key.index}`)}
  {@const { x, y } = toSpot(view, editor.pointAt(key))}
  {@const colour = ROLE_COLOURS[key.role]}
  {@const isOutline = key.role === 'upper' || key.role === 'lower'}
  <g transform="translate({x} {y})" data-role={key.role}>
    {#if editor.selected?.role === key.role && editor.selected.index === key.index}
      <circle class="casing" r="9" />
      <circle r="9" stroke="#fff" />
    {/if}
    <circle class="casing" r={isOutline ? 2.5 : 5} />
    <circle r={isOutline ? 2.5 : 5} stroke={colour} />
    {#if key.role === 'start' || key.role === 'end'}
      <text x="-9" y="17" fill={colour}>{t(steps[key.role].label)}</text>
    {/if}
  </g>
{/each}

<style>
  circle {
    fill: none;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .casing {
    stroke: #000a;
    stroke-width: 3.5;
  }
  text {
    font-size: 11px;
    font-weight: 600;
    paint-order: stroke;
    stroke: #000;
    stroke-width: 3;
    text-anchor: end;
  }
</style>
