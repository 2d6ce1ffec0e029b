<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { t, type Icon } from '../state/index';

  type Props = { icon?: Icon; title: Text; hint?: Text; children?: Snippet };
  const { icon: Picture, title, hint, children }: Props = $props();
</script>

<div class="empty stack">
  {#if Picture}<span class="row"><Picture size={24} strokeWidth={1.6} /></span>{/if}
  <h2>{t(title)}</h2>
  {#if hint}<p class="muted">{t(hint)}</p>{/if}
  {#if children}<div class="offers row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 24px 16px;
    text-align: center;
  }
  span {
    margin-bottom: 6px;
    padding: 12px;
    border-radius: 14px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: 14px;
  }
  p {
    max-width: 50ch;
  }
  .offers {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: 8px;
  }
</style>
