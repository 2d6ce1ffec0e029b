<script lang="ts">
  import { centreHz } from '#campaign/event-records/method/band';
  import { live } from '#page/api/live.svelte';
  import LeftOut from '#page/measuring/LeftOut.svelte';
  import NothingYet from '#page/measuring/NothingYet.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import RecordList from '#page/measuring/RecordList.svelte';
  import { eventRecordOf, RecordDesk } from '#page/measuring/record-desk.svelte';
  import { formatNumber, goTo, kept } from '#page/state/index';
  import { Panes, ProblemList, Readout, Section, Tabs, Toolbar } from '#page/ui/index';
  import { bandMeans, frequencyLaw, selectionNotes } from '#studies/coda/method/frequency-law';
  import { measureCoda } from '#studies/coda/method/measure';
  import { DEFAULT_CODA_SETTINGS } from '#studies/coda/method/settings';
  import { bandFits, type Choice, type StudyPath } from '#studies/coda/method/study';
  import CodaSettings from './CodaSettings.svelte';
  import RecordView from './RecordView.svelte';
  import StudyChoice from './StudyChoice.svelte';
  import StudyView from './StudyView.svelte';
  import { words } from './messages';

  const VIEWS = [
    { value: 'record', label: words.record },
    { value: 'paths', label: words.paths },
    { value: 'trends', label: words.trends },
    { value: 'groups', label: words.groups },
    { value: 'left-out', label: words.leftOut },
  ] as const;

  const chosenView = kept<(typeof VIEWS)[number]['value'] | null>('coda.chosenView', null);
  const wantedWindowS = kept('coda.windowS', 0);
  const wanted = kept<Partial<Choice>>('coda.choice', {});

  const listing = live('coda.records', () => ({}));
  const envelopes = live('envelopes.list', () => ({}));
  const staleCount = $derived(envelopes.value?.filter(({ isStale }) => isStale).length);
  const desk = new RecordDesk(words.codaQ, 'coda.measure', () => listing.value?.rows, {
    alsoDue: () => (staleCount ? words.measureEnvelopes(staleCount) : null),
  });
  // A campaign of paper alone has no record to show, and starts on the study.
  const view = $derived(
    chosenView.value ?? (listing.value?.rows.length === 0 ? 'paths' : 'record'),
  );
  const isStudy = $derived(view !== 'record' && view !== 'left-out');
  const opened = live('coda.record', () => (view === 'record' ? desk.key : null));
  const study = live('coda.study', () => (isStudy ? {} : null));
  const leftOut = live('coda.leftOut', () => (view === 'left-out' ? {} : null));

  const settings = $derived(listing.value?.settings ?? DEFAULT_CODA_SETTINGS);
  const own = $derived(desk.own(opened.value));
  const record = $derived(own && eventRecordOf(own));
  const measured = $derived(record && measureCoda(record, settings));
  const paths = $derived(study.value ?? []);
  const stored = $derived(paths.flatMap(({ fits }) => fits));

  const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const windowsS = $derived(
    sorted([...settings.windowsS, ...stored.map(({ windowS }) => windowS)]),
  );
  const windowS = $derived(
    windowsS.includes(wantedWindowS.value) ? wantedWindowS.value : Math.max(...settings.windowsS),
  );
  const bandsHz = $derived(
    sorted([
      ...settings.bands.map(centreHz),
      ...stored.flatMap(({ frequencyHz }) => frequencyHz ?? []),
    ]),
  );
  const choice: Choice = $derived({
    quantity:
      wanted.value.quantity ??
      (paths.some(({ source }) => source.kind === 'envelope') ? 'qOverF' : 'q'),
    frequencyHz:
      bandsHz.find((hz) => hz === wanted.value.frequencyHz) ?? bandsHz[bandsHz.length >> 1],
    isWholeOnly: wanted.value.isWholeOnly ?? false,
  });
  const bands = $derived(
    bandMeans(
      isStudy
        ? bandFits(paths, windowS, choice.isWholeOnly)
        : (measured?.measurements.filter((each) => each.windowS === windowS) ?? []),
    ),
  );
  const law = $derived(frequencyLaw(bands));

  function select({ eventId, station, source }: StudyPath): void {
    if (eventId)
      desk.choose({
        eventId,
        station,
        sensor: source.kind === 'record' ? source.sensor : undefined,
      });
  }

  function open(path: StudyPath): void {
    select(path);
    if (path.source.kind === 'record') chosenView.value = 'record';
    else goTo('paper', { sheetId: path.source.sheetId, envelopeId: path.source.envelopeId });
  }
</script>

<Panes id="coda" listWidth={250} inspectorWidth={270}>
  {#snippet list()}
    <RecordList
      {desk}
      label={words.law}
      value={({ q0 }) => q0}
      details={[{ label: words.exponent, value: ({ exponent }) => exponent }]}
    >
      {#snippet cell({ q0, exponent })}
        <span>{formatNumber(q0, 0)} f<sup>{formatNumber(exponent, 2)}</sup></span>
      {/snippet}
    </RecordList>
  {/snippet}

  <Toolbar>
    <Tabs
      label={words.view}
      options={VIEWS}
      bind:value={() => view, (next) => (chosenView.value = next)}
    />
  </Toolbar>
  {#if view === 'left-out'}
    <LeftOut rows={leftOut.value ?? []} />
  {:else if view === 'record'}
    {#if record && measured}
      <RecordView {record} {measured} {settings} {windowS} />
    {:else if opened.problem}
      <Notice problems={[opened.problem]} kind="danger" />
    {:else if listing.value && !desk.row}
      <NothingYet hasRecords={false} />
    {/if}
  {:else if paths.length > 0}
    <StudyView {view} {paths} {windowsS} {windowS} {choice} onselect={select} onopen={open} />
  {:else if study.value}
    <NothingYet hasRecords={desk.rows.length > 0} />
  {/if}

  {#snippet inspector()}
    {#if view !== 'left-out'}
      <Section title={isStudy ? words.study : words.thisRecord}>
        <StudyChoice
          {windowsS}
          {bandsHz}
          bind:windowS={() => windowS, (next) => (wantedWindowS.value = next)}
          choice={isStudy ? choice : null}
          onchange={(change) => (wanted.value = { ...wanted.value, ...change })}
        />
        <div class="law">
          <Readout label={words.q0} value={law?.q0} error={law?.q0Error} decimals={0} large />
          <Readout label={words.exponent} value={law?.exponent} error={law?.exponentError} large />
        </div>
        <Readout
          label={words.usedFits}
          value={bands.reduce((total, { count }) => total + count, 0)}
          decimals={0}
        />
        <ProblemList problems={selectionNotes(bands)} kind="warning" />
      </Section>
    {/if}
    {#if listing.value}<CodaSettings {settings} />{/if}
  {/snippet}
</Panes>

<style>
  .law {
    display: grid;
    grid-template-columns: 1fr 1fr;
    padding-top: 4px;
  }
</style>
