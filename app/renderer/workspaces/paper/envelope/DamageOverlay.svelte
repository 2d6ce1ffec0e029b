<svelte:options namespace="svg" />

<!-- A band over each damaged stretch, between the pen's arcs at its two ends, with its name above it. -->
<script lang="ts">
  import { DAMAGE_NAMES } from '#campaign/coda-decay/method/damage';
  import { distancePx, type Pixel } from '#core/pixel';
  import { attempt } from '#core/problem';
  import { t } from '#page/state/index';
  import { wholeNumbers } from '#studies/paper/method/geometry/series';
  import type { DamagedStretch } from '#studies/paper/method/hand-envelope/damaged-stretches';
  import type { LineFrame } from '#studies/paper/method/hand-envelope/line-frame';
  import { toSpot, type View } from '../viewer/view';
  import type { EnvelopeEditor } from './editor.svelte';

  type Props = { editor: EnvelopeEditor; view: View; turnPx: number };
  const { editor, view, turnPx }: Props = $props();

  /** A band is drawn in slices, so that the one across the cut edge can be left out. */
  const SLICES = 24;
  const ARC = [-1, -0.5, 0, 0.5, 1];
  /** On the screen. A name that has no room for itself is left to the list. */
  const [LETTER_PX, LINE_PX] = [6.5, 14];

  function bandOf(frame: LineFrame, { fromS, toS, kind }: DamagedStretch, reachMm: number) {
    const arcs = wholeNumbers(0, SLICES).map((slice) => {
      const timeS = fromS + ((toS - fromS) * slice) / SLICES;
      return ARC.map((share) => frame.pixelOf({ timeS, deflectionMm: share * reachMm }));
    });
    const slices = arcs
      .slice(1)
      .map((arc, at) => [...arcs[at], ...[...arc].reverse()])
      .filter((corners) => corners.every((one) => distancePx(one, corners[0]) < turnPx / 2));
    return { kind, slices, middle: arcs[SLICES / 2] };
  }

  const bands = $derived.by(() => {
    const { frame, envelope, damage } = editor;
    if (!frame) return [];
    const drawn = attempt(() => {
      const sizesMm = envelope.points.extremes.map((pixel) => frame.penAt(pixel).deflectionMm);
      const reachMm = 1 + Math.max(2, ...sizesMm.map(Math.abs));
      return damage.stretches.map((stretch) => bandOf(frame, stretch, reachMm));
    });
    return drawn.value ?? [];
  });

  function polygon(corners: Pixel[]): string {
    const spots = corners.map((pixel) => toSpot(view, pixel));
    return `M${spots.map(({ x, y }) => `${x},${y}`).join('L')}Z`;
  }

  const names = $derived(
    bands.reduce<{ name: string; x: number; y: number }[]>((placed, { kind, middle }) => {
      const name = t(DAMAGE_NAMES[kind]);
      const [{ x, y }] = middle.map((pixel) => toSpot(view, pixel)).sort((a, b) => a.y - b.y);
      const isClear = placed.every(
        (other) => Math.abs(other.x - x) > (LETTER_PX * (name.length + other.name.length)) / 2,
      );
      return isClear ? [...placed, { name, x, y: Math.max(LINE_PX, y - LINE_PX / 3) }] : placed;
    }, []),
  );
</script>

{#each bands as { slices }, at (at)}
  <path data-testid="damage" d={slices.map((corners) => polygon(corners)).join('')} />
{/each}
{#each names as { name, x, y }, at (at)}<text {x} {y}>{name}</text>{/each}

<style>
  path {
    fill: #ff4d6a40;
  }
  text {
    fill: #ffb3bf;
    font-size: 11px;
    font-weight: 600;
    paint-order: stroke;
    stroke: #000;
    stroke-width: 3;
    text-anchor: middle;
  }
</style>
