<script lang="ts">
  import { verbatim } from '#core/text';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import LeftOut from '#page/measuring/LeftOut.svelte';
  import NothingYet from '#page/measuring/NothingYet.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import RecordList from '#page/measuring/RecordList.svelte';
  import { RecordDesk } from '#page/measuring/record-desk.svelte';
  import { noteFigures } from '#page/plots/index';
  import { figureState, formatNumber, kept } from '#page/state/index';
  import { remembered } from '#page/state/remembered.svelte';
  import { Badge, Button, Panes, Section, Select, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import { UNITS } from '#studies/source/figures/plots';
  import { problems } from '#studies/source/method/messages';
  import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
  import AttenuationView from './AttenuationView.svelte';
  import EventView from './EventView.svelte';
  import OwnWindow from './OwnWindow.svelte';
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

  const wanted = kept<(typeof VIEWS)[number]['value'] | null>('source.view', null);
  const unitName = $derived(remembered.get('source.units') === 'cgs' ? 'cgs' : 'si');
  const units = $derived(UNITS[unitName]);

  const listing = live('source.records', () => ({}));
  const desk = new RecordDesk(words.source, 'source.measure', () => listing.value?.rows, {
    alsoDue: () =>
      listing.value?.attenuations.some(({ isStale }) => isStale) ? words.measureAttenuation : null,
  });
  // Imported spectra have no records to show.
  const hasOnlyListed = $derived(!!listing.value?.hasListed && !desk.row);
  const view = $derived(wanted.value ?? (hasOnlyListed ? 'scaling' : 'spectrum'));
  const needsRecords = $derived(
    !(view === 'scaling' && listing.value?.hasListed) &&
      !(view === 'attenuation' && listing.value?.attenuations.length),
  );
  const heldBackIds = $derived(listing.value?.heldBackIds ?? []);
  const opened = live('source.record', () => (view === 'spectrum' ? desk.key : null));
  const stored = live('source.event', () => (desk.row ? { eventId: desk.row.eventId } : null));
  const summary = live('source.summary', () =>
    view === 'scaling' || view === 'sites' ? {} : null,
  );
  const leftOut = live('source.leftOut', () => (view === 'left-out' ? {} : null));

  const settings = $derived(listing.value?.settings ?? DEFAULT_SOURCE_SETTINGS);
  const editor = new SpectrumEditor(
    () => desk.own(opened.value),
    () => settings,
  );
  figureState(
    'source.spectrum',
    () => editor.wantedId,
    (id) => (editor.wantedId = id),
  );
  figureState(
    'source.units',
    () => unitName,
    (name) => remembered.set('source.units', name),
  );
  const event = $derived(stored.value?.eventId === desk.row?.eventId ? stored.value : undefined);

  noteFigures(() =>
    view === 'spectrum' ? desk.notes : view === 'event' ? desk.notes.slice(0, 1) : [],
  );
</script>

{#snippet records()}
  <RecordList
    {desk}
    label={words.mw}
    value={({ mw }) => mw}
    isMuted={({ isExcluded }) => isExcluded}
  >
    {#snippet cell({ mw })}{formatNumber(mw, 2)}{/snippet}
  </RecordList>
{/snippet}

<Panes id="source" list={hasOnlyListed ? undefined : records} listWidth={250} inspectorWidth={280}>
  <Toolbar>
    <Tabs
      label={words.view}
      options={VIEWS}
      bind:value={() => view, (value) => (wanted.value = value)}
    />
    <Spacer />
    {#if heldBackIds.length > 0}
      <Button
        label={words.fitThemAgain}
        run={() => startJob(words.measuring, 'source.measure', { eventIds: heldBackIds })}
      />
    {/if}
  </Toolbar>
  <Notice problems={heldBackIds.length > 0 ? [problems.heldBack(heldBackIds.length)] : []} />
  {#if listing.value && !desk.row && needsRecords}
    <NothingYet hasRecords={false} />
  {:else if view === 'spectrum'}
    {#if opened.problem}<Notice problems={[opened.problem]} kind="danger" />{:else}<SpectrumView
        {editor}
      />{/if}
  {:else if view === 'attenuation'}
    <AttenuationView {desk} attenuations={listing.value?.attenuations ?? []} />
  {:else if view === 'left-out'}
    <LeftOut rows={leftOut.value ?? []} />
  {:else if view === 'event' && event}
    <EventView
      {event}
      {desk}
      {units}
      onopen={(id) => ([wanted.value, editor.wantedId] = ['spectrum', id])}
    />
  {:else if view === 'scaling' && (summary.value?.events.length || summary.value?.listed.length)}
    <ScalingView summary={summary.value} {units} />
  {:else if view === 'sites' && summary.value?.events.length}
    <SitesView summary={summary.value} />
  {:else if !stored.isLoading && !summary.isLoading}
    <NothingYet hasRecords />
  {/if}

  {#snippet inspector()}
    {#if view === 'spectrum'}
      <SpectrumFit {editor} {units} />
      <OwnWindow {editor} />
    {:else if event?.mean}
      <Section title={words.eventMean}>
        {#snippet actions()}{#if desk.row?.state === 'stale' || event.isOnStaleSites}<Badge
              kind="stale"
            />{/if}{/snippet}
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
