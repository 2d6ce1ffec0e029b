<!-- A slab of a grid as a section or on the map, with the stations. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { toGridKm } from '#core/block-model';
  import type { Station } from '#core/station';
  import type { Text } from '#core/text';
  import type { Cut, CutFrame } from '#drawing/blocks/cut';
  import type { Size } from '#drawing/map/frame';
  import { fittedSection, SectionFrame } from '#drawing/map/section-frame';
  import { sectionAxesLayer, strataLayer } from '#drawing/map/section-layers';
  import {
    MapFigure,
    stationLayer,
    type Layer,
    type PointerTool,
    type SectionView,
  } from '#page/plots/map/index';
  import Scene from '#page/plots/map/Scene.svelte';

  type Props = {
    title: Text;
    cut: Cut;
    layers: readonly Layer<CutFrame>[];
    stations: readonly Station[];
    tool?: PointerTool<CutFrame>;
    actions?: Snippet;
  };
  const { title, cut, layers, stations, tool, actions }: Props = $props();

  /** Kept clear above a section, for the legend. */
  const HEADROOM_PX = 76;
  let view = $state.raw<SectionView | null>(null);
  const corners = $derived(cut.corners);
  const over = $derived(
    stations.filter((one) => cut.axis === 2 || cut.holds([...toGridKm(cut.grid, one), 0])),
  );

  const sectionTool: PointerTool<SectionFrame> | undefined = $derived(tool);
  const sectionLayers: Layer<SectionFrame>[] = $derived([
    strataLayer([]),
    ...layers,
    stationLayer(over, { hasLabels: false }),
    sectionAxesLayer,
  ]);

  function frameOf(size: Size): SectionFrame {
    const fitted = fittedSection(cut.line, corners, {
      width: size.width + 36,
      height: size.height - HEADROOM_PX,
    });
    const depthKm = fitted.depthKm - HEADROOM_PX / 2 / fitted.pxPerKm;
    return new SectionFrame(cut.line, view ?? { ...fitted, depthKm }, size);
  }
</script>

{#if cut.axis === 2}
  <MapFigure {title} {tool} {actions} layers={[...layers, stationLayer(over)]} fitTo={corners} />
{:else}
  <Scene {title} tool={sectionTool} {actions} {frameOf} bind:view layers={sectionLayers} />
{/if}
