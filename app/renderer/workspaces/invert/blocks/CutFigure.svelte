<!-- A slab of a grid as a section or on the map, with the stations. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Station } from '#core/station';
  import type { Text } from '#core/text';
  import type { Cut, CutFrame } from '#figures/blocks/cut';
  import type { Size } from '#figures/map/frame';
  import { SectionFrame } from '#figures/map/section-frame';
  import { sectionAxesLayer, strataLayer } from '#figures/map/section-layers';
  import Scene from '#page/plots/map/Scene.svelte';
  import {
    MapFigure,
    stationLayer,
    type Layer,
    type PointerTool,
    type SectionView,
  } from '#page/plots/map/index';

  type Props = {
    title: Text;
    cut: Cut;
    layers: readonly Layer<CutFrame>[];
    stations: readonly Station[];
    tool?: PointerTool<CutFrame>;
    actions?: Snippet;
  };
  const { title, cut, layers, stations, tool, actions }: Props = $props();

  let view = $state.raw<SectionView | null>(null);
  const corners = $derived(cut.corners);
  const over = $derived(cut.stationsOver(stations));

  const sectionTool: PointerTool<SectionFrame> | undefined = $derived(tool);
  const sectionLayers: Layer<SectionFrame>[] = $derived([
    strataLayer([]),
    ...layers,
    stationLayer(over, { hasLabels: false }),
    sectionAxesLayer,
  ]);

  function frameOf(size: Size): SectionFrame {
    return new SectionFrame(cut.line, view ?? cut.fitted(size), size);
  }
</script>

{#if cut.axis === 2}
  <MapFigure {title} {tool} {actions} layers={[...layers, stationLayer(over)]} fitTo={corners} />
{:else}
  <Scene {title} tool={sectionTool} {actions} {frameOf} bind:view layers={sectionLayers} />
{/if}
