<script lang="ts">
  import { untrack } from 'svelte';
  import type { NamedModel } from '#campaign/collections';
  import { followModel, type Followed } from '#campaign/location/method/following';
  import { Locator } from '#campaign/location/method/locator';
  import { inPeriods } from '#campaign/network/method/periods';
  import type { Layer } from '#core/layers';
  import { attempt } from '#core/problem';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words as workspace } from '#page/messages/locate/workspace';
  import { noteFigures } from '#page/plots/index';
  import { Draft, kept } from '#page/state/index';
  import type { EventReview, Setup } from '../types';
  import LayerProfile from './LayerProfile.svelte';
  import LayerTable from './LayerTable.svelte';
  import TravelTimes from './TravelTimes.svelte';
  import Trial from './Trial.svelte';
  import TrialMap from './TrialMap.svelte';
  import TrialOfAll from './TrialOfAll.svelte';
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

  const sample = live('location.sample', () => ({}));
  const followers = $derived(sample.value?.events ?? []);
  const followedIn = (tried: readonly Layer[]): Followed | undefined =>
    attempt(() => followModel({ ...setup, model: { ...model, layers: [...tried] } }, followers))
      .value;
  const asSaved = $derived(followedIn(model.layers));
  const followed = $derived(layers === model.layers ? asSaved : followedIn(layers));

  function onsave(next: Layer[]): Promise<void> {
    const edited = { ...model, layers: next };
    return draft.save(next, () => call('models.save', edited));
  }

  noteFigures(() => [
    model.name,
    ...(review && trial?.value ? [workspace.singledOut(review.id)] : []),
  ]);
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
  <TrialMap
    {followers}
    followed={followed?.events ?? []}
    stations={setup.stations}
    {review}
    trial={trial?.value?.origin}
  />
  <div class="table">
    <LayerTable
      modelId={id}
      {layers}
      {vpVs}
      {onsave}
      ontie={(isTied) => (isUntied.value = !isTied)}
    />
  </div>
  <div class="readouts right scroll">
    {#if followed && sample.value?.total}
      <TrialOfAll {followed} total={sample.value.total} savedRmsS={asSaved?.rmsS ?? null} />
    {/if}
    {#if review && trial}<Trial {review} {trial} />{/if}
  </div>
  <div class="times right"><TravelTimes {layers} location={trial?.value} /></div>
</div>

<style>
  .editor {
    display: grid;
    grid-template: minmax(0, 4fr) auto minmax(0, 3fr) / repeat(2, minmax(0, 1fr));
  }

  .table,
  .readouts {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }

  .readouts {
    max-height: 190px;
  }

  .table {
    grid-row: span 2;
  }

  .times {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .right {
    border-left: 1px solid var(--line);
  }
</style>
