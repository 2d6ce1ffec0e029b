<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Shares of the height and of the width. `wide` names the children that span all columns. */
  type Props = {
    rows?: number[];
    columns?: number[];
    wide?: 'first' | 'first-two' | 'last' | 'both';
    children: Snippet;
  };
  const { rows = [1], columns = [1], wide, children }: Props = $props();

  const tracks = (shares: number[]): string =>
    shares.map((share) => `minmax(0, ${share}fr)`).join(' ');
</script>

<div class={['fill', wide]} style:grid-template="{tracks(rows)} / {tracks(columns)}">
  {@render children()}
</div>

<style>
  div {
    display: grid;
    gap: 1px;
    background: var(--line);
  }
  div > :global(*) {
    min-width: 0;
    min-height: 0;
    background: var(--surface);
  }
  :is(.first, .first-two, .both) > :global(:first-child),
  .first-two > :global(:nth-child(2)),
  :is(.last, .both) > :global(:last-child) {
    grid-column: 1 / -1;
  }
</style>
