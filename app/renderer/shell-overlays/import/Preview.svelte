<script lang="ts">
  import type { Problem } from '#core/problem';
  import type { ReadChoices } from '#formats/text/options';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/import';
  import { notify } from '#page/state/index';
  import { Button, Dialog, ProblemList, Progress } from '#page/ui/index';
  import Choices from './Choices.svelte';
  import FileCard from './FileCard.svelte';

  type Props = {
    files: string[];
    unreadable: Problem[];
    isUploading: boolean;
    onclose: () => unknown;
  };
  const { files, unreadable, isUploading, onclose }: Props = $props();

  let choices = $state<ReadChoices>({});
  const preview = live('import.preview', () =>
    isUploading || files.length === 0 ? null : { files, choices },
  );
  const reports = $derived(preview.value ?? []);
  const isBusy = $derived(isUploading || preview.isLoading);
  const readyCount = $derived(reports.filter(({ status }) => status === 'imported').length);

  async function apply(): Promise<void> {
    const input = { files, choices: $state.snapshot(choices) };
    onclose();
    const done = await startJob(words.importing, 'import.apply', input);
    if (done) notify(words.imported(done.filter(({ status }) => status === 'imported').length));
  }
</script>

<Dialog title={words.title} {onclose} width={720}>
  {#if isBusy}<Progress label={words.reading} fraction={null} />{/if}
  <ProblemList problems={unreadable.concat(preview.problem ?? [])} />
  {#each reports as report, index (index)}
    <FileCard {report} hasSample={reports.length <= 8} />
  {/each}
  <Choices {reports} bind:choices />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button
      label={words.import(readyCount)}
      kind="primary"
      disabled={isBusy || readyCount === 0}
      run={apply}
    />
  {/snippet}
</Dialog>
