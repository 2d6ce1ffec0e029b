<!-- The selected event as the model being edited would place it, against its preferred origin. -->
<script lang="ts">
  import { shiftBetween } from '#campaign/location/method/compare';
  import type { Location } from '#campaign/location/method/location';
  import type { Outcome } from '#core/problem';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/model';
  import { Button, ProblemList, Readout, Section } from '#page/ui/index';
  import type { EventReview } from '../types';
  import { withChange } from './with-change';

  const { review, trial }: { review: EventReview; trial: Outcome<Location> } = $props();

  const shift = $derived(
    trial.value && review.origin && shiftBetween(review.origin, trial.value.origin),
  );
  const isNew = $derived(
    !review.origin || review.staleReasons.length > 0 || review.areArrivalsRecomputed,
  );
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
