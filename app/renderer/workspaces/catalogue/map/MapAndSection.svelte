<script lang="ts">
  import Pentagon from '@lucide/svelte/icons/pentagon';
  import Slice from '@lucide/svelte/icons/slice';
  import { ballLayer, type MapMechanism } from '#figures/map/beach-ball';
  import { live } from '#page/api/live.svelte';
  import {
    eventLayer,
    MapFigure,
    selectionLayer,
    shapeLayer,
    stationLayer,
    type MapFrame,
  } from '#page/plots/map/index';
  import { colours, selection, t, useActions } from '#page/state/index';
  import { Button, Checkbox, EmptyState, IconButton } from '#page/ui/index';
  import { handleLayer, sectionTraceLayer, zoneLayer } from '#studies/catalogue/figures/map-layers';
  import { words as figureWords } from '#studies/catalogue/figures/messages';
  import { swathCorners } from '#studies/catalogue/method/section';
  import { ballsOf } from '#studies/mechanisms/figures/balls';
  import { mechanismWords } from '#studies/mechanisms/figures/words';
  import type { CatalogueDesk, Drawing } from '../desk.svelte';
  import { mapWords, words } from '../messages/workspace';
  import SectionView from './SectionView.svelte';
  import { MapTools } from './map-tools.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const tools = $derived(new MapTools(desk));

  function toggle(drawing: Drawing): void {
    const wasOn = desk.drawing === drawing;
    tools.stop();
    if (!wasOn) desk.drawing = drawing;
  }

  const drawArea = {
    label: mapWords.drawArea,
    icon: Pentagon,
    keys: 'Z',
    run: () => toggle('area'),
  };
  const drawSection = {
    label: mapWords.drawSection,
    icon: Slice,
    keys: 'S',
    run: () => toggle('section'),
  };
  useActions(words.views.map, [
    drawArea,
    drawSection,
    {
      label: mapWords.finish,
      keys: 'Enter',
      enabled: () => tools.corners.length >= 3,
      run: () => tools.closeArea(),
    },
    {
      label: mapWords.stop,
      keys: 'Escape',
      enabled: () => desk.drawing !== null,
      run: () => tools.stop(),
    },
  ]);
  $effect(() => () => tools.stop());

  const isBeside = $derived(desk.isBeside);
  const dots = $derived(
    eventLayer(desk.mapped, {
      depthRangeKm: desk.depthRangeKm,
      onpick: ({ id }) => (selection.eventId = id),
    }),
  );
  const solved = live('mechanisms.solved', () => (desk.choices.hasBalls ? {} : null));
  const balls = $derived.by((): MapMechanism[] => {
    if (!solved.value) return [];
    const ids = new Set(desk.selected.map(({ id }) => id));
    return ballsOf(solved.value.filter(({ id }) => ids.has(id)));
  });
  const area = $derived.by(() => {
    const { corners, pointer } = tools;
    const style = { stroke: colours().accent, widthPx: 1.6 };
    if (corners.length === 0)
      return { points: desk.choices.filter.polygon ?? [], isClosed: true, style };
    return { points: pointer ? [...corners, pointer] : corners, style };
  });
  const others = $derived(desk.sections.filter(({ id }) => id !== desk.section?.id));
  const layers = $derived([
    ...(others.length > 0
      ? [{ ...sectionTraceLayer(others), name: figureWords.otherSections }]
      : []),
    dots,
    ...(balls.length > 0
      ? [ballLayer(balls, { onpick: ({ id }) => (selection.eventId = id) })]
      : []),
    stationLayer(desk.stations, {
      selectedCode: selection.stationCode,
      onpick: ({ code }) => (selection.stationCode = code),
    }),
    zoneLayer(desk.zones),
    shapeLayer([area]),
    sectionTraceLayer(desk.section ? [desk.section] : [], desk.section?.id),
    selectionLayer(desk.event),
    handleLayer((frame: MapFrame) => [
      ...tools.handles(frame).map(({ pixel }) => pixel),
      ...tools.corners.map((corner) => frame.pixelOf(corner)),
    ]),
  ]);
</script>

<div class={['pictures fill', { isBeside }]}>
  <MapFigure
    id="map"
    {layers}
    fitTo={desk.framed}
    alsoSaved={desk.section ? swathCorners(desk.section) : []}
    tool={tools}
  >
    {#snippet actions()}
      {@const Tool = isBeside ? IconButton : Button}
      <Checkbox
        label={mechanismWords.mechanisms}
        value={desk.choices.hasBalls}
        onchange={(isOn) => (desk.choices.hasBalls = isOn)}
      />
      <Tool {...drawArea} kind="quiet" pressed={desk.drawing === 'area'} />
      <Tool {...drawSection} kind="quiet" pressed={desk.drawing === 'section'} />
    {/snippet}
  </MapFigure>
  {#if desk.section}
    <SectionView
      {desk}
      {balls}
      isNarrow={isBeside}
      section={desk.section}
      ondraw={() => toggle('dip')}
    />
  {:else}
    <EmptyState title={mapWords.noSection} hint={mapWords.noSectionHint}>
      <Button {...drawSection} />
    </EmptyState>
  {/if}
  {#if desk.drawing}<p role="status">{t(mapWords.prompts[desk.drawing])}</p>{/if}
</div>

<style>
  .pictures {
    position: relative;
    display: grid;
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr);
  }
  p {
    position: absolute;
    top: calc(60% - 80px);
    left: 50%;
    translate: -50% 0;
    padding: 4px 10px;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
    white-space: nowrap;
    pointer-events: none;
  }
  .isBeside {
    grid-template: minmax(0, 1fr) / minmax(0, 1.08fr) minmax(0, 1fr);
  }
  .isBeside p {
    top: 44px;
  }
</style>
