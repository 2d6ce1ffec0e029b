<script lang="ts">
  import type { EventRow } from '#campaign/location/event-list';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/campaign';
  import { goTo, t } from '#page/state/index';
  import { Badge, Button, ProblemList, Readout, Section } from '#page/ui/index';

  const { event }: { event: EventRow } = $props();

  const review = live('events.get', () => ({ id: event.id }));
</script>

<Section title={words.origin}>
  {#snippet actions()}
    {#if event.isStale}<Badge kind="stale" />{/if}
    {#if event.origin?.quality}<Badge quality={event.origin.quality} />{/if}
  {/snippet}
  {#if event.origin}
    {@const { latitude, longitude, depthKm, erzKm, rmsS } = event.origin}
    <Readout label={words.latitude} value={latitude} unit="°" decimals={4} />
    <Readout label={words.longitude} value={longitude} unit="°" decimals={4} />
    <Readout label={words.depth} value={depthKm} error={erzKm} unit="km" decimals={1} />
    <Readout label={words.rms} value={rmsS} unit="s" decimals={2} />
  {/if}
  {#if event.failure || !event.origin}
    <div class="muted">{t(event.failure ?? words.notLocated)}</div>
  {/if}
  {#if review.value?.id === event.id}<ProblemList
      kind="warning"
      problems={review.value.warnings}
    />{/if}
  <Button label={words.review} run={() => goTo('locate', { view: 'event' })} />
</Section>
