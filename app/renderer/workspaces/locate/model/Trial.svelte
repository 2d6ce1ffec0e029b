<!-- The selected event as the model being edited would place it, against its preferred origin. -->
<script lang="ts">
  import { shiftBetween } from '#campaign/location/method/compare';
  import type { Location } from '#campaign/location/method/location';
  import type { Origin } from '#core/origin';
  import type { Outcome } from '#core/problem';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/model';
  import { markFiguresStale } from '#page/plots/index';
  import {
    arrowLayer,
    ellipseLayer,
    eventLayer,
    MapFigure,
    type Layer,
  } from '#page/plots/map/index';
  import { colours, formatNumber } from '#page/state/index';
  import { Button, ProblemList, Readout, Section } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review, trial }: { review: EventReview; trial: Outcome<Location> } = $props();

  const shift = $derived(
    trial.value && review.origin && shiftBetween(review.origin, trial.value.origin),
  );
  const isNew = $derived(
    !review.origin || review.staleReasons.length > 0 || review.areArrivalsRecomputed,
  );

  function layersOf(origin: Origin): Layer[] {
    const [before, after] = [review.origin ?? origin, origin].map((one) => [
      { ...one, id: review.id },
    ]);
    return [
      ellipseLayer(before, { isFaint: true }),
      ellipseLayer(after),
      arrowLayer([{ from: before[0], to: origin }]),
      eventLayer(after, { colour: colours().accent }),
    ];
  }

  function withChange(
    value: number | null,
    change: number | null | undefined,
    decimals: number,
  ): string {
    const written = formatNumber(value, decimals);
    if (!change || Math.abs(change) < 0.5 * 10 ** -decimals) return written;
    return `${written} (${change > 0 ? '+' : ''}${formatNumber(change, decimals)})`;
  }

  markFiguresStale(() => review.staleReasons.length > 0);
</script>

<Section title={words.trial(review.id)}>
  {#snippet actions()}
    <Button
      label={words.keep}
      keys="L"
      disabled={!trial.value || !isNew}
      run={() => call('events.locate', { id: review.id })}
    />
  {/snippet}
  {#if trial.value}
    {@const { depthKm, rmsS } = trial.value.origin}
    <Readout label={words.depth} value={withChange(depthKm, shift?.depthKm, 2)} unit="km" />
    <Readout label={verbatim('RMS')} value={withChange(rmsS, shift?.rmsS, 3)} unit="s" />
    <Readout label={words.moved} hint={words.movedHint} value={shift?.distanceKm} unit="km" />
  {:else}
    <ProblemList problems={[trial.problem]} />
  {/if}
</Section>
{#if trial.value}
  <MapFigure
    title={words.epicentre}
    layers={layersOf(trial.value.origin)}
    fitTo={[review.origin ?? trial.value.origin, trial.value.origin]}
  />
{/if}
