<!-- A figure with a line of results under it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { caption, children }: { caption: string; children: Snippet } = $props();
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
