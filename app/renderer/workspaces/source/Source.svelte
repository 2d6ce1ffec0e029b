<script lang="ts">
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import LeftOut from '#page/measuring/LeftOut.svelte';
  import NothingYet from '#page/measuring/NothingYet.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import RecordList from '#page/measuring/RecordList.svelte';
  import { RecordDesk } from '#page/measuring/record-desk.svelte';
  import { formatNumber, kept } from '#page/state/index';
  import { remembered } from '#page/state/remembered.svelte';
  import { Badge, Panes, Section, Select, Tabs, Toolbar } from '#page/ui/index';
  import { UNITS } from '#studies/source/figures/plots';
  import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
  import AttenuationView from './AttenuationView.svelte';
  import EventView from './EventView.svelte';
  import ScalingView from './ScalingView.svelte';
  import SitesView from './SitesView.svelte';
  import SizeReadouts from './SizeReadouts.svelte';
  import SourceSettings from './SourceSettings.svelte';
  import SpectrumFit from './SpectrumFit.svelte';
  import SpectrumView from './SpectrumView.svelte';
  import { words } from './messages';
  import { SpectrumEditor } from './spectrum-editor.svelte';

  const VIEWS = [
    { value: 'spectrum', label: words.spectrum },
    { value: 'event', label: words.event },
    { value: 'scaling', label: words.scalingTab },
    { value: 'sites', label: words.sites },
    { value: 'attenuation', label: words.attenuation },
    { value: 'left-out', label: words.leftOut },
  ] as const;
  const UNIT_OPTIONS = (['si', 'cgs'] as const).map((value) => ({
    value,
    label: verbatim(`${UNITS[value].moment}, ${UNITS[value].stress}`),
  }));

  const view = kept<(typeof VIEWS)[number]['value']>('source.view', 'spectrum');
  const unitName = $derived(remembered.get('source.units') === 'cgs' ? 'cgs' : 'si');
  const units = $derived(UNITS[unitName]);

  const listing = live('source.records', () => ({}));
  const desk = new RecordDesk(words.source, 'source.measure', () => listing.value?.rows, {
    alsoDue: () =>
      listing.value?.attenuations.some(({ isStale }) => isStale) ? words.measureAttenuation : null,
  });
  const opened = live('source.record', () => (view.value === 'spectrum' ? desk.key : null));
  const stored = live('source.event', () => (desk.row ? { eventId: desk.row.eventId } : null));
  const summary = live('source.summary', () =>
    view.value === 'scaling' || view.value === 'sites' ? {} : null,
  );
  const leftOut = live('source.leftOut', () => (view.value === 'left-out' ? {} : null));

  const settings = $derived(listing.value?.settings ?? DEFAULT_SOURCE_SETTINGS);
  const editor = new SpectrumEditor(
    () => desk.own(opened.value),
    () => settings,
  );
  const event = $derived(stored.value?.eventId === desk.row?.eventId ? stored.value : undefined);
</script>

<Panes id="source" listWidth={250} inspectorWidth={280}>
  {#snippet list()}
    <RecordList
      {desk}
      label={words.mw}
      value={({ mw }) => mw}
      isMuted={({ isExcluded }) => isExcluded}
    >
      {#snippet cell({ mw })}{formatNumber(mw, 2)}{/snippet}
    </RecordList>
  {/snippet}

  <Toolbar><Tabs label={words.view} options={VIEWS} bind:value={view.value} /></Toolbar>
  {#if listing.value && !desk.row}
    <NothingYet hasRecords={false} />
  {:else if view.value === 'spectrum'}
    {#if opened.problem}<Notice problems={[opened.problem]} kind="danger" />{:else}<SpectrumView
        {editor}
        {settings}
      />{/if}
  {:else if view.value === 'attenuation'}
    <AttenuationView {desk} attenuations={listing.value?.attenuations ?? []} />
  {:else if view.value === 'left-out'}
    <LeftOut rows={leftOut.value ?? []} />
  {:else if view.value === 'event' && event}
    <EventView
      {event}
      {desk}
      {units}
      onopen={(id) => ([view.value, editor.wantedId] = ['spectrum', id])}
    />
  {:else if view.value !== 'event' && summary.value?.events.length}
    {#if view.value === 'scaling'}<ScalingView
        events={summary.value.events}
        {units}
      />{:else}<SitesView summary={summary.value} />{/if}
  {:else if !stored.isLoading && !summary.isLoading}
    <NothingYet hasRecords />
  {/if}

  {#snippet inspector()}
    {#if view.value === 'spectrum'}
      <SpectrumFit {editor} {units} />
    {:else if event?.mean}
      <Section title={words.eventMean}>
        {#snippet actions()}{#if desk.row?.state === 'stale'}<Badge kind="stale" />{/if}{/snippet}
        <SizeReadouts
          size={event.mean}
          mwError={event.mean.mwDeviation}
          {units}
          spread={event.mean}
        />
      </Section>
    {/if}
    {#if listing.value}
      <SourceSettings {settings} bandHz={editor.estimate?.bandHz}>
        <Select
          label={words.units}
          options={UNIT_OPTIONS}
          value={unitName}
          onchange={(name) => remembered.set('source.units', name)}
        />
      </SourceSettings>
    {/if}
  {/snippet}
</Panes>
