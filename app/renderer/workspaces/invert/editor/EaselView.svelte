<script lang="ts">
  import Combine from '@lucide/svelte/icons/combine';
  import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Move from '@lucide/svelte/icons/move';
  import Paintbrush from '@lucide/svelte/icons/paintbrush';
  import Scissors from '@lucide/svelte/icons/scissors';
  import { verbatim } from '#core/text';
  import { regionsOf } from '#core/velocity-model';
  import { Cut, type CutFrame } from '#figures/blocks/cut';
  import { labelLayer } from '#figures/blocks/labels';
  import { boundaryLayer, cellLayer } from '#figures/blocks/layers';
  import { seismicityLayer } from '#figures/blocks/result';
  import { QUANTITIES, rangeOf, regionValues } from '#figures/blocks/quantities';
  import { live } from '#page/api/live.svelte';
  import { locatedEvents, traceLine, type Layer } from '#page/plots/map/index';
  import { colours, t, useActions } from '#page/state/index';
  import { Checkbox, Select, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import CutFigure from '../blocks/CutFigure.svelte';
  import SlabSlider from '../blocks/SlabSlider.svelte';
  import { CUTS, titleOf } from '../blocks/cuts';
  import type { Desk } from '../desk.svelte';
  import { editorWords as words, words as shared } from '../messages/blocks';
  import { nameOf } from '../runs';
  import GridMap from './GridMap.svelte';
  import type { Easel } from './easel.svelte';

  const { desk, easel }: { desk: Desk; easel: Easel } = $props();

  const TOOLS = (
    [
      ['select', MousePointer, 'V'],
      ['paint', Paintbrush, 'B'],
      ['join', Combine, 'J'],
      ['split', Scissors, 'X'],
      ['shift', Move, 'M'],
    ] as const
  ).map(([value, icon, keys]) => ({ value, icon, keys, label: words.tools[value] }));
  useActions(
    words.models,
    TOOLS.map((tool) => ({ ...tool, run: () => (easel.tool = tool.value) })),
  );

  const VIEWS = [...CUTS, { value: 'grid' as const, label: words.grid }];
  const quantity = QUANTITIES.vp;
  const look = $derived(desk.viewpoint);
  const { blocks, cut } = $derived(easel);
  let isGridShown = $state(false);

  /** Only a result in the same frame can lie beneath, cell on cell. */
  const frameOf = (grid?: typeof blocks): string =>
    JSON.stringify([grid?.origin, grid?.azimuthDeg]);
  const alike = $derived(
    desk.runs.filter(({ startModel }) => frameOf(startModel.blocks) === frameOf(blocks)),
  );
  let chosenId = $state<string | null>(null);
  const beneath = $derived(
    chosenId === '' ? undefined : (alike.find(({ id }) => id === chosenId) ?? alike.at(-1)),
  );
  const found = live('inversions.get', () => (beneath ? { id: beneath.id } : null));
  const relocated = live('inversions.hypocentres', () => (beneath ? { id: beneath.id } : null));
  const listed = live('events.list', () => (beneath ? null : {}));
  const events = $derived(relocated.value ?? locatedEvents(listed.value ?? []));

  const ground = $derived.by(() => {
    const result =
      beneath &&
      found.value?.id === beneath.id &&
      'cells' in found.value.model &&
      found.value.model;
    const model = result || blocks;
    const values = result
      ? regionValues(result, regionsOf(beneath.startModel), quantity, look.leastResolution)
      : blocks.regions.map(({ vpKmS }) => vpKmS);
    const range = rangeOf(quantity, [{ regions: model.regions, values }]);
    return cellLayer(model, new Cut(model, cut.axis, cut.middleKm), { quantity, values, range });
  });
  const splitLine: Layer<CutFrame> = {
    draw: (pen, frame) =>
      pen.shape({ stroke: colours().text, widthPx: 2, dashPx: [6, 4] }, (path) =>
        traceLine(path, easel.line?.map((point) => cut.pixelOf(frame, point)) ?? []),
      ),
  };
  const isFine = $derived(blocks.regions.length === blocks.cells.length);
  const layers = $derived([
    ground,
    boundaryLayer({ ...blocks, cells: [...blocks.cells.keys()] }, cut, () => ({
      stroke: colours().surface,
      widthPx: 0.5,
      opacity: 0.5,
    })),
    seismicityLayer(cut, look.hasEvents ? events : []),
    boundaryLayer(blocks, cut, () => ({ stroke: colours().text, widthPx: isFine ? 0.4 : 1.3 })),
    ...easel.moving
      .flatMap((region) => [
        boundaryLayer(blocks, cut, () => ({ stroke: colours().surface, widthPx: 5 }), region),
        boundaryLayer(blocks, cut, () => ({ stroke: colours().p, widthPx: 3 }), region),
      ])
      .map((layer) => ({ ...layer, isScreenOnly: true as const })),
    labelLayer(blocks, cut, (region) => (isFine ? null : blocks.regions[region].name)),
    splitLine,
  ]);
</script>

<Toolbar>
  <Tabs
    label={words.tool}
    options={TOOLS}
    bind:value={easel.tool}
    onchange={() => (isGridShown = false)}
  />
  <Spacer />
  <Select
    bare
    inline
    label={shared.cut}
    options={VIEWS}
    value={isGridShown ? 'grid' : look.axis}
    onchange={(view) => {
      isGridShown = view === 'grid';
      if (typeof view === 'number') look.axis = view;
    }}
  />
  <Checkbox label={shared.events} bind:value={look.hasEvents} />
</Toolbar>
{#if isGridShown}
  <GridMap
    grid={blocks}
    stations={desk.stations}
    {events}
    onchange={(frame) => easel.regrid(frame)}
  />
{:else}
  {#key look.axis}
    <CutFigure
      id="edited-blocks"
      title={titleOf(beneath ? words.over(nameOf(beneath)) : quantity.label, cut)}
      {cut}
      {layers}
      stations={desk.stations}
      tool={easel}
    >
      {#snippet actions()}<SlabSlider {cut} viewpoint={look} />{/snippet}
    </CutFigure>
  {/key}
  <Toolbar>
    <span class="muted fill clipped">
      {t(easel.isPaintingAnew ? words.newRegionHint : words.toolHints[easel.tool])}
    </span>
    {#if easel.tool === 'paint' && cut.axis < 2 && cut.cells.length < blocks.cells.length}
      <Checkbox label={words.throughout} bind:value={easel.isThroughout} />
    {/if}
    <Select
      inline
      label={words.beneath}
      options={[
        { value: '', label: words.ownVelocities },
        ...alike.map((run) => ({ value: run.id, label: verbatim(nameOf(run)) })),
      ]}
      value={beneath?.id ?? ''}
      onchange={(id) => (chosenId = id)}
    />
  </Toolbar>
{/if}
