<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { eventNamed } from '#core/terms';
  import { words } from '../messages/renaming';
  import { useActions } from '../state/index';
  import { IconButton } from '../ui/index';
  import RenameDialog from './RenameDialog.svelte';
  import { renameEvent } from './renames';

  const { id }: { id: string } = $props();

  let askedId = $state<string | null>(null);
  const action = { label: words.renameEvent, icon: Pencil, keys: 'F2', run: () => (askedId = id) };
  useActions(words.event, [action]);
</script>

<IconButton {...action} />
{#if askedId !== null}
  <RenameDialog
    title={eventNamed(askedId)}
    label={words.newId}
    hint={words.eventHint}
    name={askedId}
    rename={(to) => renameEvent(askedId!, to)}
    onclose={() => (askedId = null)}
  />
{/if}
