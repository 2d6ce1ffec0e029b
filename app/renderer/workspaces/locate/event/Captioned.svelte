<!-- A figure with a line or two of results under it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { lines, children }: { lines: string[][]; children: Snippet } = $props();
  const caption = $derived(lines.map((notes) => notes.join(' · ')).join('\n'));
</script>

<div>
  {@render children()}
  <p class="muted">{caption}</p>
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) 34px / minmax(0, 1fr);
  }

  p {
    padding: 0 10px;
    overflow: hidden;
    font-size: 11px;
    line-height: 15px;
    text-align: center;
    white-space: pre-line;
  }
</style>
