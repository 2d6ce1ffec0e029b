<script lang="ts" generics="Value">
  import type { Text } from '#core/text';
  import { formatCount, t } from '../state/index';
  import type { Option } from './props';

  type Props = {
    label: Text;
    options: readonly Option<Value>[];
    value: Value;
    onchange?: (value: Value) => unknown;
    kind?: 'segments' | 'underline';
  };
  let { label, options, value = $bindable(), onchange, kind = 'segments' }: Props = $props();

  const tabs: HTMLElement[] = $state([]);
  const chosen = $derived(options.findIndex((option) => option.value === value));

  function choose(index: number): void {
    const next = options[index].value;
    value = next;
    onchange?.(next);
  }

  function step(event: KeyboardEvent, from: number): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const index = (from + by + options.length) % options.length;
    tabs[index].focus();
    choose(index);
  }
</script>

<div role="tablist" class={kind} aria-label={t(label)}>
  {#each options as option, index (option.value)}
    <button
      bind:this={tabs[index]}
      type="button"
      class="row"
      role="tab"
      aria-selected={index === chosen}
      tabindex={index === Math.max(chosen, 0) ? 0 : -1}
      onclick={() => choose(index)}
      onkeydown={(event) => step(event, index)}
    >
      {#if option.icon}<option.icon size={14} />{/if}
      <span class="clipped">{t(option.label)}</span>
      {#if option.count !== undefined}<small>{formatCount(option.count)}</small>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    max-width: 100%;
  }
  button {
    justify-content: center;
    min-width: 0;
    padding: 0 10px;
    color: var(--muted);
    font-weight: 500;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  small {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
  .segments {
    padding: 2px;
    border-radius: 7px;
    background: var(--sunken);
  }
  .segments button {
    flex: auto;
    height: 24px;
    border-radius: 5px;
  }
  .segments [aria-selected='true'] {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--line);
  }
  .underline {
    box-shadow: inset 0 -1px var(--line);
  }
  .underline button {
    height: 30px;
  }
  .underline [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }
</style>
