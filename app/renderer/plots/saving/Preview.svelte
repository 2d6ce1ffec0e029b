<script lang="ts">
  import { CanvasPen } from '#figures/pen';
  import { replay } from '#figures/print/drawing';
  import { mmPerPx } from '#figures/print/setup';
  import { words } from '../../messages/figures';
  import { colours, formatNumber, t } from '../../state/index';
  import Canvas from '../Canvas.svelte';
  import type { Print } from './press';

  const { print, isDrawing }: { print?: Print; isDrawing: boolean } = $props();

  const MARGIN_PX = 14;
  const MOST_ZOOM = 1.8;

  function draw(context: CanvasRenderingContext2D, width: number, height: number): void {
    if (!print) return;
    const { drawing, page } = print;
    const room = [
      (width - 2 * MARGIN_PX) / drawing.width,
      (height - 2 * MARGIN_PX) / drawing.height,
    ];
    const zoom = Math.min(MOST_ZOOM, ...room);
    context.translate((width - zoom * drawing.width) / 2, (height - zoom * drawing.height) / 2);
    context.scale(zoom, zoom);
    const [pen, box] = [new CanvasPen(context, colours().font), { ...drawing, x: 0, y: 0 }];
    if (page.ground === 'clear')
      pen.shape({ fill: '#dfe3e8' }, (path) => path.rect(0, 0, box.width, box.height));
    pen.clipped(box, () => replay(pen, drawing));
  }
</script>

<div class="sheet fill" class:isDrawing><Canvas label={words.preview} {draw} /></div>
<p class="muted">
  {#if print}
    {formatNumber(print.page.widthMm, 0)} × {formatNumber(
      print.drawing.height * mmPerPx(print.page),
      0,
    )} mm
  {/if}
  {#if isDrawing}{t(words.drawing)}{/if}
</p>

<style>
  .sheet {
    display: flex;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .isDrawing {
    opacity: 0.6;
    transition: opacity 0.2s 0.2s;
  }
  p {
    flex: none;
    min-height: 17px;
    font-size: 12px;
    text-align: center;
  }
</style>
