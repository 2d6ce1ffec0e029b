<script lang="ts">
  import { attemptAsync, type Problem } from '#core/problem';
  import { call } from '../api/client';
  import { live } from '../api/live.svelte';
  import { common } from '../messages/common';
  import { shell } from '../messages/shell';
  import { t } from '../state/index';
  import { navigation } from '../state/navigation.svelte';
  import { Button, Dialog, ProblemList, TextField } from '../ui/index';
  import type { Desk } from './desk.svelte';
  import FolderField from './FolderField.svelte';

  const { desk, isNew, onclose }: { desk: Desk; isNew: boolean; onclose: () => void } = $props();

  const usualParent = live('campaign.defaultParent', () => (isNew ? {} : null));
  let name = $state('');
  let typedFolder = $state<string>();
  let refusal = $state.raw<Problem>();

  const folder = $derived(typedFolder ?? usualParent.value ?? '');
  const isReady = $derived(folder.trim() !== '' && (!isNew || name.trim() !== ''));

  async function submit(): Promise<void> {
    if (!isReady) return;
    const { dialog } = desk;
    const outcome = await attemptAsync<unknown>(() =>
      isNew ? call('campaign.create', { name, parent: folder }) : desk.open(folder),
    );
    refusal = outcome.problem;
    // A damaged campaign has brought up its backups in this dialog's place.
    if (refusal || desk.dialog !== dialog) return;
    navigation.currentId = null;
    onclose();
  }
</script>

<Dialog
  title={isNew ? shell.newCampaignTitle : shell.openCampaignTitle}
  width={500}
  {onclose}
  onsubmit={submit}
>
  {#if isNew}<TextField label={shell.name} stacked bind:value={name} />{/if}
  <FolderField
    label={isNew ? shell.parentFolder : shell.folder}
    bind:value={() => folder, (typed) => (typedFolder = typed)}
  />
  <p class="muted">{t(shell.folderNote)}</p>
  <ProblemList problems={refusal ? [refusal] : []} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button
      label={isNew ? shell.create : shell.open}
      kind="primary"
      disabled={!isReady}
      run={submit}
    />
  {/snippet}
</Dialog>
