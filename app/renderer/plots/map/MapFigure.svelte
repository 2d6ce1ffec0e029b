<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import type { Snippet } from 'svelte';
  import type { Epicentre } from '#core/geodesy';
  import type { Text } from '#core/text';
  import type { Note } from '#figures/artwork';
  import { mapScene } from '#figures/map/compose';
  import { MapFrame, type MapView } from '#figures/map/frame';
  import type { Fit } from '#figures/map/framing';
  import { loadGeography, type Geography } from '#figures/map/geography';
  import type { Layer, Numbers, PointerTool } from '#figures/map/layer';
  import { words } from '#figures/map/messages';
  import { waitFor } from '#page/api/activity';
  import { IconButton } from '#page/ui/index';
  import { ownGround } from './ground.svelte';
  import LayersDialog from './LayersDialog.svelte';
  import { layerWords } from './messages';
  import Scene from './Scene.svelte';

  type Props = {
    id: string;
    layers: readonly Layer[];
    /** What the map shows until the user moves it. */
    fitTo: readonly Epicentre[];
    fit?: Fit;
    /** What a saved map holds besides. */
    alsoSaved?: readonly Epicentre[];
    notes?: readonly Note[];
    view?: MapView | null;
    title?: Text;
    tool?: PointerTool;
    table?: () => Numbers;
    hasLegend?: boolean;
    height?: number;
    actions?: Snippet;
  };
  let {
    layers,
    fitTo,
    fit,
    alsoSaved = [],
    hasLegend,
    view = $bindable(null),
    title = words.map,
    actions: own,
    ...rest
  }: Props = $props();

  let geography = $state.raw<Geography | null>(null);
  void waitFor(loadGeography()).then((loaded) => (geography = loaded));
  let isChoosing = $state(false);

  const ground = ownGround();
  const whole = $derived(geography && { ...geography, own: ground() });
  const scene = $derived(mapScene(whole, { layers, fitTo, fit, hasLegend }));
  const saved = $derived(
    mapScene(whole, { layers, fitTo: [...fitTo, ...alsoSaved], fit, hasLegend }),
  );
</script>

<Scene
  {...rest}
  {title}
  {scene}
  {saved}
  frameAt={(moved, size) => new MapFrame(moved, size)}
  bind:view
>
  {#snippet actions()}
    {@render own?.()}
    <IconButton label={layerWords.open} icon={Layers} run={() => (isChoosing = true)} />
  {/snippet}
</Scene>
{#if isChoosing}<LayersDialog onclose={() => (isChoosing = false)} />{/if}
