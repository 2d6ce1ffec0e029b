<script lang="ts">
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import type { Text } from '#core/text';
  import { t } from '../state/index';
  import { useFrame } from './frame.svelte';

  type Props = HTMLCanvasAttributes & {
    label: Text;
    /** Draws in CSS pixels, on a cleared canvas. */
    draw: (context: CanvasRenderingContext2D, width: number, height: number) => void;
  };
  const { label, draw, ...attributes }: Props = $props();

  const frame = useFrame();
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);

  $effect(() => {
    const context = canvas.getContext('2d');
    if (!context || width === 0 || height === 0) return;
    const [columns, rows] = [width, height].map((size) => Math.round(size * frame.pixelRatio));
    if (canvas.width === columns && canvas.height === rows) context.reset();
    else Object.assign(canvas, { width: columns, height: rows });
    context.scale(columns / width, rows / height);
    draw(context, width, height);
  });
</script>

<div class="fill" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas} data-figure role="img" aria-label={t(label)} {...attributes}></canvas>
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
    touch-action: none;
  }
</style>
