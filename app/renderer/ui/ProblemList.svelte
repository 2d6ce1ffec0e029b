<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeProblem, type Problem } from '#core/problem';
  import { common } from '../messages/common';
  import Button from './Button.svelte';
  import Prose from './Prose.svelte';

  type Props = { problems: readonly Problem[]; kind?: 'danger' | 'warning' };
  const { problems, kind = 'danger' }: Props = $props();

  let limit = $state(5);
</script>

{#if problems.length > 0}
  <ul class="stack" style:color="var(--{kind})" aria-live="polite">
    {#each problems.slice(0, limit) as problem, index (index)}
      <li>
        <TriangleAlert size={14} /><span class="fill">
          <Prose text={describeProblem(problem)} />
        </span>
      </li>
    {/each}
    {#if problems.length > limit}
      <li>
        <Button
          kind="quiet"
          label={common.showMore(problems.length - limit)}
          run={() => (limit += 200)}
        />
      </li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    gap: 5px;
    margin: 0;
    padding: 8px 10px;
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, currentColor 7%, var(--surface));
    font-size: 12px;
  }
  li {
    display: flex;
    gap: 7px;
    overflow-wrap: anywhere;
  }
  span {
    color: var(--text);
  }
  li > :global(svg) {
    margin-top: 1px;
  }
</style>
