<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import type { Station } from '#core/station';
  import { download } from '#page/api/client';
  import { jobs } from '#page/api/jobs.svelte';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/invert';
  import { t, useActions } from '#page/state/index';
  import { Badge, Button, Menu, ProblemList, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import Corrections from './Corrections.svelte';
  import LayerTable from './LayerTable.svelte';
  import LeftOut from './LeftOut.svelte';
  import MisfitFigure from './MisfitFigure.svelte';
  import ProfileFigure from './ProfileFigure.svelte';
  import { adopt, type Result, type Run } from './runs';

  type Props = { run: Run; result: Result; stations: Station[]; onrepeat(): unknown };
  const { run, result, stations, onrepeat }: Props = $props();

  const PARTS = [
    ['model', words.exportModel],
    ['corrections', words.exportCorrections],
    ['events', words.exportEvents],
    ['all', words.exportAll],
  ] as const;
  const exports = PARTS.map(([part, label]) => ({
    label,
    run: () => download('inversions.export', { id: run.id, part }),
  }));

  let view = $state('model');
  const views = $derived([
    { value: 'model', label: words.model },
    { value: 'corrections', label: words.corrections },
    { value: 'left-out', label: words.leftOut, count: result.dropped.length },
  ]);
  const isAdopting = $derived(jobs.some(({ name }) => name === 'inversions.adopt'));
  const adoption = { label: words.adopt, icon: Check, run: () => adopt(run) };
  useActions(words.invert, [{ ...adoption, enabled: () => !isAdopting }]);
</script>

<Toolbar>
  <Tabs label={words.view} options={views} bind:value={view} />
  <Spacer />
  <Menu label={words.export} icon={Download} items={exports} />
  <Button {...adoption} hint={words.adoptHint} disabled={isAdopting} />
</Toolbar>
{#if run.isStale}
  <div class="notice row">
    <Badge kind="stale" label={common.stale} />
    <span class="fill">{t(words.staleHint)}</span>
    <Button label={words.repeat} run={onrepeat} />
  </div>
{/if}
{#if result.warnings.length > 0}
  <div class="notice scroll"><ProblemList problems={result.warnings} kind="warning" /></div>
{/if}

{#if view === 'model' && 'layers' in result.model}
  <div class="figures fill">
    <ProfileFigure start={run.startModel.layers} layers={result.model.layers} />
    <MisfitFigure rmsSByIteration={result.rmsSByIteration} />
  </div>
  <div class="layers" style:--rows={result.model.layers.length}>
    <LayerTable {run} layers={result.model.layers} />
  </div>
{:else if view === 'corrections'}
  <Corrections corrections={result.corrections} {stations} />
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
