<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { live } from '#page/api/live.svelte';
  import { t, useActions } from '#page/state/index';
  import { Button, Progress, Spacer } from '#page/ui/index';
  import { drawerWords as words } from '../messages/drawer';
  import { drawer, readDrawer, readingJob } from './drawer.svelte';

  const stored = live('drawer.sheets', () => ({}));
  const sheets = $derived(stored.value ?? []);
  const unreadCount = $derived(sheets.filter(({ state }) => state === 'unread').length);
  const waitingCount = $derived(sheets.filter(({ state }) => state === 'waiting').length);
  const doubtedCount = $derived(sheets.filter(({ doubts }) => doubts.length > 0).length);
  const job = $derived(readingJob());

  const read = { label: words.read, icon: ScanLine, run: readDrawer };
  const review = { label: words.queue, icon: TriangleAlert, run: () => (drawer.isOpen = true) };
  useActions(words.read, [{ ...read, enabled: () => !job }, review]);
</script>

<div class="stack" role="group" aria-label={t(words.read)}>
  {#if job}
    {@const label = job.progress.label ?? words.reading}
    <Progress {label} fraction={job.progress.fraction} />
    <div class="row">
      <small class="muted fill">{t(label)}</small>
      <Button label={words.stop} hint={words.stopHint} run={job.cancel} />
    </div>
  {:else}
    <Button {...read} hint={words.readHint} kind={unreadCount > 1 ? 'primary' : 'plain'} />
    {#if unreadCount < sheets.length}
      <div class="row">
        {#if unreadCount > 0 || waitingCount === 0}
          <small class="muted">
            {t(unreadCount > 0 ? words.unread(unreadCount) : words.allRead)}
          </small>
        {/if}
        <Spacer />
        {#if doubtedCount > 0}
          <Button
            {...review}
            label={waitingCount > 0 ? words.waiting(waitingCount) : words.remarked(doubtedCount)}
            hint={words.queue}
            kind={waitingCount > 0 ? 'primary' : 'quiet'}
          />
        {/if}
      </div>
    {/if}
  {/if}
</div>

<style>
  .stack {
    flex: none;
    gap: 6px;
    padding: 8px 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
