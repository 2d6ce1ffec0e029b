<script lang="ts">
  import type { Problem } from '#core/problem';
  import { measuring as words } from '../messages/measuring';
  import { ProblemList } from '../ui/index';

  type Props = { problems?: readonly Problem[]; staleCount?: number; kind?: 'warning' | 'danger' };
  const { problems = [], staleCount = 0, kind = 'warning' }: Props = $props();

  const all = $derived([
    ...(staleCount > 0 ? [{ code: 'stale', text: words.staleCount(staleCount) }] : []),
    ...problems,
  ]);
</script>

{#if all.length > 0}<div class="scroll"><ProblemList problems={all} {kind} /></div>{/if}

<style>
  div {
    flex: none;
    max-height: 25%;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
