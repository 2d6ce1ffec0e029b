<script lang="ts">
  import ChartPie from '@lucide/svelte/icons/chart-pie';
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import { joinTexts } from '#core/text';
  import { download, saveFile } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { kept, notify, selection, useActions } from '#page/state/index';
  import { Button, EmptyState, Menu, Panes, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import AxesView from './AxesView.svelte';
  import BallsView from './BallsView.svelte';
  import Lists from './Lists.svelte';
  import Ratios from './Ratios.svelte';
  import Solution from './Solution.svelte';
  import SphereView from './SphereView.svelte';
  import { words } from './messages';

  const VIEWS = [
    { value: 'sphere', label: words.sphere },
    { value: 'map', label: words.map },
    { value: 'axes', label: words.axes },
  ] as const;

  const view = kept<(typeof VIEWS)[number]['value']>('mechanisms.view', 'sphere');
  const compositeId = kept<string | null>('mechanisms.composite', null);
  const listing = live('mechanisms.list', () => ({}));

  const rows = $derived(listing.value?.rows ?? []);
  const composite = $derived(listing.value?.composites.find(({ id }) => id === compositeId.value));
  const row = $derived(
    rows.find(({ id }) => id === selection.eventId) ??
      rows.find((one) => one.solution) ??
      rows.at(0),
  );
  const subject = $derived(
    composite
      ? ({ of: 'composite', id: composite.id } as const)
      : row && ({ of: 'event', id: row.id } as const),
  );
  const solved = live('mechanisms.sphere', () => subject ?? null);
  const sphere = $derived(
    solved.value?.of === subject?.of && solved.value?.id === subject?.id ? solved.value : undefined,
  );
  const staleCount = $derived(rows.filter(({ isStale }) => isStale).length);

  const solve = $derived({
    label: words.solve(listing.value?.dueCount ?? 0),
    icon: Play,
    enabled: () => !!listing.value?.dueCount,
    async run() {
      const done = await startJob(words.solving, 'mechanisms.solve', {});
      if (done) notify(words.solved(done.solved, done.refused));
    },
  });

  async function exportEvents(format: 'quakeml' | 'nordic2', fileName: string): Promise<void> {
    const written = await startJob(words.export, 'export.text', { format });
    if (!written) return;
    saveFile(new Blob([written.content]), fileName);
    const losses = written.warnings.map(({ text }) => text);
    if (losses.length > 0) notify(joinTexts(losses), { kind: 'warning' });
  }

  const exports = [
    { label: words.meca, run: () => download('mechanisms.meca', {}) },
    { label: words.quakeml, run: () => exportEvents('quakeml', 'events.xml') },
    { label: words.nordic, run: () => exportEvents('nordic2', 'nordic2.out') },
  ];
  useActions(words.mechanisms, () => [solve, exports[0]]);

  function chooseEvent(id: string): void {
    [selection.eventId, compositeId.value] = [id, null];
  }
</script>

<Panes id="mechanisms" listWidth={290} inspectorWidth={260}>
  {#snippet list()}
    <Lists
      {rows}
      composites={listing.value?.composites ?? []}
      eventId={composite ? null : (row?.id ?? null)}
      {composite}
      onevent={chooseEvent}
      oncomposite={(id) => (compositeId.value = id)}
    />
  {/snippet}

  <Toolbar>
    <Tabs label={words.view} options={VIEWS} bind:value={view.value} />
    <Spacer />
    <Menu label={words.export} icon={Download} items={exports} />
    {#if rows.length > 0}<Button {...solve} kind="primary" disabled={!solve.enabled()} />{/if}
  </Toolbar>
  {#if listing.value && !subject}
    <EmptyState icon={ChartPie} title={words.nothing} hint={words.nothingHint} />
  {:else if view.value === 'sphere'}
    {#if solved.problem}<Notice problems={[solved.problem]} kind="danger" />{/if}
    {#if sphere}<SphereView {sphere} />{/if}
  {:else if rows.length > 0}
    <Notice {staleCount} />
    {#if view.value === 'map'}
      <BallsView {rows} onevent={chooseEvent} oncomposite={(id) => (compositeId.value = id)} />
    {:else}
      <AxesView {rows} />
    {/if}
  {/if}

  {#snippet inspector()}
    {#if sphere}<Solution {sphere} name={composite?.name} />{/if}
    {#if listing.value && subject}<Ratios hasRatios={listing.value.hasRatios} />{/if}
  {/snippet}
</Panes>
