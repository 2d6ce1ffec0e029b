<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { isEnabled } from '../state/actions.svelte';
  import { t, type Action } from '../state/index';
  import { placeBeside, tooltip } from './floating';
  import type { ButtonProps } from './props';
  import Shortcut from './Shortcut.svelte';

  type Items = readonly ((Action & { checked?: boolean }) | 'separator')[];
  type Props = Pick<ButtonProps, 'label' | 'icon' | 'iconOnly' | 'kind' | 'disabled'> & {
    items: Items | (() => Items);
  };
  const { label, icon: Icon, iconOnly = false, kind, disabled, items }: Props = $props();

  let isOpen = $state(false);
  let trigger: HTMLButtonElement;
  let menu = $state<HTMLElement>();

  function open(element: HTMLElement): void {
    element.showPopover();
    placeBeside(element, trigger);
    element.focus();
  }

  function close(): void {
    isOpen = false;
    trigger.focus();
  }

  function choose(action: Action): void {
    close();
    action.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Enter' || event.key === ' ') return;
    event.preventDefault();
    if (event.key === 'Escape' || event.key === 'Tab') return close();
    const buttons = [...(menu?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
    const at = buttons.findIndex((button) => button === document.activeElement);
    if (event.key === 'ArrowDown') buttons[(at + 1) % buttons.length]?.focus();
    if (event.key === 'ArrowUp') buttons.at(Math.max(at, 0) - 1)?.focus();
  }

  function closeIfOutside({ target }: PointerEvent): void {
    if (![menu, trigger].some((element) => element?.contains(target as Node))) isOpen = false;
  }
</script>

<svelte:window onpointerdowncapture={closeIfOutside} />

<button
  bind:this={trigger}
  type="button"
  class={['kit-button', kind ?? (iconOnly ? 'quiet' : 'plain'), { 'icon-only': iconOnly }]}
  aria-label={iconOnly ? t(label) : undefined}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  {disabled}
  onclick={() => (isOpen = !isOpen)}
  {@attach tooltip(iconOnly ? t(label) : undefined)}
>
  {#if Icon}<Icon size={15} />{/if}
  {#if !iconOnly}<span class="clipped">{t(label)}</span><ChevronDown size={13} />{/if}
</button>

{#if isOpen}
  <div
    bind:this={menu}
    class="kit-floating"
    popover="manual"
    role="menu"
    tabindex="-1"
    aria-label={t(label)}
    {onkeydown}
    {@attach open}
  >
    {#each typeof items === 'function' ? items() : items as item, index (index)}
      {#if item === 'separator'}
        <hr />
      {:else}
        <button
          type="button"
          class="row"
          role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
          aria-checked={item.checked}
          disabled={!isEnabled(item)}
          onclick={() => choose(item)}
        >
          {#if item.icon}<item.icon size={15} />{/if}
          <span class="fill">{t(item.label)}</span>
          <Shortcut keys={item.keys} />
          {#if item.checked}<Check size={14} color="var(--accent)" />{/if}
        </button>
      {/if}
    {/each}
  </div>
{/if}

<style>
  [role='menu'] {
    min-width: 180px;
    max-height: 70vh;
    padding: 4px;
    outline: 0;
    font-weight: 400;
  }
  [role='menu'] button {
    gap: 8px;
    width: 100%;
    padding: 5px 8px;
    border-radius: 5px;
    text-align: left;
    white-space: nowrap;
  }
  [role='menu'] button span {
    padding-right: 12px;
  }
  [role='menu'] button:is(:hover, :focus):enabled {
    background: var(--hover);
  }
  hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
