<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { common } from '../messages/common';
  import { dismiss, notices, type Notice } from '../state/notices.svelte';
  import { Button, IconButton } from '../ui/index';
  import Prose from '../ui/Prose.svelte';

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
    <div
      class="notice kit-floating row"
      role={kind === 'danger' ? 'alert' : 'status'}
      style:--tint="var(--{kind === 'info' ? 'accent' : kind})"
    >
      <Icon size={15} color="var(--tint)" />
      <p class="fill"><Prose text={notice.text} /></p>
      {#if offer}<Button label={offer.label} run={() => accept(notice)} />{/if}
      <IconButton label={common.dismiss} icon={X} run={() => dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  /* On the status bar, where it hides no plot. Only what does not fit there rises above it. */
  .tray:popover-open {
    display: flex;
    flex-wrap: wrap-reverse;
    gap: 2px 4px;
    align-items: flex-start;
    justify-content: flex-end;
  }
  .tray {
    inset: auto 4px 1px auto;
    max-width: 66vw;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    pointer-events: none;
  }
  .notice {
    --control: 22px;
    position: static;
    gap: 8px;
    padding: 0 0 0 8px;
    border-color: var(--tint);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  p {
    padding: 2px 0;
  }
</style>
