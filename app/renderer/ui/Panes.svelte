<script lang="ts">
  import type { Snippet } from 'svelte';
  import SidePane from './SidePane.svelte';

  type Props = {
    id: string;
    list?: Snippet;
    inspector?: Snippet;
    children: Snippet;
    listWidth?: number;
    inspectorWidth?: number;
  };
  const { id, list, inspector, children, listWidth = 280, inspectorWidth = 300 }: Props = $props();
</script>

<div class="panes fill">
  {#if list}<SidePane id="{id}.list" isList usualPx={listWidth} children={list} />{/if}
  <div class="picture fill">{@render children()}</div>
  {#if inspector}
    <SidePane id="{id}.inspector" isList={false} usualPx={inspectorWidth} children={inspector} />
  {/if}
</div>

<style>
  .panes {
    display: flex;
  }
  .picture {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    background: var(--surface);
  }
</style>
