<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { common } from '../messages/common';
  import { t } from '../state/index';
  import { dismiss, notices, type Notice } from '../state/notices.svelte';
  import { Button, IconButton } from '../ui/index';

  const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: TriangleAlert };

  let tray: HTMLElement;

  // Shown anew for each notice, which puts it above any dialog that has opened since.
  $effect(() => {
    if (notices().length === 0) return;
    tray.showPopover();
    return () => tray.hidePopover();
  });

  function accept(notice: Notice): void {
    dismiss(notice);
    notice.offer?.run();
  }
</script>

<div bind:this={tray} class="tray" popover="manual">
  {#each notices() as notice (notice)}
    {@const { kind = 'info', offer } = notice}
    {@const Icon = ICONS[kind]}
    <div class="notice kit-floating row" role={kind === 'danger' ? 'alert' : 'status'}>
      <Icon size={16} color="var(--{kind === 'info' ? 'muted' : kind})" />
      <p class="fill">{t(notice.text)}</p>
      {#if offer}<Button label={offer.label} run={() => accept(notice)} />{/if}
      <IconButton label={common.dismiss} icon={X} run={() => dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .tray {
    inset: auto 0 34px;
    margin: 0 auto;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    pointer-events: none;
  }
  .notice {
    position: static;
    gap: 10px;
    width: fit-content;
    max-width: 580px;
    margin: 6px auto 0;
    padding: 6px 6px 6px 12px;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
</style>
