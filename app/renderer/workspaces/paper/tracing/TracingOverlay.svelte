<svelte:options namespace="svg" />

<script lang="ts">
  import type { TimeSpan } from '#core/spans';
  import { extent } from '#core/statistics';
  import { ON_SCAN } from '../viewer/colours';
  import Stroke from '../viewer/Stroke.svelte';
  import { svgDots, toPixel, type View } from '../viewer/view';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor, view }: { editor: TracingEditor; view: View } = $props();

  const { drawn, listed, stroke, seen, doubts, chosen } = $derived(editor);
  const sight = $derived.by(() => {
    const corners = [0, view.width].flatMap((x) =>
      [0, view.height].map((y) => toPixel(view, { x, y })),
    );
    const [xs, ys] = (['x', 'y'] as const).map((axis) =>
      extent(corners.map((corner) => corner[axis])),
    );
    return { least: { x: xs[0], y: ys[0] }, most: { x: xs[1], y: ys[1] }, scale: view.scale };
  });
  const pathsOf = (spans: TimeSpan[]) => drawn?.record.paths(spans, sight) ?? [];
</script>

{#if drawn && editor.isShown}
  <g data-testid="tracing">
    {#if chosen}
      <g opacity="0.3">
        <Stroke {view} paths={pathsOf([chosen])} colour={ON_SCAN.plain} width={9} isCased={false} />
      </g>
    {/if}
    <Stroke {view} paths={pathsOf(seen)} colour={ON_SCAN.traced} width={1.2} isCased={false} />
    <Stroke {view} paths={pathsOf(doubts)} colour={ON_SCAN.doubt} width={2} />
    <path
      d={svgDots(view, [...listed.waypoints, ...listed.strokes.flat()], 3.5)}
      fill="none"
      stroke={ON_SCAN.hand}
      stroke-width="1.5"
    />
  </g>
{/if}
{#if stroke}
  <Stroke {view} paths={[stroke]} colour={ON_SCAN.hand} />
  <path d={svgDots(view, stroke, 2.5)} fill={ON_SCAN.hand} />
{/if}
