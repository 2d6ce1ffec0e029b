<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Epicentre, Position } from '#core/geodesy';
  import type { Layer as VelocityLayer } from '#core/layers';
  import type { Text } from '#core/text';
  import type { Note } from '#figures/artwork';
  import { sectionScene } from '#figures/map/compose';
  import type { Fit } from '#figures/map/framing';
  import type { Layer, Numbers, PointerTool } from '#figures/map/layer';
  import { words } from '#figures/map/messages';
  import { SectionFrame, type SectionView } from '#figures/map/section-frame';
  import { Slider } from '#page/ui/index';
  import { ownGround } from './ground.svelte';
  import Scene from './Scene.svelte';

  type Props = {
    id: string;
    layers: readonly Layer<SectionFrame>[];
    fitTo: readonly Position[];
    fit?: Fit;
    /** What a saved section holds besides. */
    alsoSaved?: readonly Position[];
    centre: Epicentre;
    azimuthDeg?: number;
    /** Of a section that is saved, whose azimuth has no slider. */
    name?: string;
    stretch?: number;
    /** The velocity model to show behind the data. */
    strata?: readonly VelocityLayer[];
    /** The data are solid blocks, so the ground's profile goes over them. */
    isSolid?: boolean;
    notes?: readonly Note[];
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
    fit,
    alsoSaved = [],
    centre,
    azimuthDeg = $bindable(90),
    name,
    stretch,
    strata,
    isSolid,
    view = $bindable(null),
    title = words.section,
    hasLegend,
    actions: own,
    ...rest
  }: Props = $props();

  const ground = ownGround();
  const line = $derived({ centre, azimuthDeg, name, stretch });
  const content = $derived({ line, layers, fitTo, fit, strata, isSolid, hasLegend });
  const scene = $derived(sectionScene(ground().relief, content));
  const saved = $derived(
    sectionScene(ground().relief, { ...content, fitTo: [...fitTo, ...alsoSaved] }),
  );
</script>

<Scene
  {...rest}
  {title}
  {scene}
  {saved}
  frameAt={(moved, size) => new SectionFrame(line, moved, size)}
  bind:view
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
