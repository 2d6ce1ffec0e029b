<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { t } from '../state/index';

  type Props = { title: Text; open?: boolean; actions?: Snippet; children: Snippet };
  let { title, open = $bindable(true), actions, children }: Props = $props();

  const Chevron = $derived(open ? ChevronDown : ChevronRight);
</script>

<section>
  <div class="heading row">
    <h2 class="fill">
      <button type="button" class="row" aria-expanded={open} onclick={() => (open = !open)}>
        <Chevron size={13} color="var(--muted)" /><span class="clipped">{t(title)}</span>
      </button>
    </h2>
    {@render actions?.()}
  </div>
  {#if open}<div class="body stack">{@render children()}</div>{/if}
</section>

<style>
  section {
    flex: none;
    border-bottom: 1px solid var(--line);
  }
  .heading {
    gap: 4px;
    padding-right: 8px;
  }
  button {
    gap: 4px;
    width: 100%;
    height: calc(var(--bar) - 1px);
    padding-left: 8px;
  }
  .body {
    gap: 6px;
    padding: 0 12px 12px;
  }
</style>
