<script lang="ts">
  import {
    Chart,
    Legend,
    LinearScale,
    LineElement,
    LogarithmicScale,
    PointElement,
    ScatterController,
    Tooltip,
  } from 'chart.js';
  import { onMount, untrack } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { plotArtwork } from '#figures/plot/artwork';
  import type { Handle, PlotContent, Point, Position, Series } from '#figures/plot-content';
  import { common } from '../messages/common';
  import { colours, t } from '../state/index';
  import { datasetOf, optionsOf } from './chart-options';
  import { useFrame } from './frame.svelte';
  import { drawOverData, drawUnderData } from './marks';
  import { tableOf } from './plot-table';

  type Props = PlotContent & {
    handles?: readonly Handle[];
    ondrag?: (id: string, position: Position) => unknown;
    ondrop?: (id: string, position: Position) => unknown;
    onpick?: (point: Point, series: Series) => unknown;
    onposition?: (position: Position) => unknown;
  };
  const {
    x,
    y,
    series,
    guides,
    notes,
    handles = [],
    ondrag,
    ondrop,
    onpick,
    onposition,
  }: Props = $props();

  Chart.register(
    ScatterController,
    LineElement,
    PointElement,
    LinearScale,
    LogarithmicScale,
    Legend,
    Tooltip,
  );

  type Range = { min: number; max: number };
  const frame = useFrame();
  let canvas: HTMLCanvasElement;
  let chart: Chart;
  let width = $state(0);
  let height = $state(0);
  let toPixels = $state.raw<(position: Position) => Position>();
  // Axes hold still during a drag, or the handle would run away from the pointer.
  let drag = $state.raw<{ x: Range; y: Range } | null>(null);
  let dragged: Position | null = null;

  const content = $derived({ x: { ...x, ...drag?.x }, y: { ...y, ...drag?.y }, series, guides });

  onMount(() => {
    const marks = {
      id: 'marks',
      beforeDatasetsDraw: (drawn: Chart) => void (toPixels && drawUnderData(drawn, content)),
      afterDatasetsDraw: (drawn: Chart) => void (toPixels && drawOverData(drawn, content)),
    };
    const options = { responsive: false, maintainAspectRatio: false, animation: false } as const;
    chart = new Chart(canvas, {
      type: 'scatter',
      data: { datasets: [] },
      options,
      plugins: [marks],
    });
    return () => chart.destroy();
  });
  frame.offerTable(() => tableOf(content));
  frame.offerArtwork(() => plotArtwork({ ...content, notes }));

  $effect(() => {
    if (width === 0 || height === 0) return;
    const theme = colours();
    const options = { ...optionsOf(content, theme), devicePixelRatio: devicePixelRatio.current };
    // Datasets keep their identity, so that chart.js reuses its elements.
    const datasets = series.map((one, index) =>
      Object.assign(chart.data.datasets[index] ?? {}, datasetOf(one, index, theme)),
    );
    chart.options = options as Chart['options'];
    chart.data.datasets = datasets;
    const toChart = ({ x, y }: Position): Position => ({
      x: chart.scales.x.getPixelForValue(x),
      y: chart.scales.y.getPixelForValue(y),
    });
    untrack(() => {
      toPixels = toChart;
      chart.update();
      // Resizing only redraws where something has changed.
      chart.resize(width, height);
    });
  });

  function positionOf({ clientX, clientY }: MouseEvent): Position {
    const { left, top } = canvas.getBoundingClientRect();
    const valueAt = (name: 'x' | 'y', pixel: number): number => {
      const scale = chart.scales[name];
      return Math.min(scale.max, Math.max(scale.min, scale.getValueForPixel(pixel) ?? scale.min));
    };
    return { x: valueAt('x', clientX - left), y: valueAt('y', clientY - top) };
  }

  function onclick(event: MouseEvent): void {
    const hits = chart.getElementsAtEventForMode(event, 'point', { intersect: true }, false);
    // A point wins over the fitted line that runs through it.
    const away = ({ element, datasetIndex }: (typeof hits)[number]): number =>
      Math.hypot(element.x - event.offsetX, element.y - event.offsetY) +
      (series[datasetIndex].kind === 'scatter' ? 0 : width);
    const [hit] = [...hits].sort((a, b) => away(a) - away(b));
    if (hit && onpick) onpick(series[hit.datasetIndex].points[hit.index], series[hit.datasetIndex]);
    else if (chart.isPointInArea({ x: event.offsetX, y: event.offsetY }))
      onposition?.(positionOf(event));
  }

  function grab(event: PointerEvent & { currentTarget: Element }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const rangeOf = ({ min, max }: Range): Range => ({ min, max });
    drag = { x: rangeOf(chart.scales.x), y: rangeOf(chart.scales.y) };
  }

  function move(event: PointerEvent, { id, axis, x, y }: Handle): void {
    if (!drag) return;
    const to = positionOf(event);
    dragged = { x: axis === 'y' ? x : to.x, y: axis === 'x' ? y : to.y };
    ondrag?.(id, dragged);
  }

  function release({ id }: Handle): void {
    if (dragged) ondrop?.(id, dragged);
    drag = dragged = null;
  }
</script>

<div
  class="plot fill"
  role="img"
  aria-label={t(common.against(y.label, x.label))}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <canvas bind:this={canvas} class={{ aimed: onpick || onposition }} {onclick}></canvas>
  {#if toPixels}
    {#each handles as handle (handle.id)}
      {@const at = toPixels(handle)}
      <span
        role="presentation"
        data-handle={handle.id}
        title={handle.label && t(handle.label)}
        style:translate="{at.x}px {at.y}px"
        style:color={handle.colour}
        style:cursor={{ x: 'ew-resize', y: 'ns-resize', both: 'move' }[handle.axis ?? 'both']}
        onpointerdown={grab}
        onpointermove={(event) => move(event, handle)}
        onlostpointercapture={() => release(handle)}
      ></span>
    {/each}
  {/if}
</div>

<style>
  .plot {
    position: relative;
    height: 100%;
    overflow: hidden;
    user-select: none;
  }
  canvas {
    position: absolute;
  }
  .aimed {
    cursor: crosshair;
  }
  span {
    position: absolute;
    top: -10px;
    left: -10px;
    width: 20px;
    height: 20px;
    background: radial-gradient(
      circle,
      var(--surface) 2.5px,
      currentColor 3.5px 5px,
      transparent 6px
    );
    color: var(--accent);
    touch-action: none;
  }
  span:hover {
    background: radial-gradient(circle, currentColor 6px, transparent 7px);
  }
</style>
