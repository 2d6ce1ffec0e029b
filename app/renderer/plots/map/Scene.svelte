<!-- Layers on a canvas that pans, zooms, tells what is under the pointer, and saves itself. -->
<script lang="ts" generics="View, In extends MovableFrame<View>">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import type { Note } from '#figures/artwork';
  import type { Pixel, Size } from '#figures/map/frame';
  import type { Hit, MovableFrame, Numbers, PointerTool } from '#figures/map/layer';
  import { words } from '#figures/map/messages';
  import { artworkOf, drawScene, frameIn, type Scene } from '#figures/map/scene';
  import { CanvasPen } from '#figures/pen';
  import { colours } from '#page/state/index';
  import { IconButton } from '#page/ui/index';
  import Canvas from '../Canvas.svelte';
  import Figure from '../Figure.svelte';

  type Props = {
    id: string;
    title: Text;
    /** Null until the user moves it: then the picture fits its data. */
    view: View | null;
    frameAt: (view: View, size: Size) => In;
    scene: Scene<In>;
    /** For a file, where that differs. */
    saved?: Scene<In>;
    notes?: readonly Note[];
    tool?: PointerTool<In>;
    table?: () => Numbers;
    height?: number;
    actions?: Snippet;
  };
  let {
    id,
    title,
    view = $bindable(),
    frameAt,
    scene,
    saved,
    notes,
    tool,
    table,
    height,
    actions: own,
  }: Props = $props();

  const CLICK_SLOP_PX = 3;
  const KEY_STEP_PX = 60;
  const ZOOM_STEP = 1.6;

  let widthPx = $state(0);
  let heightPx = $state(0);
  let lastFrame: In | undefined;
  // Layers remember where they placed things for as long as the frame is the same object.
  const frame = $derived.by((): In => {
    const [moved, size] = [view, { width: Math.max(widthPx, 1), height: Math.max(heightPx, 1) }];
    const next = frameIn(scene, size, moved ? (room) => frameAt(moved, room) : undefined);
    if (!lastFrame || JSON.stringify(lastFrame) !== JSON.stringify(next)) lastFrame = next;
    return lastFrame;
  });
  let hover = $state.raw<(Pixel & Hit) | null>(null);
  let drag: { from: Pixel; frame: In; by: 'click' | 'pan' | 'tool' } | null = null;

  const layers = $derived(scene.layers);
  const artwork = $derived(artworkOf(saved ?? scene, view ? frame.extent() : undefined));

  /** The layers' tables, one under another, with like columns joined. */
  function numbers(): Numbers {
    const tables = layers.flatMap((layer) => layer.numbers?.(frame) ?? []);
    const columns = [...new Set(tables.flatMap((one) => one.columns))];
    const rows = tables.flatMap((one) =>
      one.rows.map((row) => columns.map((column) => row[one.columns.indexOf(column)] ?? null)),
    );
    return { columns, rows };
  }

  function hitAt(pixel: Pixel): Hit | null {
    for (const layer of [...layers].reverse()) {
      const hit = layer.hit?.(pixel, frame);
      if (hit) return hit;
    }
    return null;
  }

  const pixelOf = ({ offsetX, offsetY }: MouseEvent): Pixel => ({ x: offsetX, y: offsetY });

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    const from = pixelOf(event);
    drag = { from, frame, by: tool?.down?.(from, frame, event) ? 'tool' : 'click' };
  }

  function onpointermove(event: PointerEvent): void {
    const pixel = pixelOf(event);
    tool?.move?.(pixel, frame, event);
    const hit = drag ? null : hitAt(pixel);
    hover = hit && { ...hit, ...pixel };
    if (!drag || drag.by === 'tool') return;
    const [rightPx, downPx] = [pixel.x - drag.from.x, pixel.y - drag.from.y];
    if (Math.hypot(rightPx, downPx) > CLICK_SLOP_PX) drag.by = 'pan';
    if (drag.by === 'pan') view = drag.frame.panned(rightPx, downPx);
  }

  function onpointerup(event: PointerEvent): void {
    if (drag?.by === 'tool') tool?.up?.(pixelOf(event), frame, event);
    if (drag?.by === 'click') hitAt(pixelOf(event))?.pick?.();
    drag = null;
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    hover = null;
    // A pinch comes as a wheel with Ctrl held, in much smaller steps.
    const perPx = event.ctrlKey ? 0.01 : 0.002;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) view = frame.panned(-event.deltaX, 0);
    else view = frame.zoomed(Math.exp(-event.deltaY * perPx), pixelOf(event));
  }

  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, () => View | null> = {
      ArrowLeft: () => frame.panned(KEY_STEP_PX, 0),
      ArrowRight: () => frame.panned(-KEY_STEP_PX, 0),
      ArrowUp: () => frame.panned(0, KEY_STEP_PX),
      ArrowDown: () => frame.panned(0, -KEY_STEP_PX),
      '+': () => frame.zoomed(ZOOM_STEP),
      '=': () => frame.zoomed(ZOOM_STEP),
      '-': () => frame.zoomed(1 / ZOOM_STEP),
      Home: () => null,
    };
    if (!(event.key in moves) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    view = moves[event.key]();
  }
</script>

<Figure {id} {title} {height} {artwork} {notes} table={table ?? numbers}>
  {#snippet actions()}
    {@render own?.()}
    <IconButton
      label={words.zoomOut}
      icon={ZoomOut}
      run={() => (view = frame.zoomed(1 / ZOOM_STEP))}
    />
    <IconButton label={words.zoomIn} icon={ZoomIn} run={() => (view = frame.zoomed(ZOOM_STEP))} />
    <IconButton label={words.fit} icon={Maximize} disabled={!view} run={() => (view = null)} />
  {/snippet}
  <div
    class="scene"
    style:cursor={hover?.pick ? 'pointer' : tool && !tool.isPassive ? 'crosshair' : 'grab'}
    bind:clientWidth={widthPx}
    bind:clientHeight={heightPx}
  >
    <Canvas
      label={title}
      draw={(context) =>
        widthPx > 0 && drawScene(new CanvasPen(context, colours().font), frame, scene)}
      tabindex={0}
      {onpointerdown}
      {onpointermove}
      {onpointerup}
      onpointercancel={() => (drag = null)}
      onpointerleave={() => (hover = null)}
      {onwheel}
      {onkeydown}
    />
    {#if hover}
      <span
        role="tooltip"
        class={{ leftward: hover.x > widthPx / 2 }}
        style:left="{hover.x}px"
        style:top="{Math.max(hover.y, 30)}px"
      >
        {hover.label}
      </span>
    {/if}
  </div>
</Figure>

<style>
  .scene {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }

  span {
    position: absolute;
    translate: 10px -28px;
    padding: 3px 7px;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
    white-space: nowrap;
    pointer-events: none;
  }

  .leftward {
    translate: calc(-100% - 10px) -28px;
  }
</style>
