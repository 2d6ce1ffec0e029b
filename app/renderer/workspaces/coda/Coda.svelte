<script lang="ts">
  import { centreHz } from '#campaign/event-records/method/band';
  import { live } from '#page/api/live.svelte';
  import LeftOut from '#page/measuring/LeftOut.svelte';
  import NothingYet from '#page/measuring/NothingYet.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import RecordList from '#page/measuring/RecordList.svelte';
  import { eventRecordOf, RecordDesk } from '#page/measuring/record-desk.svelte';
  import { noteFigures } from '#page/plots/index';
  import { formatNumber, goTo, kept } from '#page/state/index';
  import { Panes, Section, Tabs, Toolbar } from '#page/ui/index';
  import { decaysOf } from '#studies/coda/method/band-means';
  import { measureCoda } from '#studies/coda/method/measure';
  import { DEFAULT_AVERAGING, DEFAULT_CODA_SETTINGS } from '#studies/coda/method/settings';
  import { bandDecays, windowsOf, type Choice, type StudyPath } from '#studies/coda/method/study';
  import CodaSettings from './CodaSettings.svelte';
  import RecordView from './RecordView.svelte';
  import StudyChoice from './StudyChoice.svelte';
  import StudySummary from './StudySummary.svelte';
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
  const averaging = $derived(listing.value?.averaging ?? DEFAULT_AVERAGING);
  const own = $derived(desk.own(opened.value));
  const record = $derived(own && eventRecordOf(own));
  const measured = $derived(record && measureCoda(record, settings));
  const paths = $derived((isStudy && study.value) || []);
  const hasBands = $derived(paths.some(({ source }) => source.kind === 'record'));
  const stored = $derived(paths.flatMap(({ fits }) => fits));

  const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const windowsS = $derived(sorted([...settings.windowsS, ...windowsOf(paths)]));
  const windowS = $derived.by(() => {
    if (windowsS.includes(wantedWindowS.value)) return wantedWindowS.value;
    // Few outlines and tables reach the longer windows.
    return (hasBands ? undefined : windowsOf(paths).at(0)) ?? Math.max(...settings.windowsS);
  });
  const bandsHz = $derived(
    sorted([
      ...settings.bands.map(centreHz),
      ...stored.flatMap(({ frequencyHz }) => frequencyHz ?? []),
    ]),
  );
  const choice: Choice = $derived({
    averaging,
    quantity:
      (hasBands ? wanted.value.quantity : 'qOverF') ??
      (paths.some(({ source }) => source.kind !== 'record') ? 'qOverF' : 'q'),
    frequencyHz:
      bandsHz.find((hz) => hz === wanted.value.frequencyHz) ?? bandsHz[bandsHz.length >> 1],
    isWholeOnly: wanted.value.isWholeOnly ?? false,
  });
  const decays = $derived.by(() => {
    if (!isStudy) return measured ? decaysOf(measured, windowS) : [];
    return hasBands ? bandDecays(paths, windowS, choice.isWholeOnly) : null;
  });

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
    else if (path.source.kind === 'envelope')
      goTo('paper', { sheetId: path.source.sheetId, envelopeId: path.source.envelopeId });
  }

  noteFigures(() => (view === 'record' ? desk.notes : []));
</script>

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

<!-- Envelopes and tables alone leave the list empty, unless its button has work. -->
<Panes
  id="coda"
  list={desk.rows.length > 0 || desk.due || !listing.value ? list : undefined}
  listWidth={250}
  inspectorWidth={270}
>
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
      <RecordView {record} {measured} {settings} {averaging} {windowS} />
    {:else if opened.problem}
      <Notice problems={[opened.problem]} kind="danger" />
    {:else if listing.value && !desk.row}
      <NothingYet hasRecords={false} />
    {/if}
  {:else if paths.length > 0}
    <StudyView
      {view}
      {paths}
      {settings}
      {windowsS}
      {windowS}
      {choice}
      onselect={select}
      onopen={open}
    />
  {:else if study.value}
    <NothingYet hasRecords={desk.rows.length > 0} />
  {/if}

  {#snippet inspector()}
    {#if view !== 'left-out'}
      <Section title={isStudy ? words.study : words.thisRecord}>
        <StudyChoice
          {windowsS}
          bandsHz={hasBands ? bandsHz : []}
          bind:windowS={() => windowS, (next) => (wantedWindowS.value = next)}
          choice={isStudy ? choice : null}
          onchange={(change) => (wanted.value = { ...wanted.value, ...change })}
        />
        <StudySummary {isStudy} {decays} {paths} {windowS} {averaging} />
      </Section>
    {/if}
    {#if listing.value}<CodaSettings {settings} hasRecords={desk.rows.length > 0} />{/if}
  {/snippet}
</Panes>
