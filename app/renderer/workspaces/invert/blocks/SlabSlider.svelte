<script lang="ts">
  import { edgesOf } from '#core/block-cells';
  import type { Cut } from '#figures/blocks/cut';
  import { Slider } from '#page/ui/index';
  import type { Viewpoint } from '../desk.svelte';
  import { words } from '../messages/blocks';

  const { cut, viewpoint }: { cut: Cut; viewpoint: Viewpoint } = $props();

  const edges = $derived(edgesOf(cut.grid)[cut.axis]);
</script>

{#if edges.length > 2}
  <Slider
    inline
    label={words.slab}
    min={1}
    max={edges.length - 1}
    step={1}
    value={cut.slab + 1}
    oninput={(slab) => (viewpoint.atKm[cut.axis] = (edges[slab - 1] + edges[slab]) / 2)}
  />
{/if}
