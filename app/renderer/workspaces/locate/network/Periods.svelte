<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { effectsOf } from '#campaign/network/method/messages';
  import { periodSchema, type Period } from '#campaign/network/method/periods';
  import type { StationPage } from '#campaign/network/overview';
  import type { Text } from '#core/text';
  import type { TimeUs } from '#core/time';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/network';
  import { formatNumber, formatTime, t } from '#page/state/index';
  import { Button, IconButton, Section } from '#page/ui/index';
  import PeriodDialog from './PeriodDialog.svelte';

  /** `isBehind` while the page may still offer what has just been done. */
  const { page, isBehind }: { page: StationPage; isBehind: boolean } = $props();

  let edited = $state.raw<Period | null>(null);

  const minute = (timeUs: TimeUs | null, open: Text): string =>
    timeUs === null ? t(open) : formatTime(timeUs).slice(0, 16);
  const add = (): Period =>
    (edited = periodSchema.parse({ station: page.code, fromUs: null, toUs: null }));
</script>

{#snippet span({ fromUs, toUs }: Period)}
  <small class="muted">{minute(fromUs, words.start)} – {minute(toUs, words.end)}</small>
{/snippet}

<Section title={words.proposals}>
  {#each page.proposals as proposal (proposal)}
    {@const { period, errorS, eventCount, beforeUs, afterUs } = proposal}
    {@const size = formatNumber(Math.abs(period.shiftS))}
    {@const error = formatNumber(Math.max(errorS, 0.01))}
    <div class="card stack">
      <b>{t(words.step(period.shiftS < 0, `${size} ± ${error}`, eventCount))}</b>
      {@render span(period)}
      <small class="muted outside">
        {t(words.between(minute(beforeUs, words.nothing), minute(afterUs, words.nothing)))}
      </small>
      {#if proposal.mayBePath}<span class="doubt">{t(words.mayBePath)}</span>{/if}
      <div class="row">
        <Button
          label={words.shiftBy(`${period.shiftS < 0 ? '−' : '+'}${size}`)}
          disabled={isBehind}
          run={() => call('network.putPeriod', period)}
        />
        <Button
          kind="quiet"
          label={words.adjust}
          disabled={isBehind}
          run={() => (edited = period)}
        />
      </div>
    </div>
  {:else}
    <p class="muted">{t(words.noProposal)}</p>
  {/each}
</Section>
<Section title={words.periods}>
  {#each page.periods as period (period.id)}
    <div class="card stack">
      <div class="row">
        <b class="fill effects">{t(effectsOf(period))}</b>
        <IconButton label={words.editPeriod} icon={Pencil} run={() => (edited = period)} />
        <IconButton
          label={words.removePeriod}
          icon={Trash}
          disabled={isBehind}
          run={() => call('network.removePeriod', { id: period.id })}
        />
      </div>
      {@render span(period)}
    </div>
  {:else}
    <p class="muted">{t(words.noPeriods)}</p>
  {/each}
  <Button label={words.addPeriod} icon={Plus} run={add} />
</Section>
{#if edited}<PeriodDialog period={edited} onclose={() => (edited = null)} />{/if}

<style>
  .card {
    gap: 4px;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  b {
    font-weight: 600;
  }

  .effects::first-letter {
    text-transform: uppercase;
  }

  small {
    font-size: 11px;
  }

  .outside {
    white-space: pre-line;
  }

  .doubt {
    color: var(--warning);
  }
</style>
