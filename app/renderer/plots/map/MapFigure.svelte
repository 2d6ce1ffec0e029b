<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Epicentre } from '#core/geodesy';
  import type { Text } from '#core/text';
  import { words } from '#drawing/map/messages';
  import { fittedView, MapFrame, type MapView, type Size } from '#drawing/map/frame';
  import { groundLayer, marginLayer } from '#drawing/map/furniture';
  import { loadGeography, type Geography } from '#drawing/map/geography';
  import type { Layer, Numbers, PointerTool } from '#drawing/map/layer';
  import { overlayLayers } from './overlays.svelte';
  import Scene from './Scene.svelte';

  type Props = {
    layers: readonly Layer[];
    /** What the map shows until the user moves it. */
    fitTo: readonly Epicentre[];
    view?: MapView | null;
    title?: Text;
    tool?: PointerTool;
    table?: () => Numbers;
    hasLegend?: boolean;
    height?: number;
    actions?: Snippet;
  };
  let { layers, fitTo, view = $bindable(null), title = words.map, ...scene }: Props = $props();

  let geography = $state.raw<Geography | null>(null);
  void loadGeography().then((loaded) => (geography = loaded));

  const overlays = overlayLayers();

  const frameOf = (size: Size): MapFrame => new MapFrame(view ?? fittedView(fitTo, size), size);
</script>

<Scene
  {...scene}
  {title}
  {frameOf}
  bind:view
  layers={[groundLayer(geography), ...overlays(), ...layers, marginLayer]}
/>
