<!-- Solved models side by side, under one set of controls and one colour scale. -->
<script lang="ts">
  import type { SolvedBlocks, SolvedModel } from '#core/solved-model';
  import { verbatim, type Text } from '#core/text';
  import type { Speeds } from '#core/velocity-model';
  import { Cut } from '#figures/blocks/cut';
  import { QUANTITIES, rangeOf, regionValues, type QuantityId } from '#figures/blocks/quantities';
  import { live } from '#page/api/live.svelte';
  import { t } from '#page/state/index';
  import { Checkbox, NumberField, Select, Spacer, Toolbar } from '#page/ui/index';
  import ProfileFigure from '../ProfileFigure.svelte';
  import type { Desk } from '../desk.svelte';
  import { words } from '../messages/blocks';
  import { nameOf } from '../runs';
  import Picture from './Picture.svelte';
  import SlabSlider from './SlabSlider.svelte';
  import { CUTS } from './cuts';

  type Shown = { title?: Text; model: SolvedModel; start: readonly Speeds[]; runId: string };
  const { id, desk, shown }: { id: string; desk: Desk; shown: Shown[] } = $props();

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

  const [NO_EARLIER, CATALOGUE] = ['', 'catalogue'];
  const earlierOptions = $derived([
    { value: NO_EARLIER, label: words.noEarlier },
    { value: CATALOGUE, label: words.catalogue },
    ...desk.runs
      .filter((run) => run.id !== shown[0].runId)
      .map((run) => ({ value: run.id, label: verbatim(nameOf(run)) })),
  ]);
  const earlier = $derived.by(() => {
    const wanted = look.hasEarlier && shown.length === 1 && (look.earlierRunId ?? CATALOGUE);
    return earlierOptions.find(({ value }) => value === wanted)?.value ?? NO_EARLIER;
  });
  function chooseEarlier(value: string): void {
    look.hasEarlier = value !== NO_EARLIER;
    look.earlierRunId = look.hasEarlier && value !== CATALOGUE ? value : null;
  }
  const moves = live('inversions.moves', () =>
    earlier === NO_EARLIER || !finest
      ? null
      : { id: shown[0].runId, fromRunId: earlier === CATALOGUE ? null : earlier },
  );
  const moved = $derived(earlier === NO_EARLIER || moves.isLoading ? null : moves.value);
  const before = $derived(moved?.before ?? []);
  const riseNote = $derived.by(() => {
    const km = moved?.medianDeepeningKm ?? null;
    return km === null ? null : words.rise(Math.abs(km).toFixed(1), km < 0);
  });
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
      <ProfileFigure {id} {title} {start} layers={model.layers} />
    {:else}
      <Picture
        {id}
        {desk}
        {model}
        {runId}
        {range}
        {before}
        notes={riseNote ? [riseNote] : []}
        title={title ?? quantity.label}
        values={shadings[at].values}
        actions={shown.length === 1 ? slider : undefined}
      />
    {/if}
  {/each}
</div>

{#if finest && shown.length === 1}
  <Toolbar>
    <Select
      inline
      label={words.earlier}
      options={earlierOptions}
      value={earlier}
      onchange={chooseEarlier}
    />
    {#if riseNote}<span class="muted fill clipped">{t(riseNote)}</span>{/if}
  </Toolbar>
{/if}

<style>
  .pictures {
    display: grid;
    grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr);
    gap: 1px;
    background: var(--line);
  }
</style>
