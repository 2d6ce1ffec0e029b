<script lang="ts">
  import { onDestroy } from 'svelte';
  import { waitFor } from '#page/api/activity';
  import { figureDialog } from '#page/plots/saving/opened.svelte';

  const close = (): void => void (figureDialog.opened = null);
  onDestroy(close);
</script>

{#if figureDialog.opened}
  {@const { opened } = figureDialog}
  {#await waitFor(import('#page/plots/saving/SaveDialog.svelte')) then { default: SaveDialog }}
    <SaveDialog {opened} onclose={close} />
  {/await}
{/if}
