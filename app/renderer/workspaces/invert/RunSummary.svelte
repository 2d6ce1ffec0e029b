<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { formatTime, t } from '#page/state/index';
  import { IconButton, Readout, Section, TextField } from '#page/ui/index';
  import { keyOf, type Desk } from './desk.svelte';
  import { endings, settingWords, words } from './messages/invert';
  import { dampingOf, type Result, type Run } from './runs';

  const { desk, run, result }: { desk: Desk; run: Run; result: Result } = $props();
</script>

<Section title={words.run}>
  {#snippet actions()}
    <IconButton label={words.reuse} icon={Copy} run={() => desk.follow(run, 'start')} />
    <IconButton label={words.branch} icon={GitBranch} run={() => desk.follow(run, 'result')} />
    <IconButton
      label={words.toBlocks}
      icon={Grid}
      run={() => (desk.creatingFrom = keyOf({ runId: run.id }))}
    />
    <IconButton
      label={words.remove}
      icon={Trash}
      run={() => call('inversions.remove', { id: run.id })}
    />
  {/snippet}
  <TextField
    bare
    label={words.name}
    value={run.name}
    placeholder={words.runName(run.id)}
    onchange={(name) => call('inversions.rename', { id: run.id, name })}
  />
  <Readout label={words.start} value={run.startModel.name} />
  <Readout label={words.ending} value={t(endings[run.ending])} />
  <Readout
    label={words.events}
    value={`${run.eventCount} / ${run.eventCount + result.dropped.length}`}
  />
  <Readout label={words.weightedRms} value={run.rmsS} decimals={4} unit="s" />
  <Readout label={words.plainRms} value={result.unweightedRmsS} decimals={4} unit="s" />
  <Readout label={settingWords.damping} value={dampingOf(run, result)} />
  {#if result.varianceInflation > 1}
    <Readout
      label={words.inflation}
      hint={words.inflationHint}
      value={Math.sqrt(result.varianceInflation)}
      decimals={1}
      unit="×"
    />
  {/if}
  <Readout label={words.made} value={formatTime(run.createdUs, 0).slice(0, 16)} />
</Section>
