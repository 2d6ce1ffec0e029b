<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { distanceKm } from '#core/geodesy';
  import { median } from '#core/statistics';
  import { eventNamed } from '#core/terms';
  import { call } from '#page/api/client';
  import { selection, t } from '#page/state/index';
  import { Badge, Button, ProblemList, Readout, Section } from '#page/ui/index';
  import { KIND_NAMES } from '#studies/relocation/figures/messages';
  import { words } from './messages';
  import { metres, type Result } from './placed';

  const { result }: { result: Result } = $props();

  const placed = $derived(result.events.filter(({ origin }) => origin));
  const chosen = $derived(result.events.find(({ id }) => id === selection.eventId));
  const medianM = (error: 'erhKm' | 'erzKm'): number | null =>
    median(placed.flatMap(({ origin }) => metres(origin![error]) ?? [])) || null;
  const clusterCount = $derived(new Set(placed.map(({ cluster }) => cluster)).size);
</script>

<Section title={words.result}>
  {#if result.isStale}
    <p><Badge kind="stale" /> {t(words.stale)}</p>
  {/if}
  <Readout label={words.relocated} value={t(words.ofAll(placed.length, result.events.length))} />
  {#if placed.length > 0}
    <Readout label={words.clusters} value={clusterCount} decimals={0} />
    <Readout label={words.medianErh} value={medianM('erhKm')} unit="m" decimals={0} />
    <Readout label={words.medianErz} value={medianM('erzKm')} unit="m" decimals={0} />
    <Readout label={words.adopted} value={t(words.ofAll(result.adopted, placed.length))} />
    <p class="muted">{t(words.relative)}</p>
    <div class="row">
      <Button
        label={words.adopt}
        hint={words.adoptHint}
        icon={Check}
        disabled={result.adopted === placed.length || result.isStale}
        run={() => call('relocation.adopt', {})}
      />
      <Button
        label={words.revert}
        hint={words.revertHint}
        icon={Undo2}
        disabled={result.adopted === 0}
        run={() => call('relocation.revert', {})}
      />
    </div>
  {/if}
</Section>
{#if chosen}
  {@const { start, origin, times, problem } = chosen}
  <Section title={eventNamed(chosen.id)}>
    {#if problem}<ProblemList kind="warning" problems={[problem]} />{/if}
    {#if start && origin && times}
      <Readout
        label={words.depth}
        value={origin.depthKm}
        error={origin.erzKm}
        unit="km"
        decimals={3}
      />
      <Readout
        label={words.moved}
        value={metres(distanceKm(start, origin))}
        unit="m"
        decimals={0}
      />
      <Readout
        label={words.deeper}
        value={metres(origin.depthKm - start.depthKm)}
        unit="m"
        decimals={0}
      />
      <Readout label={KIND_NAMES.catalogue} value={times.catalogue} decimals={0} />
      <Readout label={KIND_NAMES.correlation} value={times.correlation} decimals={0} />
      <Readout label={words.rms} value={chosen.rmsS ?? null} unit="s" decimals={3} />
    {/if}
    {#if chosen.family}<Readout label={words.family} value={chosen.family} decimals={0} />{/if}
  </Section>
{/if}
{#if result.warnings.length > 0}
  <Section title={words.warnings}>
    <ProblemList kind="warning" problems={result.warnings} />
  </Section>
{/if}

<style>
  p {
    font-size: 12px;
  }
</style>
