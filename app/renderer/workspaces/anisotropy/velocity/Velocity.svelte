<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import type { Snippet } from 'svelte';
  import { SIGNIFICANCE } from '#campaign/event-records/method/groups';
  import { sum } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { common } from '#page/messages/common';
  import { markFiguresStale } from '#page/plots/index';
  import { editable, kept, selection, staleResults } from '#page/state/index';
  import {
    Checkbox,
    DataTable,
    EmptyState,
    Panes,
    ProblemList,
    Readout,
    Section,
    Select,
    Spacer,
    Tabs,
    Toolbar,
    type Column,
  } from '#page/ui/index';
  import { incidenceAxes } from '#studies/anisotropy/figures/words';
  import {
    fitBackus,
    mainHeadWaves,
    meanVelocityKmS,
    velocityClasses,
    type ClassedBy,
  } from '#studies/anisotropy/method/azimuthal-velocity';
  import {
    DEFAULT_VELOCITY_CHOICES,
    sectorsByIncidence,
    withIncidence,
    type VelocityChoices,
  } from '#studies/anisotropy/method/sectors';
  import { problems, words } from '../messages';
  import ChoiceFields from './ChoiceFields.svelte';
  import ClassTables from './ClassTables.svelte';
  import SectorsView from './SectorsView.svelte';
  import VelocityPlots from './VelocityPlots.svelte';

  const { tabs }: { tabs: Snippet } = $props();

  const PARTS = [
    { value: 'plots', label: words.plots },
    { value: 'sectors', label: words.sectors },
    { value: 'classes', label: words.classes },
  ] as const;
  const CLASSES = [
    { value: 'backAzimuthDeg', label: words.sector },
    { value: 'incidenceDeg', label: words.incidence },
    { value: 'depthKm', label: words.depth },
  ] as const;
  const columns: Column<string>[] = [
    { id: 'station', label: words.station, value: (code) => code },
  ];

  const part = kept<(typeof PARTS)[number]['value']>('velocity.part', 'plots');
  const unreported = kept<VelocityChoices>('velocity.choices', DEFAULT_VELOCITY_CHOICES);
  const isHeadOnly = kept('velocity.isHeadOnly', false);
  const by = kept<ClassedBy>('velocity.by', 'backAzimuthDeg');

  const stations = live('stations.list', () => ({}));
  const codes = $derived([...new Set(stations.value?.map(({ code }) => code))]);
  const station = $derived(codes.find((code) => code === selection.stationCode) ?? codes[0]);
  const reported = live('velocity.reported', () => ({}));
  const stored = $derived(reported.value?.find(({ id }) => id === station)?.choices);
  const edited = editable(
    () => stored ?? unreported.value,
    async (whole) => (stored ? report(whole) : (unreported.value = whole)),
    () => station,
  );
  const choices = $derived(edited.value);
  const { wave, maxErrorKm, incidenceBy } = $derived(choices);
  const found = live('velocity.passages', () =>
    station && reported.value ? { station, wave, maxErrorKm } : null,
  );
  const all = $derived(withIncidence(found.value ?? [], incidenceBy));
  const refracted = $derived(mainHeadWaves(all));
  const passages = $derived(isHeadOnly.value ? refracted : all);
  const classes = $derived(sectorsByIncidence(passages, choices.edgesDeg));
  const classedCount = $derived(
    sum(classes.flatMap(({ sectors }) => sectors.map(({ count }) => count))),
  );
  const points = $derived(
    passages.map((each) => ({
      azimuthDeg: each.backAzimuthDeg,
      velocityKmS: (isHeadOnly.value && each.headWaveKmS) || meanVelocityKmS(each),
    })),
  );
  const heads = $derived(
    refracted.flatMap(({ backAzimuthDeg: azimuthDeg, headWaveKmS: velocityKmS }) =>
      velocityKmS === null ? [] : [{ azimuthDeg, velocityKmS }],
    ),
  );
  const backus = $derived(fitBackus(heads));
  const isSignificant = $derived(!!backus && backus.p < SIGNIFICANCE);
  const caveat = $derived(isSignificant ? problems.maybeStructure : problems.noAnisotropy);
  const staleCount = $derived(
    passages.filter(({ event }) => staleResults.has('origins', event)).length,
  );

  function report(wanted: VelocityChoices | null): Promise<unknown> {
    if (!wanted) unreported.value = choices;
    return call('velocity.report', { station, choices: wanted });
  }

  markFiguresStale(() => staleCount > 0);
</script>

<Panes id="anisotropy" listWidth={250} inspectorWidth={270}>
  {#snippet list()}
    <DataTable
      label={words.stations}
      rows={codes}
      {columns}
      keyOf={(code) => code}
      bind:selected={() => station, (code) => (selection.stationCode = code ?? null)}
    />
  {/snippet}

  {@render tabs()}
  <Toolbar>
    <Tabs label={words.velocity} options={PARTS} bind:value={part.value} kind="underline" />
    <Spacer />
    {#if part.value === 'classes'}<Select
        label={words.classBy}
        options={CLASSES}
        bind:value={by.value}
        inline
      />{/if}
  </Toolbar>
  <Notice problems={staleCount > 0 ? [common.staleOrigins(staleCount)] : []} />
  {#if found.problem}
    <Notice problems={[found.problem]} kind="danger" />
  {:else if passages.length === 0}
    {#if reported.value && !found.isLoading}<EmptyState
        icon={Compass}
        title={words.noPassages}
        hint={words.noPassagesHint}
      />{/if}
  {:else if part.value === 'plots'}
    <VelocityPlots
      {passages}
      {points}
      {choices}
      notes={[`${station}, ${wave}`, `n = ${passages.length}`]}
      backus={isHeadOnly.value ? backus : null}
    />
  {:else if part.value === 'sectors'}
    <SectorsView
      {classes}
      notes={[`${station}, ${wave}`, `n = ${classedCount}`, incidenceAxes[incidenceBy]]}
    />
  {:else}
    <ClassTables
      classes={velocityClasses(passages, by.value)}
      unit={by.value === 'depthKm' ? ' km' : '°'}
    />
  {/if}

  {#snippet inspector()}
    <Section title={words.selection}>
      <ChoiceFields {choices} onchange={edited.change} />
      <Checkbox label={words.headWavesOnly} bind:value={isHeadOnly.value} />
      <Readout label={words.events} value={passages.length} decimals={0} />
      <Readout label={words.inClasses} value={classedCount} decimals={0} />
      <Checkbox
        label={words.inReport}
        hint={words.inReportHint}
        disabled={!station}
        value={!!stored}
        onchange={(isIn) => report(isIn ? choices : null)}
      />
    </Section>
    <Section title={words.backus}>
      <Readout label={words.headWaves} value={heads.length} decimals={0} />
      <Readout label={words.refractor} value={refracted[0]?.refractorKmS} unit="km/s" />
      {#if backus}
        {#if isSignificant}
          <Readout label={words.fastDirection} value={backus.fastDeg} decimals={0} unit="°" large />
          <Readout label={words.strength} value={backus.anisotropyPercent} decimals={1} unit="%" />
        {/if}
        <Readout label={words.p} value={backus.p} decimals={3} />
        {#each backus.coefficients as value, index (index)}
          <Readout
            label={verbatim('ABCDE'[index])}
            {value}
            error={backus.errors[index]}
            unit="km²/s²"
          />
        {/each}
        <Readout label={words.misfit} value={backus.rmsKmS} decimals={3} unit="km/s" />
      {/if}
      <ProblemList problems={[backus ? caveat : problems.fewAzimuths]} kind="warning" />
    </Section>
  {/snippet}
</Panes>
