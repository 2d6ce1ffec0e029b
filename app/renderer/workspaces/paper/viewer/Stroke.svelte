<svelte:options namespace="svg" />

<!-- Lines on the scan, cased so that they show on soot and on white paper alike. -->
<script lang="ts">
  import type { Pixel } from '#core/pixel';
  import { svgPath, type View } from './view';

  type Props = {
    view: View;
    paths: readonly (readonly Pixel[])[];
    colour: string;
    width?: number;
    isDashed?: boolean;
    isCased?: boolean;
  };
  const { view, paths, colour, width = 1.5, isDashed = false, isCased = true }: Props = $props();

  const d = $derived(paths.map((pixels) => svgPath(view, pixels)).join(''));
</script>

<g stroke-dasharray={isDashed ? '5 4' : undefined} fill="none" stroke-linejoin="round">
  {#if isCased}<path {d} stroke="#000a" stroke-width={width + 2} />{/if}
  <path {d} stroke={colour} stroke-width={width} />
</g>
