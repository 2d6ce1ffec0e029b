<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import type { Holding } from '#core/holding';
  import { invitation as words } from '#page/messages/campaign';
  import { goTo, t } from '#page/state/index';
  import { Button } from '#page/ui/index';

  const { unread }: { unread: readonly Holding[] } = $props();

  const read = (): void => goTo('paper', { sheetId: unread[0].id, job: 'read' });
</script>

<section class="row" aria-label={t(words.title(unread.length))}>
  <ScrollText size={26} color="var(--accent)" />
  <div class="fill">
    <b>{t(words.title(unread.length))}</b>
    <div>{t(words.hint)}</div>
  </div>
  <Button label={words.read(unread.length)} icon={ScanLine} kind="primary" run={read} />
</section>

<style>
  section {
    flex: none;
    gap: 14px;
    padding: 10px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
  }
  b {
    font-size: 15px;
    font-weight: 600;
  }
</style>
