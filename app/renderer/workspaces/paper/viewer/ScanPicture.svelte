<!-- The scan as a view shows it. OpenSeadragon only draws: the view is ours, so that overlays agree with it. -->
<script lang="ts">
  import OpenSeadragon from 'openseadragon';
  import { onMount } from 'svelte';
  import type { Sheet } from '#studies/paper/collections';
  import type { Display } from '#studies/paper/method/sheet/sheet';
  import { tileSourceOf } from './tile-source';
  import type { View } from './view';

  type Props = { sheet: Sheet; display: Display; view: View };
  const { sheet, display, view }: Props = $props();

  let element: HTMLElement;
  let opened = $state.raw<OpenSeadragon.Viewer>();
  let isLoaded = $state(false);

  onMount(() => {
    const viewer = OpenSeadragon({
      element,
      drawer: 'canvas',
      showNavigationControl: false,
      mouseNavEnabled: false,
      autoResize: false,
      tabIndex: -1,
      imageLoaderLimit: 6,
      maxTilesPerFrame: 6,
      maxImageCacheCount: 120,
    });
    viewer.addHandler('open', () => {
      viewer.world.getItemAt(0).addHandler('fully-loaded-change', ({ fullyLoaded }) => {
        isLoaded = fullyLoaded;
      });
      opened = viewer;
    });
    viewer.open({ tileSource: tileSourceOf(sheet.id, sheet.shape) });
    return () => viewer.destroy();
  });

  $effect(() => {
    if (!opened) return;
    const { viewport } = opened;
    const { widthPx } = sheet.shape;
    const size = new OpenSeadragon.Point(view.width, view.height);
    if (!viewport.getContainerSize().equals(size)) viewport.resize(size, false);
    viewport.setRotation(view.turnDeg, true);
    viewport.zoomTo((view.scale * widthPx) / view.width, undefined, true);
    viewport.panTo(new OpenSeadragon.Point(view.centre.x, view.centre.y).divide(widthPx), true);
    opened.forceRedraw();
  });
</script>

<div
  bind:this={element}
  aria-hidden="true"
  data-loaded={isLoaded}
  style:transform={view.isMirrored ? 'scaleX(-1)' : undefined}
  style:filter="brightness({display.brightness}) contrast({display.contrast}) invert({Number(
    display.isInverted,
  )})"
></div>

<style>
  div {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
