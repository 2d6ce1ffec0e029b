<!-- What the open tool expects next, and its buttons. Of fixed height, so that the scan does not shift. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { t } from '#page/state/index';

  type Props = { hint: Text; isWarning?: boolean; children?: Snippet };
  const { hint, isWarning = false, children }: Props = $props();
</script>

<div class="row">
  <p class="fill muted" class:warning={isWarning} aria-live="polite">{t(hint)}</p>
  {@render children?.()}
</div>

<style>
  div {
    flex: none;
    gap: 6px;
    height: 42px;
    padding: 0 10px 0 14px;
    border-bottom: 1px solid var(--line);
  }
  p {
    margin: 0;
    line-height: 1.2;
  }
  .warning {
    color: var(--danger);
  }
</style>
