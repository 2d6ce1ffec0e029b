<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { MergeReport } from '#commands/exchange/index';
  import { call, upload } from '../../api/client';
  import { common } from '../../messages/common';
  import { words } from '../../messages/keeping';
  import { notify } from '../../state/index';
  import { Button, Dialog, FileButton, Spacer } from '../../ui/index';
  import FolderField from '../FolderField.svelte';
  import type { Pack } from '../desk.svelte';
  import { keptOf, type Kept } from './merge-choices';
  import MergePreview from './MergePreview.svelte';
  import TaskState from './TaskState.svelte';
  import { DialogTask } from './task.svelte';

  type Props = { pack?: Pack; hasCampaign: boolean; onclose: () => void };
  const { pack, hasCampaign, onclose }: Props = $props();

  const task = new DialogTask();
  const choices = new SvelteMap<string, Kept>();
  let name = $state('');
  let folder = $state('');
  let source = $state.raw<{ file: string } | { folder: string }>();
  let summary = $state.raw<MergeReport>();

  const file = $derived(source && 'file' in source ? source.file : undefined);

  function look(find: () => Promise<NonNullable<typeof source>>): unknown {
    return task.run(async () => {
      [source, summary] = [undefined, undefined];
      choices.clear();
      source = await find();
      if (hasCampaign) summary = await call('exchange.previewMerge', { source });
    });
  }

  function receive(given: Pack): unknown {
    name = given.name;
    return look(async () => ({ file: given instanceof File ? await upload(given) : given.token }));
  }

  function compareFolder(): void {
    name = '';
    if (folder.trim()) look(async () => ({ folder }));
  }

  const open = (): unknown =>
    task.run(() => call('exchange.unpack', { file: file! }).then(onclose));
  const merge = (): unknown =>
    task.run(async () => {
      const keeping = (kept: Kept): string[] =>
        summary!.conflicts.filter((one) => keptOf(one, choices) === kept).map(({ id }) => id);
      await call('exchange.merge', {
        source: source!,
        takeTheirs: keeping('theirs'),
        keepBoth: keeping('both'),
      });
      notify(words.merged, { kind: 'good' });
      onclose();
    });

  onMount(() => void (pack && receive(pack)));
</script>

<Dialog title={words.receiveTitle} width={720} {onclose} onsubmit={compareFolder}>
  <div class="row">
    <FileButton
      label={words.choosePack}
      accept=".sootpack,.zip"
      onfiles={([one]) => one && receive(one)}
    />
    <b class="fill clipped">{name}</b>
  </div>
  {#if hasCampaign && !file}
    <div class="folder row">
      <div class="fill"><FolderField label={words.orFolder} bind:value={folder} /></div>
      <Button label={words.compare} disabled={!folder.trim()} run={compareFolder} />
    </div>
  {/if}
  <TaskState {task} label={words.comparing} />
  {#if summary}<MergePreview {summary} {choices} />{/if}
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Spacer />
    <Button
      label={words.openAsNew}
      kind={hasCampaign ? 'plain' : 'primary'}
      disabled={!file}
      run={open}
    />
    {#if hasCampaign}<Button
        label={words.merge}
        kind="primary"
        disabled={!summary}
        run={merge}
      />{/if}
  {/snippet}
</Dialog>

<style>
  .folder {
    align-items: end;
  }
</style>
