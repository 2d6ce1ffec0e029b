<svelte:options namespace="svg" />

<script lang="ts">
  import { ON_SCAN } from '../viewer/colours';
  import Stroke from '../viewer/Stroke.svelte';
  import { svgDots, type View } from '../viewer/view';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor, view }: { editor: TracingEditor; view: View } = $props();

  const { drawn, listed, stroke } = $derived(editor);
</script>

{#if drawn && editor.isShown}
  <g data-testid="tracing">
    <Stroke {view} paths={drawn.paths} colour={ON_SCAN.traced} width={1.2} isCased={false} />
    <Stroke {view} paths={drawn.unsure} colour={ON_SCAN.doubt} width={2} />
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
