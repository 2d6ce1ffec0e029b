<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Play from '@lucide/svelte/icons/play';
  import type { CommandInput } from '#commands/index';
  import { call } from '#page/api/client';
  import { jobs, startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/locate/workspace';
  import {
    chooseAndImport,
    figureFields,
    lagging,
    notify,
    onArrival,
    selection,
    useActions,
    type Action,
  } from '#page/state/index';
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
  import CompareView from './compare/CompareView.svelte';
  import EventView from './event/EventView.svelte';
  import EventList from './EventList.svelte';
  import Failures from './Failures.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import MapView from './MapView.svelte';
  import ModelView from './model/ModelView.svelte';
  import { NetworkDesk } from './network/desk.svelte';
  import NetworkInspector from './network/NetworkInspector.svelte';
  import NetworkView from './network/NetworkView.svelte';
  import StationList from './network/StationList.svelte';
  import { shown, VIEWS } from './shown.svelte';
  import type { EventRow } from './types';

  figureFields('locate', shown);
  const catalogue = live('events.list', () => ({ withCovariances: shown.hasAllEllipses }));
  const setup = live('location.setup', () => ({}));
  const selected = live('events.get', () =>
    selection.eventId === null ? null : { id: selection.eventId },
  );
  const rows = $derived(catalogue.value ?? []);
  const review = $derived(selected.value ?? null);
  let listed = $state.raw<readonly EventRow[]>([]);
  // The map follows a turn behind the table, so that a long list holds up the keys for less.
  const later = lagging(() => listed);
  const mapped = $derived(later.value.length > 0 ? later.value : listed);
  let areFailuresShown = $state(false);
  const network = new NetworkDesk();

  const isKept = ({ status }: EventRow): boolean => status !== 'rejected';

  async function relocate(events: CommandInput<'location.relocate'>['events']): Promise<void> {
    const report = await startJob(words.relocating, 'location.relocate', { events });
    if (!report) return;
    const seeWhy = { label: words.seeWhy, run: () => (areFailuresShown = true) };
    const offer = report.failures.length > 0 ? seeWhy : undefined;
    notify(words.relocated(report.located, report.failures.length), { offer });
  }

  const canRelocate = (): boolean =>
    rows.length > 0 && !jobs.some(({ name }) => name === 'location.relocate');
  const relocateAll: Action = {
    label: words.relocateAll,
    icon: Play,
    keys: 'Mod+L',
    run: () => relocate('all'),
    enabled: canRelocate,
  };
  const relocateSome: Action[] = [
    {
      label: words.locateEvent,
      keys: 'L',
      run: () => selection.eventId !== null && call('events.locate', { id: selection.eventId }),
      enabled: () => review !== null,
    },
    {
      label: words.relocateStale,
      keys: 'Shift+L',
      run: () => relocate('stale'),
      enabled: () =>
        canRelocate() && rows.some((row) => isKept(row) && (row.isStale || !row.origin)),
    },
    {
      label: words.relocateListed,
      run: () => relocate(listed.map(({ id }) => id)),
      enabled: () => canRelocate() && listed.length > 0,
    },
  ];
  const VIEW_KEYS = { map: 'M', event: 'E', model: 'V', compare: 'C', network: 'N' };
  useActions(words.locate, [
    relocateAll,
    ...relocateSome,
    ...VIEWS.map((view) => ({
      label: words.show(words[view]),
      keys: VIEW_KEYS[view],
      run: () => (shown.view = view),
    })),
  ]);
  onArrival(
    'locate',
    (target) => (shown.view = VIEWS.find((view) => view === target.view) ?? shown.view),
  );
</script>

<Panes id="locate" listWidth={370} inspectorWidth={272}>
  {#snippet list()}
    {#if shown.view === 'network'}<StationList desk={network} />{:else}
      <EventList
        {rows}
        onlist={(found) => (listed = found)}
        onfailures={() => (areFailuresShown = true)}
      />{/if}
  {/snippet}
  <Toolbar>
    <Tabs
      label={words.view}
      options={VIEWS.map((value) => ({ value, label: words[value] }))}
      bind:value={shown.view}
    />
    <Spacer />
    <Button {...relocateAll} kind="primary" />
    <Menu label={words.relocateSome} icon={ChevronDown} iconOnly items={relocateSome} />
  </Toolbar>
  <ProblemList
    problems={[catalogue, setup, selected].flatMap(({ problem }) => problem ?? []).slice(0, 1)}
  />
  {#if setup.value && catalogue.value}
    {#if shown.view === 'model'}
      <ModelView setup={setup.value} {review} />
    {:else if rows.length === 0}
      <EmptyState icon={Crosshair} title={words.noEvents} hint={words.noEventsHint}>
        <Button kind="primary" label={words.importFiles} run={chooseAndImport} />
      </EmptyState>
    {:else if shown.view === 'map'}
      <MapView rows={mapped.filter(isKept)} setup={setup.value} {review} />
    {:else if shown.view === 'compare'}
      <CompareView stations={setup.value.stations} />
    {:else if shown.view === 'network'}
      <NetworkView desk={network} setup={setup.value} {rows} />
    {:else if review}
      <EventView {review} />
    {:else}
      <EmptyState icon={Crosshair} title={words.noneSelected} />
    {/if}
  {/if}
  {#snippet inspector()}
    {#if setup.value && shown.view === 'network'}<NetworkInspector
        desk={network}
        setup={setup.value}
      />{:else if setup.value}<Inspector {review} setup={setup.value} />{/if}
  {/snippet}
</Panes>
{#if areFailuresShown}<Failures
    rows={rows.filter(isKept)}
    onclose={() => (areFailuresShown = false)}
  />{/if}
