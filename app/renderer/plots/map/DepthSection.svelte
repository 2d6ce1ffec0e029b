<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Epicentre, Position } from '#core/geodesy';
  import type { Layer as VelocityLayer } from '#core/layers';
  import type { Text } from '#core/text';
  import type { Size } from '#figures/map/frame';
  import type { Layer, Numbers, PointerTool } from '#figures/map/layer';
  import { words } from '#figures/map/messages';
  import { fittedSection, SectionFrame, type SectionView } from '#figures/map/section-frame';
  import { sectionAxesLayer, strataLayer } from '#figures/map/section-layers';
  import { Slider } from '#page/ui/index';
  import Scene from './Scene.svelte';

  type Props = {
    layers: readonly Layer<SectionFrame>[];
    fitTo: readonly Position[];
    centre: Epicentre;
    azimuthDeg?: number;
    /** Of a section that is saved, whose azimuth has no slider. */
    name?: string;
    stretch?: number;
    /** The velocity model to show behind the data. */
    strata?: readonly VelocityLayer[];
    view?: SectionView | null;
    title?: Text;
    tool?: PointerTool<SectionFrame>;
    table?: () => Numbers;
    hasLegend?: boolean;
    height?: number;
    actions?: Snippet;
  };
  let {
    layers,
    fitTo,
    centre,
    azimuthDeg = $bindable(90),
    name,
    stretch,
    strata = [],
    view = $bindable(null),
    title = words.section,
    hasLegend = false,
    actions: own,
    ...scene
  }: Props = $props();

  function frameOf(size: Size): SectionFrame {
    const line = { centre, azimuthDeg, name, stretch };
    return new SectionFrame(line, view ?? fittedSection(line, fitTo, size), size);
  }
</script>

<Scene
  {...scene}
  {title}
  {frameOf}
  {hasLegend}
  bind:view
  layers={[strataLayer(strata), ...layers, sectionAxesLayer]}
>
  {#snippet actions()}
    {@render own?.()}
    {#if name === undefined}<Slider
        inline
        label={words.azimuth}
        min={0}
        max={180}
        step={1}
        unit="°"
        bind:value={azimuthDeg}
      />{/if}
  {/snippet}
</Scene>
