<script lang="ts">
  import type { Text } from '#core/text';
  import { colours, diverging, formatSignificant, sequential, withUnit } from '../state/index';
  import Canvas from './Canvas.svelte';

  type Props = {
    label: Text;
    unit?: string;
    min: number;
    max: number;
    scale?: 'sequential' | 'diverging';
  };
  const { label, unit, min, max, scale = 'sequential' }: Props = $props();

  // A canvas, so that it is part of the saved figure.
  function draw(context: CanvasRenderingContext2D, width: number): void {
    const ramp = context.createLinearGradient(0, 0, width, 0);
    for (const at of [0, 0.25, 0.5, 0.75, 1]) {
      ramp.addColorStop(at, scale === 'sequential' ? sequential(at) : diverging(2 * at - 1));
    }
    context.fillStyle = ramp;
    context.roundRect(0, 2, width, 7, 2);
    context.fill();
    context.fillStyle = colours().muted;
    context.font = `11px ${colours().font}`;
    context.fillText(formatSignificant(min), 0, 22);
    context.textAlign = 'center';
    context.fillText(withUnit(label, unit), width / 2, 22);
    context.textAlign = 'right';
    context.fillText(formatSignificant(max), width, 22);
  }
</script>

<div><Canvas {label} {draw} /></div>

<style>
  div {
    flex: none;
    width: 180px;
    height: 26px;
  }
</style>
