<script lang="ts">
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import type { NamedModel } from '#campaign/collections';
  import { startJob } from '#page/api/jobs.svelte';
  import { Button, DataTable, EmptyState, Panes, type Column } from '#page/ui/index';
  import { keyOf, type Desk } from '../desk.svelte';
  import { editorWords as words, words as shared } from '../messages/blocks';
  import EaselView from './EaselView.svelte';
  import ModelSummary from './ModelSummary.svelte';
  import RegionPane from './RegionPane.svelte';
  import { Easel } from './easel.svelte';

  const { desk, modes }: { desk: Desk; modes: Snippet } = $props();

  const columns: Column<NamedModel>[] = [
    { id: 'model', label: words.model, value: ({ name }) => name, width: 150 },
    {
      id: 'regions',
      label: shared.regions,
      value: ({ blocks }) => blocks!.regions.length,
      decimals: 0,
      width: 72,
    },
  ];
  const models = $derived(desk.models.filter(({ blocks }) => blocks));
  const model = $derived(models.find(({ id }) => id === desk.shown.editedModelId) ?? models.at(-1));
  const modelId = $derived(model?.id);
  const easel = $derived(modelId === undefined ? null : new Easel(() => model!, desk.viewpoint));

  const create = {
    label: words.create,
    icon: Plus,
    enabled: () => desk.sources.length > 0 && desk.stations.length > 0,
    run: () =>
      (desk.creatingFrom = desk.run ? keyOf({ runId: desk.run.id }) : (desk.source?.value ?? null)),
  };
</script>

<Panes id="invert" listWidth={230}>
  {#snippet list()}
    {@render modes()}
    <DataTable
      label={words.models}
      rows={models}
      {columns}
      keyOf={({ id }) => id}
      bind:selected={() => modelId ?? null, (id) => (desk.shown.editedModelId = id)}
    />
    {#if model && easel}
      <div class="stack padded"><Button {...create} /></div>
      <ModelSummary {desk} {model} {easel} />
    {/if}
  {/snippet}

  {#if easel}
    {#key easel}<EaselView {desk} {easel} />{/key}
  {:else if desk.isLoaded}
    <EmptyState icon={Grid} title={words.none} hint={words.noneHint}>
      <Button {...create} kind="primary" />
      <Button
        label={words.example}
        run={() => startJob(words.example, 'examples.open', { id: 'made-up-subduction' })}
      />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if model && easel}<RegionPane {desk} {model} {easel} />{/if}
  {/snippet}
</Panes>
