<!-- Solved models side by side, under one set of controls and one colour scale. -->
<script lang="ts">
  import type { SolvedBlocks, SolvedModel } from '#core/solved-model';
  import type { Text } from '#core/text';
  import type { Speeds } from '#core/velocity-model';
  import { Cut } from '#figures/blocks/cut';
  import { QUANTITIES, rangeOf, regionValues, type QuantityId } from '#figures/blocks/quantities';
  import { Checkbox, NumberField, Select, Spacer, Toolbar } from '#page/ui/index';
  import ProfileFigure from '../ProfileFigure.svelte';
  import type { Desk } from '../desk.svelte';
  import { words } from '../messages/blocks';
  import Picture from './Picture.svelte';
  import SlabSlider from './SlabSlider.svelte';
  import { CUTS } from './cuts';

  type Shown = { title?: Text; model: SolvedModel; start: readonly Speeds[]; runId: string };
  const { desk, shown }: { desk: Desk; shown: Shown[] } = $props();

  const OPTIONS = Object.entries(QUANTITIES).map(([value, { label }]) => ({
    value: value as QuantityId,
    label,
  }));
  const look = $derived(desk.viewpoint);
  const quantity = $derived(QUANTITIES[look.quantity]);
  const shadings = $derived(
    shown.map(({ model, start }) =>
      'layers' in model
        ? { regions: [], values: [] }
        : {
            regions: model.regions,
            values: regionValues(model, start, quantity, look.leastResolution),
          },
    ),
  );
  const range = $derived(rangeOf(quantity, shadings));
  // The slider steps through the grid that has most to step through.
  const [finest] = $derived(
    shown
      .map(({ model }) => model)
      .filter((model): model is SolvedBlocks => 'cells' in model)
      .sort((a, b) => b.cells.length - a.cells.length),
  );
</script>

{#snippet slider()}
  <SlabSlider cut={new Cut(finest, look.axis, look.atKm[look.axis])} viewpoint={look} />
{/snippet}

{#if finest}
  <Toolbar>
    <Select bare inline label={words.quantity} options={OPTIONS} bind:value={look.quantity} />
    <Select bare inline label={words.cut} options={CUTS} bind:value={look.axis} />
    {#if shown.length > 1}{@render slider()}{/if}
    <Spacer />
    <Checkbox label={words.events} bind:value={look.hasEvents} />
    <Checkbox label={words.rays} bind:value={look.hasRays} />
    {#if shown.length === 1}
      <NumberField
        inline
        label={words.mask}
        hint={words.maskHint}
        min={0}
        max={1}
        step={0.1}
        bind:value={look.leastResolution}
      />
    {/if}
  </Toolbar>
{/if}
<div class="pictures fill">
  {#each shown as { title, model, start, runId }, at (at)}
    {#if 'layers' in model}
      <ProfileFigure {title} {start} layers={model.layers} />
    {:else}
      <Picture
        {desk}
        {model}
        {runId}
        {range}
        title={title ?? quantity.label}
        values={shadings[at].values}
        actions={shown.length === 1 ? slider : undefined}
      />
    {/if}
  {/each}
</div>

<style>
  .pictures {
    display: grid;
    grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr);
    gap: 1px;
    background: var(--line);
  }
</style>
