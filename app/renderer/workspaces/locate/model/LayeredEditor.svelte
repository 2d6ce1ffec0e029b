<script lang="ts">
  import type { NamedModel } from '#campaign/collections';
  import { Locator } from '#campaign/location/method/locator';
  import type { Layer } from '#core/layers';
  import { attempt } from '#core/problem';
  import { call } from '#page/api/client';
  import type { EventReview, Setup } from '../types';
  import LayerProfile from './LayerProfile.svelte';
  import LayerTable from './LayerTable.svelte';
  import TravelTimes from './TravelTimes.svelte';
  import Trial from './Trial.svelte';
  import { sharedRatio } from './layer-edits';

  type Props = { setup: Setup; model: NamedModel; review: EventReview | null };
  const { setup, model, review }: Props = $props();

  // A drag or an edit runs ahead of the stored model, until that is read again.
  let layers = $derived(model.layers);
  let isUntied = $state(false);
  const vpVs = $derived(isUntied ? null : sharedRatio(layers));
  const trial = $derived(
    review && attempt(() => new Locator({ ...setup, model: { ...model, layers } }).locate(review)),
  );

  async function onsave(next: Layer[]): Promise<void> {
    layers = next;
    try {
      await call('models.save', { ...model, layers: next });
    } catch (error) {
      layers = model.layers;
      throw error;
    }
  }
</script>

<div class="editor fill">
  <LayerProfile
    {layers}
    saved={model.layers}
    {vpVs}
    sourceDepthKm={trial?.value?.origin.depthKm}
    ondraft={(next) => (layers = next)}
    {onsave}
  />
  <TravelTimes {layers} location={trial?.value} />
  <div class="table">
    <LayerTable {layers} {vpVs} {onsave} ontie={(isTied) => (isUntied = !isTied)} />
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
