<script lang="ts">
  import { untrack } from 'svelte';
  import type { NamedModel } from '#campaign/collections';
  import { Locator } from '#campaign/location/method/locator';
  import { inPeriods } from '#campaign/network/method/periods';
  import type { Layer } from '#core/layers';
  import { attempt } from '#core/problem';
  import { call } from '#page/api/client';
  import { Draft, kept } from '#page/state/index';
  import type { EventReview, Setup } from '../types';
  import LayerProfile from './LayerProfile.svelte';
  import LayerTable from './LayerTable.svelte';
  import TravelTimes from './TravelTimes.svelte';
  import Trial from './Trial.svelte';
  import { sharedRatio } from './layer-edits';

  type Props = { setup: Setup; model: NamedModel; review: EventReview | null };
  const { setup, model, review }: Props = $props();

  const draft = new Draft(() => model.layers);
  const layers = $derived(draft.value);
  // The editor is made afresh for each model.
  const id = untrack(() => model.id);
  const isUntied = kept(`locate.untied ${id}`, false);
  const vpVs = $derived(isUntied.value ? null : sharedRatio(layers));
  const trial = $derived(
    review &&
      attempt(() =>
        new Locator({ ...setup, model: { ...model, layers } }).locate({
          ...review,
          readings: inPeriods(review.readings, review.periods),
        }),
      ),
  );

  function onsave(next: Layer[]): Promise<void> {
    const edited = { ...model, layers: next };
    return draft.save(next, () => call('models.save', edited));
  }
</script>

<div class="editor fill">
  <LayerProfile
    {layers}
    saved={model.layers}
    {vpVs}
    sourceDepthKm={trial?.value?.origin.depthKm}
    ondraft={(next) => draft.preview(next)}
    {onsave}
  />
  <TravelTimes {layers} location={trial?.value} />
  <div class="table">
    <LayerTable
      modelId={id}
      {layers}
      {vpVs}
      {onsave}
      ontie={(isTied) => (isUntied.value = !isTied)}
    />
  </div>
  <div class="trial scroll">
    {#if review && trial}<Trial {review} {trial} />{/if}
  </div>
</div>

<style>
  .editor {
    display: grid;
    grid-template: minmax(0, 7fr) minmax(0, 6fr) / repeat(2, minmax(0, 1fr));
  }

  .table,
  .trial {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }

  .trial {
    border-left: 1px solid var(--line);
  }
</style>
