<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { t } from '../state/index';
  import { modal } from './floating';
  import IconButton from './IconButton.svelte';
  import { focusRefusedField, shareGuard } from './press';

  type Props = {
    title: Text;
    onclose: () => unknown;
    /** Called by Enter in a field. */
    onsubmit?: () => unknown;
    width?: number;
    height?: number;
    children: Snippet;
    footer?: Snippet;
  };
  const { title, onclose, onsubmit, width = 460, height, children, footer }: Props = $props();

  const guard = shareGuard();

  function oncancel(event: Event): void {
    event.preventDefault();
    onclose();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || !onsubmit) return;
    if (!(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (!focusRefusedField(event.target)) guard.enter(event, onsubmit);
  }
</script>

<dialog
  aria-label={t(title)}
  tabindex="-1"
  style:width="{width}px"
  style:height={height && `${height}px`}
  {oncancel}
  {onkeydown}
  {@attach modal}
>
  <div class="heading row">
    <h2 class="fill clipped">{t(title)}</h2>
    <IconButton label={common.close} icon={X} run={onclose} />
  </div>
  <div class="body stack scroll">{@render children()}</div>
  {#if footer}<div class="footer row">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 40px);
    max-height: calc(100vh - 40px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    outline: 0;
    background: var(--bg);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgb(14 11 8 / 50%);
  }
  .heading {
    padding: 12px 12px 8px 18px;
  }
  h2 {
    font-size: 15px;
  }
  .body {
    flex: 1 1 auto;
    gap: 10px;
    padding: 4px 18px 18px;
  }
  .footer {
    justify-content: flex-end;
    gap: 8px;
    padding: 10px 18px;
    border-top: 1px solid var(--line);
  }
</style>
