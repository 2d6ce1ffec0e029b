<script lang="ts">
  import { auxiliaryPlane, axesOf, type Axis } from '#core/double-couple';
  import { groupBy } from '#core/lists';
  import { eventNamed } from '#core/terms';
  import { verbatim } from '#core/text';
  import { formatNumber, goTo, selection } from '#page/state/index';
  import { Badge, DataTable, ProblemList, Readout, Section, type Column } from '#page/ui/index';
  import { planeLabel } from '#studies/mechanisms/figures/balls';
  import { words } from './messages';
  import type { ShownSphere } from './types';

  const { sphere, name }: { sphere: ShownSphere; name?: string } = $props();

  const { solution } = $derived(sphere);
  const degrees = (...angles: number[]): string =>
    angles.map((angle) => `${formatNumber(angle, 0)}°`).join(', ');
  const axisLabel = ({ trendDeg, plungeDeg }: Axis): string => degrees(trendDeg, plungeDeg);

  const judged = $derived(sphere.rays.filter(({ agrees }) => agrees !== null));
  const stations = $derived(
    [...groupBy(judged, ({ station }) => station)].map(([code, own]) => ({
      code,
      count: own.length,
      percent: (100 * own.filter(({ agrees }) => agrees).length) / own.length,
    })),
  );
  const columns: Column<(typeof stations)[number]>[] = [
    { id: 'station', label: words.station, value: ({ code }) => code },
    { id: 'count', label: words.count, value: ({ count }) => count, decimals: 0, width: 44 },
    {
      id: 'agrees',
      label: words.agrees,
      unit: '%',
      value: (one) => one.percent,
      decimals: 0,
      width: 88,
    },
  ];
</script>

<Section title={name === undefined ? eventNamed(sphere.id) : verbatim(name)}>
  {#snippet actions()}{#if solution}<Badge quality={solution.quality} />{/if}{/snippet}
  <ProblemList problems={sphere.problems} kind="warning" />
  {#if solution}
    {@const { p, t } = axesOf(solution)}
    <Readout label={words.strike} value={solution.strikeDeg} unit="°" decimals={0} />
    <Readout label={words.dip} value={solution.dipDeg} unit="°" decimals={0} />
    <Readout label={words.rake} value={solution.rakeDeg} unit="°" decimals={0} />
    <Readout label={words.planeError} value={solution.errorDeg} unit="°" decimals={0} />
    <Readout label={words.auxiliary} value={planeLabel(auxiliaryPlane(solution))} />
    {#if solution.second}<Readout label={words.second} value={planeLabel(solution.second)} />{/if}
    <Readout label={words.pAxis} hint={words.axisHint} value={axisLabel(p)} />
    <Readout label={words.tAxis} hint={words.axisHint} value={axisLabel(t)} />
    <Readout label={words.polarities} value={solution.polarities} decimals={0} />
    <Readout label={words.wrong} value={solution.wrongPolarities} decimals={0} />
    {#if solution.ratios > 0}<Readout
        label={words.ratios}
        value={solution.ratios}
        decimals={0}
      />{/if}
    <Readout label={words.misfit} value={solution.misfit} decimals={2} />
    <Readout label={words.distribution} value={solution.distribution} decimals={2} />
    <Readout label={words.share} value={100 * solution.share} unit="%" decimals={0} />
    <Readout label={words.gaps} value={degrees(solution.azimuthGapDeg, solution.takeoffGapDeg)} />
  {/if}
</Section>
{#if sphere.of === 'composite' && solution}
  <Section title={words.agreement}>
    <DataTable
      fit
      label={words.agreement}
      rows={stations}
      {columns}
      keyOf={({ code }) => code}
      sort={{ id: 'agrees', descending: false }}
      bind:selected={selection.stationCode}
      onopen={() => goTo('locate', { view: 'network' })}
    />
  </Section>
{/if}
