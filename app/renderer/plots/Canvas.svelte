<script lang="ts">
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Text } from '#core/text';
  import type { Artwork } from '#figures/artwork';
  import { t } from '../state/index';
  import { useFrame } from './frame.svelte';
  import { drawAsOnCanvas } from './saving/canvas-recorder';

  type Props = HTMLCanvasAttributes & {
    label: Text;
    /** Draws in CSS pixels, on a cleared canvas. For a file it is called with another size. */
    draw: (context: CanvasRenderingContext2D, width: number, height: number) => void;
    /** What it does otherwise when it is saved. */
    artwork?: Partial<Artwork>;
  };
  const { label, draw, artwork, ...attributes }: Props = $props();

  useFrame().offerArtwork(() => ({
    draw: (pen, size) => drawAsOnCanvas(pen, (context) => draw(context, size.width, size.height)),
    ...artwork,
  }));
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);

  $effect(() => {
    const context = canvas.getContext('2d');
    if (!context || width === 0 || height === 0) return;
    const ratio = devicePixelRatio.current ?? 1;
    const [columns, rows] = [width, height].map((size) => Math.round(size * ratio));
    if (canvas.width === columns && canvas.height === rows) context.reset();
    else Object.assign(canvas, { width: columns, height: rows });
    context.scale(columns / width, rows / height);
    draw(context, width, height);
  });
</script>

<div class="fill" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas} role="img" aria-label={t(label)} {...attributes}></canvas>
</div>

<style>
  div {
    position: relative;
    height: 100%;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    /* As in a file, and as labels are measured. */
    font-variant-numeric: normal;
    touch-action: none;
  }
</style>
