<script lang="ts">
  import type { Snippet } from 'svelte';

  type Props = {
    isCurrent: boolean;
    onclick: () => unknown;
    title?: string;
    isNested?: boolean;
    children: Snippet;
  };
  const { isCurrent, onclick, title, isNested = false, children }: Props = $props();
</script>

<button type="button" class:nested={isNested} aria-current={isCurrent} {title} {onclick}>
  {@render children()}
</button>

<style>
  button {
    display: flex;
    gap: 6px;
    align-items: baseline;
    width: 100%;
    padding: 5px 8px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .nested {
    padding-left: 20px;
  }
  button :global(small) {
    color: var(--muted);
  }
</style>
