<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Problem } from '#core/problem';
  import { common } from '../messages/common';
  import { measuring as words } from '../messages/measuring';
  import { IconButton, ProblemList } from '../ui/index';

  type Props = {
    problems?: readonly Problem[];
    staleCount?: number;
    kind?: 'warning' | 'danger';
    /** For what was said once, and does not follow from the view. */
    dismiss?: () => void;
  };
  const { problems = [], staleCount = 0, kind = 'warning', dismiss }: Props = $props();

  const all = $derived([
    ...(staleCount > 0 ? [{ code: 'stale', text: words.staleCount(staleCount) }] : []),
    ...problems,
  ]);
</script>

{#if all.length > 0}
  <div class="notice scroll">
    <div class="fill"><ProblemList problems={all} {kind} /></div>
    {#if dismiss}<IconButton label={common.dismiss} icon={X} run={dismiss} />{/if}
  </div>
{/if}

<style>
  .notice {
    display: flex;
    align-items: flex-start;
    gap: 4px;
    flex: none;
    max-height: 25%;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
