<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { CampaignSummary } from '#campaign/summary';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/campaign';
  import { formatCount, formatTime, t } from '#page/state/index';
  import { Badge, Panes, Section, TextField } from '#page/ui/index';
  import Invitation from './Invitation.svelte';
  import NetworkMap from './NetworkMap.svelte';
  import NextSteps from './NextSteps.svelte';

  const { campaign }: { campaign: CampaignSummary } = $props();

  const originals = live('import.originals', () => ({}));
  const events = live('events.list', () => ({}));
  const rows = $derived(events.value ?? []);

  const archived = live('archive.list', () => ({ medium: 'paper' as const }));
  const sheets = $derived(archived.value ?? []);
  const unread = $derived(sheets.filter(({ state }) => state === 'undated'));

  const figures = $derived([
    { label: words.stations, count: campaign.counts.stations },
    { label: words.events, count: campaign.counts.events },
    { label: words.readings, count: campaign.counts.picks },
    { label: words.sheets, count: campaign.counts.sheets },
    { label: words.records, count: campaign.counts.records },
  ]);
</script>

<Panes id="campaign-overview" inspectorWidth={330}>
  <header class="row">
    <div class="fill">
      <div class="row">
        <h1 class="clipped">{campaign.name}</h1>
        {#if campaign.isMadeUp}<Badge kind="made-up" />{/if}
      </div>
      {#if campaign.note}<p class="muted clipped">{campaign.note}</p>{/if}
    </div>
    <dl class="row">
      {#each figures as { label, count } (label)}
        <div>
          <dt class="muted">{t(label)}</dt>
          <dd>{formatCount(count)}</dd>
        </div>
      {/each}
    </dl>
  </header>
  {#if unread.length > 0}<Invitation {unread} />{/if}
  <NetworkMap {rows} />

  {#snippet inspector()}
    <Section title={words.nextSteps}>
      <NextSteps counts={campaign.counts} {rows} {sheets} />
    </Section>
    <Section title={words.about}>
      <TextField
        stacked
        label={words.name}
        value={campaign.name}
        required
        onchange={(name) => call('campaign.describe', { name })}
      />
      <TextField
        multiline
        label={words.note}
        placeholder={words.noteHint}
        value={campaign.note}
        onchange={(note) => call('campaign.describe', { note })}
      />
    </Section>
    <Section title={words.importedFiles}>
      {#each originals.value ?? [] as { id, name, importedUs } (id)}
        <div class="row">
          <FileText size={14} color="var(--muted)" />
          <span class="fill clipped" title={name}>{name}</span>
          <span class="muted">{formatTime(importedUs, 0).slice(0, 10)}</span>
        </div>
      {:else}
        <p class="muted">{t(words.noFiles)}</p>
      {/each}
    </Section>
  {/snippet}
</Panes>

<style>
  header {
    gap: 24px;
    padding: 14px 20px;
    border-bottom: 1px solid var(--line);
  }
  h1 {
    font-size: 20px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  h1,
  p,
  dl,
  dd {
    margin: 0;
  }
  dl {
    gap: 28px;
    text-align: right;
  }
  dd {
    font-size: 20px;
    font-weight: 600;
  }
</style>
