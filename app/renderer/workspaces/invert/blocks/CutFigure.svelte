<!-- A slab of a grid as a section or on the map, with the stations. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Station } from '#core/station';
  import type { Text } from '#core/text';
  import type { Cut, CutFrame } from '#figures/blocks/cut';
  import {
    DepthSection,
    MapFigure,
    stationLayer,
    type Layer,
    type PointerTool,
  } from '#page/plots/map/index';

  type Props = {
    id: string;
    title: Text;
    cut: Cut;
    layers: readonly Layer<CutFrame>[];
    stations: readonly Station[];
    tool?: PointerTool<CutFrame>;
    notes?: Text[];
    actions?: Snippet;
  };
  const { id, title, cut, layers, stations, tool, notes, actions }: Props = $props();

  const corners = $derived(cut.corners);
  const over = $derived(cut.stationsOver(stations));
</script>

{#if cut.axis === 2}
  <MapFigure
    {id}
    {title}
    {tool}
    {notes}
    {actions}
    layers={[...layers, stationLayer(over)]}
    fitTo={corners}
  />
{:else}
  <DepthSection
    {id}
    {title}
    {tool}
    {notes}
    {actions}
    {...cut.line}
    name="A"
    isSolid
    hasLegend
    layers={[...layers, stationLayer(over, { hasLabels: false })]}
    fitTo={corners}
  />
{/if}
