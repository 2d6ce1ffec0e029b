<script lang="ts">
  import { onDestroy } from 'svelte';
  import { live } from '#page/api/live.svelte';
  import { common } from '#page/messages/common';
  import { t } from '#page/state/index';
  import { Button, Dialog } from '#page/ui/index';
  import { drawerWords as words } from '../messages/drawer';
  import type { Opened } from '../opened';
  import DoubtfulSheet from './DoubtfulSheet.svelte';
  import { drawer, readDrawer, readingJob } from './drawer.svelte';

  const { onopen }: { onopen: (opened: Opened) => void } = $props();

  /** Of each kind. Others come up as these are dealt with. */
  const MOST_SHOWN = 40;

  const stored = live('drawer.sheets', () => ({}));
  const sheets = $derived(stored.value ?? []);
  const waiting = $derived(sheets.filter(({ state }) => state === 'waiting'));
  const remarked = $derived(
    sheets.filter(({ state, doubts }) => state !== 'waiting' && doubts.length > 0),
  );
  const hasUnread = $derived(sheets.some(({ state }) => state === 'unread'));

  const close = (): unknown => (drawer.isOpen = false);
  onDestroy(close);

  function show(sheetId: string): void {
    onopen({ sheetId });
    close();
  }
</script>

{#snippet listed(some: typeof sheets)}
  {#each some.slice(0, MOST_SHOWN) as sheet (sheet.id)}
    <DoubtfulSheet {sheet} onshow={() => show(sheet.id)} />
  {/each}
  {#if some.length > MOST_SHOWN}<p class="muted">{t(words.more(some.length - MOST_SHOWN))}</p>{/if}
{/snippet}

<Dialog title={words.queue} width={640} onclose={close}>
  {#if stored.value}
    <p class="muted">{t(waiting.length > 0 ? words.queueHint : words.noneWaits)}</p>
  {/if}
  {@render listed(waiting)}
  {#if remarked.length > 0}<h3>{t(words.remarks)}</h3>{/if}
  {@render listed(remarked)}
  {#snippet footer()}
    <Button label={common.close} run={close} />
    {#if hasUnread}
      <Button label={words.read} kind="primary" disabled={!!readingJob()} run={readDrawer} />
    {/if}
  {/snippet}
</Dialog>

<style>
  p,
  h3 {
    margin: 0;
    font-size: inherit;
  }
</style>
