<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { tick } from 'svelte';
  import { shell } from '../messages/shell';
  import { actionGroups, isEnabled } from '../state/actions.svelte';
  import { t, type Action } from '../state/index';
  import { modal } from '../ui/floating';
  import { Shortcut } from '../ui/index';
  import { matching } from './matching';

  const { onclose }: { onclose: () => void } = $props();

  let typed = $state('');
  let at = $state(0);

  const offered = $derived(
    actionGroups().flatMap(({ title, actions }) =>
      actions()
        .filter((action) => isEnabled(action) && action.label !== shell.palette)
        .map((action) => ({ action, title })),
    ),
  );
  const found = $derived(matching(offered, typed, wordsOf));

  /** Those that show come first, and so rank first. Either language finds an action. */
  function wordsOf({ action: { label, keywords }, title }: (typeof offered)[number]): string {
    const shown = [t(label), t(title)];
    return [...shown, keywords?.en, keywords?.es, label.en, label.es].join(' ');
  }

  async function run(action: Action): Promise<void> {
    onclose();
    await tick();
    await action.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (found.length === 0 || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) return void run(found[at].action);
    at = (at + step + found.length) % found.length;
    document.getElementById(`command-${at}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<dialog
  class="kit-floating"
  aria-label={t(shell.palette)}
  {onclose}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
  {@attach modal}
>
  <div class="search row muted">
    <Search size={16} />
    <input
      class="fill"
      role="combobox"
      aria-label={t(shell.palette)}
      aria-expanded={found.length > 0}
      aria-controls="commands"
      aria-activedescendant={found.length > 0 ? `command-${at}` : undefined}
      placeholder={t(shell.palette)}
      spellcheck="false"
      bind:value={typed}
      oninput={() => (at = 0)}
      {onkeydown}
    />
  </div>
  <div
    id="commands"
    class="scroll"
    role="listbox"
    aria-label={t(shell.palette)}
    hidden={found.length === 0}
  >
    {#each found as { action, title }, index (index)}
      <button
        id="command-{index}"
        type="button"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={index === at}
        onpointermove={() => (at = index)}
        onclick={() => run(action)}
      >
        <span class="icon row muted">
          {#if action.icon}<action.icon size={15} />{/if}
        </span>
        <span class="clipped">{t(action.label)}</span>
        <small class="fill muted clipped">{t(title)}</small>
        <Shortcut keys={action.keys} />
      </button>
    {/each}
  </div>
  {#if found.length === 0}<p class="padded muted">{t(shell.noCommand)}</p>{/if}
</dialog>

<style>
  dialog {
    inset: 64px 0 auto;
    width: 560px;
    margin: 0 auto;
    padding: 0;
    border-radius: 12px;
  }
  dialog::backdrop {
    background: rgb(14 11 8 / 30%);
  }
  .search {
    gap: 9px;
    padding: 0 14px;
    border-bottom: 1px solid var(--line);
  }
  input {
    height: 44px;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    font-size: 14px;
  }
  #commands {
    max-height: min(400px, 60vh);
    padding: 6px;
  }
  button {
    gap: 8px;
    width: 100%;
    height: 32px;
    padding: 0 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .icon {
    width: 19px;
  }
</style>
