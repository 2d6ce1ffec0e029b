<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import Shrink from '@lucide/svelte/icons/shrink';
  import { download } from '#page/api/client';
  import { jobs, startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale, noteFigures } from '#page/plots/index';
  import { kept, t, useActions } from '#page/state/index';
  import {
    Button,
    EmptyState,
    Menu,
    Panes,
    ProblemList,
    Spacer,
    Tabs,
    Toolbar,
  } from '#page/ui/index';
  import EventList from './EventList.svelte';
  import Families from './Families.svelte';
  import Links from './Links.svelte';
  import { words } from './messages';
  import Misfit from './Misfit.svelte';
  import Settings from './Settings.svelte';
  import Shifts from './Shifts.svelte';
  import Summary from './Summary.svelte';

  const VIEWS = (['shifts', 'links', 'misfit', 'families'] as const).map((value) => ({
    value,
    label: words.views[value],
  }));

  const view = kept<(typeof VIEWS)[number]['value']>('relocate.view', 'shifts');
  const setup = live('relocation.setup', () => ({}));
  const stored = live('relocation.result', () => ({}));
  const result = $derived(stored.value);
  const isRunning = $derived(jobs.some(({ name }) => name === 'relocation.run'));

  const run = (): Promise<unknown> =>
    startJob(words.runAction, 'relocation.run', { name: t(words.title) });
  const exports = (['dt.ct', 'dt.cc', 'event.dat'] as const).map((file) => ({
    label: words.files[file],
    run: () => download('relocation.export', { file }),
  }));
  useActions(words.title, [
    { label: words.runAction, icon: Play, keys: 'R', enabled: () => !isRunning, run },
    ...exports,
  ]);

  markFiguresStale(() => result?.isStale);
  noteFigures(() => (view.value === 'families' ? [] : [words.method]));
</script>

<Panes id="relocate" listWidth={250} inspectorWidth={290}>
  {#snippet list()}<EventList events={result?.events ?? []} />{/snippet}

  <Toolbar>
    <Tabs label={words.view} options={VIEWS} bind:value={view.value} />
    <Spacer />
    <Menu label={words.export} icon={Download} iconOnly items={exports} />
    <Button label={words.run} icon={Play} keys="R" kind="primary" disabled={isRunning} {run} />
  </Toolbar>
  {#if stored.problem}
    <div class="padded"><ProblemList problems={[stored.problem]} /></div>
  {:else if result === null}
    <EmptyState icon={Shrink} title={words.empty} hint={words.emptyHint} />
  {:else if result}
    {#if view.value === 'links'}
      <Links {result} />
    {:else if view.value === 'families'}
      <Families families={result.families} />
    {:else if result.setId === null}
      <EmptyState icon={Shrink} title={words.nonePlaced} hint={result.warnings.at(0)?.text} />
    {:else if view.value === 'misfit'}
      <Misfit iterations={result.iterations} />
    {:else}
      <Shifts events={result.events} />
    {/if}
  {/if}

  {#snippet inspector()}
    {#if result}<Summary {result} />{/if}
    {#if setup.value}<Settings setup={setup.value} />{/if}
  {/snippet}
</Panes>
