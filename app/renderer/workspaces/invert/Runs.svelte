<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import { live } from '#page/api/live.svelte';
  import { chooseAndImport, goTo, useActions } from '#page/state/index';
  import { Button, EmptyState, Panes } from '#page/ui/index';
  import Interrupted from './Interrupted.svelte';
  import RunList from './RunList.svelte';
  import RunSettings from './RunSettings.svelte';
  import RunSummary from './RunSummary.svelte';
  import RunView from './RunView.svelte';
  import Running from './Running.svelte';
  import type { Desk } from './desk.svelte';
  import { words } from './messages/invert';

  const { desk, modes }: { desk: Desk; modes: Snippet } = $props();

  const run = $derived(desk.run);
  const found = live('inversions.get', () => (run ? { id: run.id } : null));
  const result = $derived(found.value?.id === run?.id ? found.value : undefined);
  const isWatching = $derived(desk.queue.length > 0 && desk.shown.chosenRunId === null);

  const invert = { label: words.invert, icon: Play, keys: 'I', run: () => desk.start() };
  useActions(words.invert, [{ ...invert, enabled: () => desk.canRun }]);
</script>

<Panes id="invert" listWidth={230}>
  {#snippet list()}
    {@render modes()}
    <RunList
      runs={desk.runs}
      bind:selected={
        () => (isWatching ? null : (run?.id ?? null)), (id) => (desk.shown.chosenRunId = id)
      }
    />
    {#if desk.queue.length > 0 && !isWatching}
      <div class="stack padded">
        <Button label={words.watch(desk.queue.length)} run={() => desk.watch()} />
      </div>
    {/if}
    {#if run && result && !isWatching}<RunSummary {desk} {run} {result} />{/if}
  {/snippet}

  <Interrupted {desk} />
  {#if isWatching}
    <Running queue={desk.queue} />
  {:else if run}
    {#if result}<RunView {desk} {run} {result} />{/if}
  {:else if desk.hasData}
    <EmptyState icon={Layers} title={words.noRuns} hint={words.noRunsHint} />
  {:else if desk.isLoaded}
    <EmptyState icon={Layers} title={words.needsData} hint={words.needsDataHint}>
      {#if desk.hasReadings}
        <Button
          label={words.makeModel}
          kind="primary"
          run={() => goTo('locate', { view: 'model' })}
        />
      {:else}
        <Button label={words.importFiles} kind="primary" run={chooseAndImport} />
      {/if}
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if desk.settings && desk.source}
      <RunSettings
        settings={desk.settings}
        model={desk.source.shape}
        stations={desk.stations}
        sources={desk.isStartDeleted
          ? [{ value: '', label: words.chooseStart }, ...desk.sources]
          : desk.sources}
        bind:source={
          () => (desk.isStartDeleted ? '' : (desk.source?.value ?? '')),
          (key) => (desk.chosenSource.value = key)
        }
        onchange={(change) => desk.change(change)}
      >
        <Button
          {...invert}
          label={desk.queue.length > 0 ? words.enqueue : words.invert}
          kind="primary"
          submits
          disabled={!desk.canRun}
        />
      </RunSettings>
    {/if}
  {/snippet}
</Panes>
