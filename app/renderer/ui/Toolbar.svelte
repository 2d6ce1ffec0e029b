<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { t } from '../state/index';

  const { title, children }: { title?: Text; children?: Snippet } = $props();
</script>

<div class="toolbar row">
  {#if title}<h2 class="clipped">{t(title)}</h2>{/if}
  {@render children?.()}
</div>

<style>
  .toolbar {
    flex: none;
    flex-wrap: wrap;
    gap: 4px 6px;
    min-height: var(--bar);
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
    background: var(--bg);
  }
  h2 {
    padding: 0 4px;
  }
</style>
