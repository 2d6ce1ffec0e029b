<script lang="ts">
  import { attemptAsync, type Problem } from '#core/problem';
  import { call } from '../api/client';
  import { live } from '../api/live.svelte';
  import { native } from '../api/native';
  import { common } from '../messages/common';
  import { shell } from '../messages/shell';
  import { t } from '../state/index';
  import { navigation } from '../state/navigation.svelte';
  import { Button, Dialog, ProblemList, TextField } from '../ui/index';

  const { isNew, onclose }: { isNew: boolean; onclose: () => void } = $props();

  const usualParent = live('campaign.defaultParent', () => (isNew ? {} : null));
  let name = $state('');
  let typedFolder = $state<string>();
  let refusal = $state.raw<Problem>();

  const folder = $derived(typedFolder ?? usualParent.value ?? '');
  const isReady = $derived(folder.trim() !== '' && (!isNew || name.trim() !== ''));

  async function browse(): Promise<void> {
    typedFolder = (await native?.chooseFolder(t(shell.parentFolder))) ?? typedFolder;
  }

  async function submit(): Promise<void> {
    if (!isReady) return;
    const outcome = await attemptAsync(() =>
      isNew ? call('campaign.create', { name, parent: folder }) : call('campaign.open', { folder }),
    );
    refusal = outcome.problem;
    if (refusal) return;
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
  <div class="folder row">
    <div class="fill">
      <TextField
        label={isNew ? shell.parentFolder : shell.folder}
        stacked
        bind:value={() => folder, (typed) => (typedFolder = typed)}
      />
    </div>
    {#if native}<Button label={shell.browse} run={browse} />{/if}
  </div>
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

<style>
  .folder {
    align-items: end;
  }
</style>
