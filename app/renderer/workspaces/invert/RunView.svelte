<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import { solvedParts } from '#core/solved-model';
  import { regionsOf } from '#core/velocity-model';
  import { download } from '#page/api/client';
  import { jobs } from '#page/api/jobs.svelte';
  import { common } from '#page/messages/common';
  import { markFiguresStale, noteFigures } from '#page/plots/index';
  import { kept, t, useActions } from '#page/state/index';
  import { runNotes } from '#studies/inversion/figures/run-plots';
  import { Badge, Button, Menu, ProblemList, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import Comparison from './Comparison.svelte';
  import Corrections from './Corrections.svelte';
  import LayerTable from './LayerTable.svelte';
  import LeftOut from './LeftOut.svelte';
  import MisfitFigure from './MisfitFigure.svelte';
  import ProfileFigure from './ProfileFigure.svelte';
  import Pictures from './blocks/Pictures.svelte';
  import type { Desk } from './desk.svelte';
  import { words as blockWords } from './messages/blocks';
  import { words } from './messages/invert';
  import { adopt, type Result, type Run } from './runs';
  import Studies from './studies/Studies.svelte';

  const { desk, run, result }: { desk: Desk; run: Run; result: Result } = $props();

  const PARTS = [
    ['model', words.exportModel],
    ['json', words.exportJson],
    ['cells', words.exportCells],
    ['vtk', words.exportVtk],
    ['corrections', words.exportCorrections],
    ['events', words.exportEvents],
    ['all', words.exportAll],
  ] as const;
  const exports = PARTS.map(([part, label]) => ({
    label,
    run: () => download('inversions.export', { id: run.id, part }),
  }));

  const chosen = kept('invertView.chosen', 'model');
  const views = $derived([
    { value: 'model', label: words.model },
    ...(run.startModel.blocks ? [{ value: 'table', label: blockWords.table }] : []),
    { value: 'corrections', label: words.corrections },
    { value: 'left-out', label: words.leftOut, count: result.dropped.length },
    { value: 'tests', label: words.tests },
    { value: 'compare', label: words.compare },
  ]);
  const view = $derived(views.some(({ value }) => value === chosen.value) ? chosen.value : 'model');
  const start = $derived(regionsOf(run.startModel));
  const isAdopting = $derived(jobs.some(({ name }) => name === 'inversions.adopt'));
  const adoption = { label: words.adopt, icon: Check, run: () => adopt(run) };
  useActions(words.invert, [{ ...adoption, enabled: () => !isAdopting }]);

  markFiguresStale(() => run.isStale);
  // These two views show other runs.
  noteFigures(() =>
    view === 'compare' || view === 'tests'
      ? []
      : runNotes(run.startModel.name, run.eventCount, run.rmsS),
  );
</script>

<Toolbar>
  <Tabs
    label={words.view}
    options={views}
    value={view}
    onchange={(next) => (chosen.value = next)}
  />
  <Spacer />
  <Menu label={words.export} icon={Download} iconOnly items={exports} />
  <Button {...adoption} hint={words.adoptHint} disabled={isAdopting} />
</Toolbar>
{#if run.isStale}
  <div class="notice row">
    <Badge kind="stale" label={common.stale} />
    <span class="fill">{t(words.staleHint)}</span>
    <Button label={words.repeat} run={() => desk.again('inversions.repeat', run.id)} />
  </div>
{/if}
{#if result.warnings.length > 0}
  <div class="notice scroll"><ProblemList problems={result.warnings} kind="warning" /></div>
{/if}

{#if view === 'model' && 'layers' in result.model}
  <div class="figures fill">
    <ProfileFigure id="profile" {start} layers={result.model.layers} />
    <MisfitFigure rmsSByIteration={result.rmsSByIteration} />
  </div>
  <div class="layers" style:--rows={result.model.layers.length}>
    <LayerTable {run} parts={result.model.layers} />
  </div>
{:else if view === 'model'}
  <Pictures id="blocks" {desk} shown={[{ model: result.model, start, runId: run.id }]} />
{:else if view === 'table'}
  <LayerTable {run} parts={solvedParts(result.model)} />
  <div class="layers" style:--rows="7">
    <MisfitFigure rmsSByIteration={result.rmsSByIteration} />
  </div>
{:else if view === 'tests'}
  <Studies {desk} {run} />
{:else if view === 'compare'}
  <Comparison {desk} {run} {result} />
{:else if view === 'corrections'}
  <Corrections corrections={result.corrections} stations={desk.stations} isStale={run.isStale} />
{:else}
  <LeftOut dropped={result.dropped} />
{/if}

<style>
  .notice {
    flex: none;
    max-height: 22%;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
  .figures {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 1fr);
  }
  .layers {
    display: flex;
    flex: none;
    flex-direction: column;
    height: min(38%, 68px + var(--rows) * 26px);
    border-top: 1px solid var(--line);
  }
</style>
