<script lang="ts">
  import { clamp } from '#core/statistics';
  import type { Text } from '#core/text';
  import type { TimeUs } from '#core/time';
  import { formatTime } from '../../state/index';
  import Canvas from '../Canvas.svelte';
  import { useFrame } from '../frame.svelte';
  import { waveformArtwork } from './artwork';
  import { drawAxes, drawLanes } from './draw';
  import { Geometry, moved, zoomed } from './geometry';
  import { spanOfLanes, type Lane, type LaneAxis, type LanePoint, type TimeSpan } from './lanes';
  import { tableOfLanes } from './numbers';
  import { shownReachMm } from './strip';

  type Props = {
    label: Text;
    lanes: readonly Lane[];
    /** Null shows all. */
    view?: TimeSpan | null;
    gain?: number;
    /** How far the view may go; by default, as far as the lanes. */
    limits?: TimeSpan | null;
    /** Places the lanes by their `position`, as in a record section. */
    axis?: LaneAxis;
    /** Where the pointer is, for keys that act there. */
    onpointer?: (point: LanePoint | null) => unknown;
    /** A click, with the marker that it hit. */
    onpress?: (point: LanePoint, markerId: string | null) => unknown;
    /** Makes picks draggable. The marker stays where it was dropped until the promise settles. */
    onmove?: (markerId: string, timeUs: TimeUs) => unknown;
  };
  let {
    label,
    lanes,
    view = $bindable(null),
    gain = $bindable(1),
    limits,
    axis,
    onpointer,
    onpress,
    onmove,
  }: Props = $props();

  const GRIP_PX = 5;
  const DRAG_PX = 3;

  let width = $state(0);
  let height = $state(0);
  let pointer = $state.raw<{ x: number; y: number } | null>(null);
  let dragged = $state.raw<{ id: string; timeUs: TimeUs } | null>(null);
  let grip: { x: number; view: TimeSpan; markerId: string | null; hasMoved: boolean } | null = null;

  const whole = $derived(limits ?? spanOfLanes(lanes) ?? { fromUs: 0, toUs: 1e6 });
  const shown = $derived(view ? moved(view, 0, whole) : whole);
  const geometry = $derived(new Geometry(lanes, shown, width, height, !!axis));
  const drawn = $derived(dragged ? lanes.map(withDragged) : lanes);
  const hovered = $derived(pointer && markerAt(pointer.x, pointer.y));

  useFrame().offerTable(() => tableOfLanes(lanes, shown));

  function withDragged(lane: Lane): Lane {
    const markers = lane.markers?.map((one) =>
      one.id === dragged?.id ? { ...one, timeUs: dragged.timeUs } : one,
    );
    return { ...lane, markers };
  }

  function markerAt(x: number, y: number): string | null {
    const offset = ({ timeUs }: { timeUs: TimeUs }): number => Math.abs(geometry.xOf(timeUs) - x);
    const near = (lanes[geometry.laneAt(y)]?.markers ?? [])
      .filter(
        (marker) => marker.kind !== 'predicted' && !marker.isFixed && offset(marker) <= GRIP_PX,
      )
      .sort((one, other) => offset(one) - offset(other));
    return near[0]?.id ?? null;
  }

  function pointAt({ offsetX, offsetY }: MouseEvent): LanePoint | null {
    const at = geometry.laneAt(offsetY);
    const [lane, band] = [lanes[at], geometry.bands[at]];
    if (!lane) return null;
    const deflectionMm =
      lane.strip && (shownReachMm(lane.strip, band, gain) * (band.middle - offsetY)) / band.half;
    return { laneId: lane.id, timeUs: geometry.timeAt(offsetX), deflectionMm };
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    const markerId = markerAt(event.offsetX, event.offsetY);
    grip = { x: event.offsetX, view: shown, markerId, hasMoved: false };
  }

  function onpointermove(event: PointerEvent): void {
    const { offsetX: x, offsetY: y } = event;
    pointer = { x, y };
    if (grip && (grip.hasMoved ||= Math.abs(x - grip.x) > DRAG_PX)) {
      const timeUs = clamp(geometry.timeAt(x), shown.fromUs, shown.toUs);
      if (grip.markerId !== null && onmove) dragged = { id: grip.markerId, timeUs };
      else view = moved(grip.view, geometry.timeAt(grip.x) - geometry.timeAt(x), whole);
    }
    onpointer?.(pointAt(event));
  }

  async function onpointerup(event: PointerEvent): Promise<void> {
    const [held, point] = [grip, pointAt(event)];
    grip = null;
    if (held && !held.hasMoved && point) onpress?.(point, held.markerId);
    try {
      if (held && dragged) await onmove?.(dragged.id, dragged.timeUs);
    } finally {
      dragged = null;
    }
  }

  function onpointerleave(): void {
    pointer = null;
    onpointer?.(null);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, offsetX, shiftKey } = event;
    // With Shift held, some systems turn the wheel sideways.
    if (shiftKey) gain = clamp(gain * Math.exp(-(deltaY || deltaX) / 300), 0.1, 1e6);
    else if (Math.abs(deltaX) > Math.abs(deltaY))
      view = moved(shown, geometry.timeAt(deltaX) - geometry.timeAt(0), whole);
    else view = zoomed(shown, Math.exp(deltaY / 400), geometry.timeAt(offsetX), whole);
    onpointer?.(pointAt(event));
  }

  function draw(pen: CanvasRenderingContext2D): void {
    if (lanes.length === 0 || width === 0) return;
    drawAxes(pen, geometry, axis);
    drawLanes(pen, geometry, drawn, gain);
  }
</script>

<div class="view fill" bind:clientWidth={width} bind:clientHeight={height}>
  <Canvas
    {label}
    {draw}
    artwork={waveformArtwork({ lanes, view: shown, gain, axis })}
    data-from-us={shown.fromUs}
    data-to-us={shown.toUs}
    style="cursor: {hovered && onmove ? 'ew-resize' : 'crosshair'}"
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {onpointerleave}
    {onwheel}
    ondblclick={() => ([view, gain] = [null, 1])}
  />
  {#if pointer && lanes.length > 0}
    <div class="hair" style:left="{pointer.x}px" style:height="{geometry.bottom}px"></div>
    <span class="time" style:left="{clamp(pointer.x, 80, width - 80)}px">
      {formatTime(geometry.timeAt(pointer.x), 3)}
    </span>
  {/if}
</div>

<style>
  .view {
    position: relative;
    height: 100%;
    overflow: hidden;
  }
  .hair,
  .time {
    position: absolute;
    pointer-events: none;
  }
  .hair {
    top: 0;
    width: 1px;
    background: var(--muted);
    opacity: 0.6;
  }
  .time {
    bottom: 2px;
    padding: 1px 6px;
    transform: translateX(-50%);
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-size: 11px;
    white-space: nowrap;
  }
</style>
