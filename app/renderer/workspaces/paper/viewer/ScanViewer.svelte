<!-- Pans and zooms a scan. What a click means, and what is drawn on top, is up to the tool. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { difference, distancePx } from '#core/pixel';
  import { live } from '#page/api/live.svelte';
  import { t, useActions } from '#page/state/index';
  import { ProblemList, Progress } from '#page/ui/index';
  import type { Sheet } from '#studies/paper/collections';
  import type { Display } from '#studies/paper/method/sheet/sheet';
  import { viewing } from '../messages/paper';
  import Magnifier from './Magnifier.svelte';
  import ScanPicture from './ScanPicture.svelte';
  import type { Drag, SheetTool } from './tool';
  import { svgPoints, toPixel, type Spot, type View } from './view';
  import type { Viewport } from './viewport.svelte';

  type Props = {
    sheet: Sheet;
    display: Display;
    viewport: Viewport;
    tool?: SheetTool;
    overlay?: Snippet<[View]>;
  };
  const { sheet, display, viewport, tool, overlay }: Props = $props();

  /** In CSS pixels: how near a handle counts as on it, and how far a click may slip. */
  const REACH = 8;
  const SLIP = 3;

  const prepared = live('sheets.prepare', () => ({ id: sheet.id }));
  const view = $derived(viewport.view);
  const corners = $derived.by(() => {
    const { widthPx: x, heightPx: y } = sheet.shape;
    return [
      { x: 0, y: 0 },
      { x, y: 0 },
      { x, y },
      { x: 0, y },
    ];
  });

  let pane: HTMLElement;
  let press = $state.raw<{ from: Spot; drag: Drag | null; hasMoved: boolean } | null>(null);
  const { pointed } = $derived(viewport);
  const cursor = $derived.by(() => {
    if (press?.hasMoved) return press.drag ? 'crosshair' : 'grabbing';
    if (pointed && tool?.grab(pointed, REACH / view.scale)) return 'move';
    return tool?.isPlacing ? 'crosshair' : 'grab';
  });
  const magnified = $derived.by(() => {
    if (press?.hasMoved) return press.drag && (tool?.focus ?? null);
    return (tool?.isPlacing && pointed) || (tool?.focus ?? pointed);
  });

  useActions(viewing.title, [
    {
      label: viewing.clickCentre,
      keys: 'Space',
      enabled: () => tool !== undefined,
      run: () => tool!.click(view.centre, tool!.isPlacing ? 0 : (4 * REACH) / view.scale),
    },
  ]);

  function spotOf({ clientX, clientY }: MouseEvent): Spot {
    const { left, top } = pane.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button > 1) return;
    pane.setPointerCapture(event.pointerId);
    const from = (viewport.pointer = spotOf(event));
    const drag = event.button === 0 ? tool?.grab(toPixel(view, from), REACH / view.scale) : null;
    press = { from, drag: drag ?? null, hasMoved: event.button === 1 };
  }

  function onpointermove(event: PointerEvent): void {
    const last = press?.hasMoved ? viewport.pointer : press?.from;
    const pointer = (viewport.pointer = spotOf(event));
    if (!press || !last || (!press.hasMoved && distancePx(pointer, press.from) <= SLIP)) return;
    press = { ...press, hasMoved: true };
    if (press.drag) press.drag.move(difference(toPixel(view, pointer), toPixel(view, press.from)));
    else viewport.pan(difference(last, pointer));
  }

  function release(event: PointerEvent): unknown {
    const ended = press;
    press = null;
    if (ended?.hasMoved) return ended.drag?.drop();
    if (ended && event.type === 'pointerup')
      return tool?.click(toPixel(view, ended.from), REACH / view.scale);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    if (press) return;
    const { deltaX, deltaY, ctrlKey } = event;
    // A trackpad's pinch comes as small steps with Ctrl down.
    if (Math.abs(deltaX) > Math.abs(deltaY)) viewport.pan({ x: deltaX, y: 0 });
    else viewport.zoom(2 ** (-deltaY / (ctrlKey ? 100 : 300)), spotOf(event));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="pane"
  role="application"
  aria-label={t(viewing.title)}
  tabindex="0"
  style:cursor
  bind:this={pane}
  bind:clientWidth={viewport.width}
  bind:clientHeight={viewport.height}
  {onpointerdown}
  {onpointermove}
  onpointerup={release}
  onpointercancel={release}
  onpointerleave={() => (viewport.pointer = null)}
  {onwheel}
>
  {#if prepared.problem}
    <div class="notice"><ProblemList problems={[prepared.problem]} kind="danger" /></div>
  {:else if prepared.value?.id !== sheet.id}
    <div class="notice">
      <Progress label={viewing.unpacking} fraction={null} />{t(viewing.unpacking)}
    </div>
  {:else}
    <ScanPicture {sheet} {display} {view} />
    <svg aria-hidden="true">
      <polygon data-testid="scan-edge" points={svgPoints(view, corners)} />
      {@render overlay?.(view)}
    </svg>
    {#if tool && viewport.hasMagnifier}
      <Magnifier {sheet} {display} around={view} centre={magnified} {overlay} />
    {/if}
    {#if pointed}
      <span class="position">
        {tool?.describe(pointed) ?? `${Math.floor(pointed.x)}, ${Math.floor(pointed.y)} px`}
      </span>
    {/if}
  {/if}
</div>

<style>
  .pane {
    position: relative;
    flex: 1;
    min-height: 120px;
    overflow: hidden;
    background: var(--sunken);
    outline-offset: -2px;
    touch-action: none;
    user-select: none;
  }
  /* Where Space clicks. */
  .pane:focus-visible:not(:hover)::after {
    content: '';
    position: absolute;
    inset: calc(50% - 7px);
    border: 1.5px solid #fff;
    border-radius: 50%;
    box-shadow: 0 0 0 1.5px #000;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  polygon {
    fill: none;
    stroke: var(--line-strong);
  }
  .notice {
    position: absolute;
    top: 50%;
    left: 50%;
    display: grid;
    gap: 8px;
    width: min(420px, 80%);
    color: var(--muted);
    text-align: center;
    transform: translate(-50%, -50%);
  }
  .position {
    position: absolute;
    bottom: 8px;
    left: 8px;
    padding: 2px 8px;
    border-radius: var(--radius);
    background: #000c;
    color: #fff;
    font-size: 12px;
    white-space: pre;
    pointer-events: none;
  }
</style>
