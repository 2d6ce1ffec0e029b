<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Epicentre } from '#core/geodesy';
  import type { Text } from '#core/text';
  import { fittedView, MapFrame, type MapView, type Size } from '#figures/map/frame';
  import { groundLayer, marginLayer } from '#figures/map/furniture';
  import { loadGeography, type Geography } from '#figures/map/geography';
  import type { Layer, Numbers, PointerTool } from '#figures/map/layer';
  import { words } from '#figures/map/messages';
  import Scene from './Scene.svelte';
  import { overlayLayers } from './overlays.svelte';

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
