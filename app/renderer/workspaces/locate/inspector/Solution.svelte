<script lang="ts">
  import { epicentreEllipse } from '#core/ellipse';
  import { eventNamed } from '#core/terms';
  import { joinTexts, verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { caveats, qualities, staleReasons, words } from '#page/messages/locate/inspector';
  import RenameEvent from '#page/renaming/RenameEvent.svelte';
  import StatusBadge from '#page/reviewing/StatusBadge.svelte';
  import { formatNumber, formatTime, staleResults, t } from '#page/state/index';
  import { Badge, Button, ProblemList, Readout, Section } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review }: { review: EventReview } = $props();

  const { origin, failure } = $derived(review);
  const ellipse = $derived(origin && origin.erhKm !== null && epicentreEllipse(origin));
  const magnitudes = $derived(
    Object.entries({
      ...review.magnitudes,
      Mc: origin?.durationMagnitude ?? review.magnitudes?.Mc,
    }).filter(([, value]) => value !== undefined),
  );
  const doubts = $derived([
    ...(origin?.caveats ?? []).map((code) => ({ code, text: caveats[code] })),
    ...review.warnings,
    ...(review.staleAmplitudeCount ? [common.staleAmplitudes(review.staleAmplitudeCount)] : []),
  ]);
  const isStale = (scale: string): boolean =>
    scale === 'Mw'
      ? staleResults.has('spectra', review.id)
      : scale === 'ML' && Boolean(review.staleAmplitudeCount);
</script>

<Section title={eventNamed(review.id)}>
  {#snippet actions()}
    {#if review.staleReasons.length > 0}<Badge kind="stale" />{/if}
    <StatusBadge status={review.status} />
    <RenameEvent id={review.id} />
  {/snippet}
  {#if failure}<ProblemList problems={[failure]} />{/if}
  {#if !origin || review.staleReasons.length > 0}
    <div class="row">
      <p class="fill muted">
        {t(
          origin
            ? joinTexts(review.staleReasons.map((reason) => staleReasons[reason]))
            : words.notLocated,
        )}
      </p>
      <Button label={words.locate} keys="L" run={() => call('events.locate', { id: review.id })} />
    </div>
  {/if}
  {#if origin}
    <p class="time" aria-label={t(words.time)} role="group">
      <b>{formatTime(origin.timeUs)}</b> <span class="muted">UTC</span>
    </p>
    {#if origin.quality}
      <p class="row">
        <Badge quality={origin.quality} /><span class="muted">{t(qualities[origin.quality])}</span>
      </p>
    {/if}
    <div class="figures">
      <Readout label={words.latitude} value={origin.latitude} decimals={4} unit="°" />
      <Readout label={words.longitude} value={origin.longitude} decimals={4} unit="°" />
      <Readout
        label={words.depth}
        hint={words.oneError}
        value={origin.depthKm}
        error={origin.erzKm}
        unit="km"
      />
      {#each magnitudes as [scale, value] (scale)}
        {@const isLocal = scale === 'ML' && review.localMagnitude !== null}
        <Readout
          label={verbatim(scale)}
          hint={isLocal ? words.mlHint : undefined}
          {value}
          error={isLocal ? review.localMagnitude?.deviation : null}
          decimals={1}
          isStale={isStale(scale)}
        />
      {/each}
      <Readout label={verbatim('RMS')} value={origin.rmsS} decimals={3} unit="s" />
      <Readout label={verbatim('ERH')} hint={words.erhHint} value={origin.erhKm} unit="km" />
      {#if ellipse}
        {@const { majorKm, minorKm, angleDeg } = ellipse}
        <Readout
          label={words.ellipse}
          hint={words.ellipseHint}
          value="{formatNumber(majorKm)} × {formatNumber(minorKm)}"
          unit="km, {formatNumber(angleDeg, 0)}°"
        />
      {/if}
      <Readout label={words.timeError} value={origin.timeErrorS} unit="s" />
      <Readout label={words.phases} value={origin.phases} decimals={0} />
      <Readout label={words.gap} value={origin.gapDeg} decimals={0} unit="°" />
      <Readout label={words.nearest} value={origin.nearestKm} decimals={1} unit="km" />
    </div>
  {/if}
  <ProblemList kind="warning" problems={doubts} />
</Section>

<style>
  .time b {
    font-size: 16px;
    font-weight: 600;
  }

  .figures {
    display: grid;
    gap: 3px;
  }
</style>
