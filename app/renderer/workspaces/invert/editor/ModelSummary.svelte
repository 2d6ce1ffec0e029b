<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { NamedModel } from '#campaign/collections';
  import { checkCoverage } from '#campaign/travel-time/method/blocks/coverage';
  import { countsOf } from '#core/block-cells';
  import { attempt } from '#core/problem';
  import { call, download } from '#page/api/client';
  import { t } from '#page/state/index';
  import { IconButton, Menu, ProblemList, Section, TextField } from '#page/ui/index';
  import type { Desk } from '../desk.svelte';
  import { editorWords as words } from '../messages/blocks';
  import { words as shared } from '../messages/invert';
  import type { Easel } from './easel.svelte';

  const { desk, model, easel }: { desk: Desk; model: NamedModel; easel: Easel } = $props();

  const exports = (
    [
      ['json', shared.exportJson],
      ['cells', shared.exportCells],
      ['vtk', shared.exportVtk],
    ] as const
  ).map(([part, label]) => ({
    label,
    run: () => download('blocks.export', { id: model.id, part }),
  }));
  const coverage = $derived(attempt(() => checkCoverage(easel.blocks, desk.stations)));
</script>

<Section title={words.model}>
  {#snippet actions()}
    <Menu label={shared.export} icon={Download} iconOnly items={exports} />
    <IconButton
      label={words.remove}
      icon={Trash}
      run={() => call('models.remove', { id: model.id })}
    />
  {/snippet}
  <TextField
    bare
    label={words.name}
    value={model.name}
    required
    onchange={(name) => call('models.save', { ...model, name })}
  />
  <span class="muted">{t(words.size(countsOf(easel.blocks)))}</span>
  <ProblemList
    problems={coverage.value ?? [coverage.problem]}
    kind={coverage.value ? 'warning' : 'danger'}
  />
</Section>
