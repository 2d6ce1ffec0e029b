<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import type { Snippet } from 'svelte';
  import { SIGNIFICANCE } from '#campaign/event-records/method/groups';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import { common } from '#page/messages/common';
  import { markFiguresStale } from '#page/plots/index';
  import { kept, selection, staleResults } from '#page/state/index';
  import {
    Checkbox,
    DataTable,
    EmptyState,
    NumberField,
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
  import {
    fitBackus,
    mainHeadWaves,
    meanVelocityKmS,
    velocityClasses,
    type ClassedBy,
  } from '#studies/anisotropy/method/azimuthal-velocity';
  import { problems, words } from '../messages';
  import ClassTables from './ClassTables.svelte';
  import VelocityPlots from './VelocityPlots.svelte';

  const { tabs }: { tabs: Snippet } = $props();

  const WAVES = (['P', 'S'] as const).map((value) => ({ value, label: verbatim(value) }));
  const PARTS = [
    { value: 'plots', label: words.plots },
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

  const part = kept<'plots' | 'classes'>('velocity.part', 'plots');
  const wave = kept<'P' | 'S'>('velocity.wave', 'P');
  const maxErrorKm = kept<number | null>('velocity.maxErrorKm', 2);
  const isHeadOnly = kept('velocity.isHeadOnly', false);
  const by = kept<ClassedBy>('velocity.by', 'backAzimuthDeg');

  const stations = live('stations.list', () => ({}));
  const codes = $derived([...new Set(stations.value?.map(({ code }) => code))]);
  const station = $derived(codes.find((code) => code === selection.stationCode) ?? codes[0]);
  const found = live('velocity.passages', () =>
    station ? { station, wave: wave.value, maxErrorKm: maxErrorKm.value } : null,
  );
  const refracted = $derived(mainHeadWaves(found.value ?? []));
  const passages = $derived(isHeadOnly.value ? refracted : (found.value ?? []));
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
    {#if !found.isLoading}<EmptyState
        icon={Compass}
        title={words.noPassages}
        hint={words.noPassagesHint}
      />{/if}
  {:else if part.value === 'plots'}
    <VelocityPlots {passages} {points} backus={isHeadOnly.value ? backus : null} />
  {:else}
    <ClassTables
      classes={velocityClasses(passages, by.value)}
      unit={by.value === 'depthKm' ? ' km' : '°'}
    />
  {/if}

  {#snippet inspector()}
    <Section title={words.selection}>
      <Select label={words.wave} options={WAVES} bind:value={wave.value} />
      <NumberField
        label={words.maxError}
        unit="km"
        above={0}
        nullable
        placeholder={words.noLimit}
        bind:value={maxErrorKm.value}
      />
      <Checkbox label={words.headWavesOnly} bind:value={isHeadOnly.value} />
      <Readout label={words.events} value={passages.length} decimals={0} />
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
