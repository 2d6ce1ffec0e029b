<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Play from '@lucide/svelte/icons/play';
  import { settingsLike, type InversionSettings } from '#methods/inversion/settings';
  import { jobs, startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/invert';
  import { chooseAndImport, goTo, useActions } from '#page/state/index';
  import { Button, EmptyState, Panes } from '#page/ui/index';
  import RunList from './RunList.svelte';
  import Running from './Running.svelte';
  import type { Run } from './runs';
  import RunSettings from './RunSettings.svelte';
  import RunSummary from './RunSummary.svelte';
  import RunView from './RunView.svelte';

  const runs = live('inversions.list', () => ({}));
  const models = live('models.list', () => ({}));
  const setup = live('location.setup', () => ({}));
  const counts = live('campaign.status', () => ({}));

  let chosenRunId = $state<string | null>(null);
  let chosenModelId = $state<string | null>(null);
  let edited = $state.raw<InversionSettings | null>(null);

  const run = $derived(runs.value?.find(({ id }) => id === chosenRunId) ?? runs.value?.at(-1));
  const found = live('inversions.get', () => (run ? { id: run.id } : null));
  const result = $derived(found.value?.id === run?.id ? found.value : undefined);
  const stations = $derived(setup.value?.stations ?? []);
  const model = $derived(
    [chosenModelId, models.value?.currentId]
      .map((wanted) => models.value?.models.find(({ id }) => id === wanted))
      .find(Boolean),
  );
  const settings = $derived(edited ?? (setup.value && settingsLike(setup.value.settings)));
  const hasReadings = $derived(stations.length > 0 && !!counts.value?.picks);
  const job = $derived(
    jobs.find(({ name }) => name === 'inversions.run' || name === 'inversions.repeat'),
  );
  const canRun = $derived(hasReadings && !!model && !job);

  async function start(): Promise<void> {
    if (!model || !settings) return;
    // Layers that were fixed in a deeper model are not shown, and so must not count.
    const [fixedVp, fixedVs] = [settings.fixedVp, settings.fixedVs].map((fixed) =>
      fixed.filter((layer) => layer < model.layers.length),
    );
    const input = { source: { modelId: model.id }, settings: { ...settings, fixedVp, fixedVs } };
    if (await startJob(words.inverting, 'inversions.run', input)) chosenRunId = null;
  }

  async function repeat({ id }: Run): Promise<void> {
    if (await startJob(words.inverting, 'inversions.repeat', { id })) chosenRunId = null;
  }

  function reuse(earlier: Run): void {
    [edited, chosenModelId] = [earlier.settings, earlier.startModel.id];
  }

  const invert = { label: words.invert, icon: Play, keys: 'I', run: start };
  useActions(words.invert, [{ ...invert, enabled: () => canRun }]);
</script>

<Panes id="invert" listWidth={230}>
  {#snippet list()}
    <RunList
      runs={runs.value ?? []}
      bind:selected={() => run?.id ?? null, (id) => (chosenRunId = id)}
    />
    {#if run && result}<RunSummary {run} {result} onreuse={() => reuse(run)} />{/if}
  {/snippet}

  {#if job}
    <Running {job} />
  {:else if run}
    {#if result}<RunView {run} {result} {stations} onrepeat={() => repeat(run)} />{/if}
  {:else if canRun}
    <EmptyState icon={Layers} title={words.noRuns} hint={words.noRunsHint} />
  {:else if runs.value && models.value && setup.value && counts.value}
    <EmptyState icon={Layers} title={words.needsData} hint={words.needsDataHint}>
      {#if hasReadings}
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
    {#if settings && model}
      <RunSettings
        {settings}
        {model}
        {stations}
        models={models.value?.models ?? []}
        onmodel={(id) => (chosenModelId = id)}
        onchange={(change) => (edited = { ...settings, ...change })}
      >
        <Button {...invert} kind="primary" disabled={!canRun} />
      </RunSettings>
    {/if}
  {/snippet}
</Panes>
