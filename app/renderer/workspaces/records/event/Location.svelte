<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/records/event';
  import StatusBadge from '#page/reviewing/StatusBadge.svelte';
  import { formatNumber, formatTime, goTo, selection, t } from '#page/state/index';
  import { Badge, IconButton, ProblemList, Readout, Section } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review }: { review: EventReview } = $props();
  const { origin, failure, localMagnitude, staleAmplitudeCount } = $derived(review);

  function openInLocate(): void {
    selection.eventId = review.id;
    goTo('locate', { view: 'event' });
  }
</script>

<Section title={words.location}>
  {#snippet actions()}
    {#if review.staleReasons.length > 0}<Badge kind="stale" />{/if}
    <StatusBadge status={review.status} />
    {#if origin?.quality}<Badge quality={origin.quality} />{/if}
    <IconButton label={words.openInLocate} icon={Crosshair} run={openInLocate} />
  {/snippet}
  {#if failure}<ProblemList problems={[failure]} kind="warning" />{/if}
  {#if origin}
    <Readout label={words.originTime} value={formatTime(origin.timeUs).slice(11)} unit="UTC" />
    <Readout
      label={words.epicentre}
      value="{formatNumber(origin.latitude, 4)}°, {formatNumber(origin.longitude, 4)}°"
    />
    <Readout
      label={words.depth}
      value={origin.depthKm}
      error={origin.erzKm}
      unit="km"
      decimals={1}
    />
    <Readout label={words.rms} value={origin.rmsS} unit="s" decimals={3} />
    {#if localMagnitude}
      <Readout
        label={words.ml(localMagnitude.stations.length)}
        value={localMagnitude.magnitude}
        error={localMagnitude.deviation}
      />
    {/if}
    <ProblemList problems={review.warnings} kind="warning" />
    {#if staleAmplitudeCount}
      <ProblemList problems={[common.staleAmplitudes(staleAmplitudeCount)]} kind="warning" />
    {/if}
  {:else if !failure}
    <p class="muted">{t(words.notLocated)}</p>
  {/if}
</Section>
