<script lang="ts">
  import { distanceKm } from '#core/geodesy';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/inspector';
  import { formatNumber, t } from '#page/state/index';
  import { Badge, Button, Section } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review }: { review: EventReview } = $props();
</script>

<Section title={words.origins(review.origins.length)}>
  {#each [...review.origins].reverse() as origin (origin.setId)}
    {@const { setId, eventId, setLabel, depthKm, rmsS } = origin}
    {@const isPreferred = setId === review.origin?.setId}
    <div role="group" aria-label={t(setLabel)}>
      <div class="row">
        <span class="fill clipped" title={t(setLabel)}>{t(setLabel)}</span>
        {#if isPreferred}
          <Badge kind="good" label={words.preferred} />
        {:else}
          <Button label={words.prefer} run={() => call('origins.prefer', { setId, eventId })} />
        {/if}
      </div>
      <small class="muted">
        {t(words.originLine(formatNumber(depthKm, 1), formatNumber(rmsS)))}
        {#if review.origin && !isPreferred}· {t(
            words.away(formatNumber(distanceKm(origin, review.origin))),
          )}{/if}
      </small>
    </div>
  {/each}
</Section>

<style>
  .row {
    --control: 22px;
  }
</style>
