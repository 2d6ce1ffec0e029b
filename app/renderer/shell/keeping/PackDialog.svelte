<script lang="ts">
  import { call } from '../../api/client';
  import { common } from '../../messages/common';
  import { words } from '../../messages/keeping';
  import { formatNumber, notify, t } from '../../state/index';
  import { Button, Dialog } from '../../ui/index';
  import FolderField from '../FolderField.svelte';
  import { DialogTask } from './task.svelte';
  import TaskState from './TaskState.svelte';

  const { folder, onclose }: { folder: string; onclose: () => void } = $props();

  const task = new DialogTask();
  let parent = $derived(folder.replace(/[^\\/]+$/, ''));

  const pack = (): unknown =>
    task.run(async () => {
      const { file, sizeBytes } = await call('exchange.pack', { parent });
      notify(words.packed(file, formatNumber(sizeBytes / 1e6, 1)), { kind: 'good' });
      onclose();
    });
</script>

<Dialog title={words.packTitle} width={520} {onclose} onsubmit={pack}>
  <p class="muted">{t(words.packHint)}</p>
  <FolderField label={words.packInto} bind:value={parent} />
  <TaskState {task} label={words.packTitle} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button label={words.packNow} kind="primary" disabled={!parent.trim()} run={pack} />
  {/snippet}
</Dialog>
