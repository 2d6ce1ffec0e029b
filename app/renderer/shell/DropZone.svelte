<script lang="ts">
  import Import from '@lucide/svelte/icons/import';
  import { shell } from '../messages/shell';
  import { importFiles, notify } from '../state/index';
  import { EmptyState } from '../ui/index';
  import { droppedFiles } from './dropped-files';

  const { hasCampaign, onpack }: { hasCampaign: boolean; onpack: (pack: File) => unknown } =
    $props();

  // Entering one element comes before leaving the last, so only a count tells the window's edge.
  let depth = $state(0);

  const holdsFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;

  async function ondrop(event: DragEvent): Promise<void> {
    depth = 0;
    if (event.defaultPrevented || !event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    const [first] = event.dataTransfer.files;
    if (/\.sootpack$/i.test(first?.name ?? '')) return void onpack(first);
    if (!hasCampaign) return notify(shell.needCampaign, { kind: 'warning' });
    const files = await droppedFiles(event.dataTransfer);
    if (files.length > 0) importFiles(files);
    else notify(shell.emptyDrop);
  }
</script>

<svelte:window
  ondragenter={(event) => holdsFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0 && hasCampaign}
  <div><EmptyState icon={Import} title={shell.dropHere} hint={shell.dropHint} /></div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 100;
    inset: 0;
    display: flex;
    outline: 2px dashed var(--accent);
    outline-offset: -14px;
    background: var(--bg);
    opacity: 0.94;
    pointer-events: none;
  }
</style>
