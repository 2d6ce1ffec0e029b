<script lang="ts">
  import { INTERFACES } from '#core/sp-reading';
  import { joinTexts, verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { editable, formatNumber, formatSignificant } from '#page/state/index';
  import { Badge, NumberField, ProblemList, Readout, Section } from '#page/ui/index';
  import { interfaceNames, Q_CASES } from '#studies/crust/figures/messages';
  import { VP_CHANGE_KM_S, VP_VS_CHANGE } from '#studies/crust/method/appraisal';
  import type { QsEstimate } from '#studies/crust/method/attenuation';
  import type { ReviewedStation } from '#studies/crust/method/review';
  import { resultWords as words } from './messages';

  const { station }: { station: ReviewedStation } = $props();

  const cases = $derived(Q_CASES.map(({ name, label }) => ({ label, ...station[name] })));
  const stored = $derived({ held: station.held });
  const edited = editable(
    () => stored,
    (whole) => call('crust.editStation', { station: station.station, ...whole }),
    () => station.station,
  );
  const { held } = $derived(edited.value);
  const DEPTH = { unit: 'km', min: 1, max: 150, step: 1, nullable: true, hint: words.heldHint };
  const refusals = $derived([
    ...new Map(cases.flatMap(({ problem }) => (problem ? [[problem.code, problem]] : []))).values(),
  ]);
  const spreads = $derived(
    cases.flatMap(({ value }) => (value ? `${Math.round(100 * value.spread)}%` : [])),
  );

  const signed = (km: number): string => (km > 0 ? '+' : '') + formatNumber(km, 2);

  /** Two figures are all that it deserves. */
  function roughly({ qs, range: [low, high] }: QsEstimate): string {
    return `≈ ${formatSignificant(qs, 2)} (${formatSignificant(low ?? 0, 2)}, ${high === null ? '∞' : formatSignificant(high, 2)})`;
  }
</script>

{#each INTERFACES as kind (kind)}
  {@const estimate = station[kind]?.estimate}
  {#if estimate}
    <Section title={joinTexts([interfaceNames[kind], verbatim(station.station)], ' · ')}>
      {#if estimate.value}
        {@const { depthKm, errorKm, rangeKm, rmsS, count, vpShiftKm, vpVsShiftKm } = estimate.value}
        <Readout
          large
          label={words.depthOf[kind]}
          hint={words.depthHint}
          value={depthKm}
          error={errorKm}
          decimals={1}
          unit="km"
        />
        <Readout
          label={words.interval}
          value={rangeKm.map((km) => formatNumber(km, 1)).join(' – ')}
          unit="km"
        />
        <Readout label={words.rmsOf(count)} value={rmsS} decimals={3} unit="s" />
        <Readout label={words.vpShift(VP_CHANGE_KM_S)} value={signed(vpShiftKm)} unit="km" />
        <Readout label={words.vpVsShift(VP_VS_CHANGE)} value={signed(vpVsShiftKm)} unit="km" />
      {:else}
        <ProblemList kind="warning" problems={[estimate.problem]} />
      {/if}
    </Section>
  {/if}
{/each}
<Section title={words.quality}>
  {#snippet actions()}<Badge kind="neutral" label={words.rough} />{/snippet}
  {#each cases as { label, value }, index (index)}
    {#if value}<Readout {label} hint={words.qHint} value={roughly(value)} />{/if}
  {/each}
  {#if spreads.length > 0}<Readout label={words.spread} value={spreads.join(', ')} />{/if}
  <NumberField
    {...DEPTH}
    label={words.heldMoho}
    placeholder={words.asFitted}
    value={held?.mohoKm ?? null}
    onchange={(mohoKm) =>
      edited.change({
        held: mohoKm === null ? null : { mohoKm, conradKm: held?.conradKm ?? null },
      })}
  />
  {#if held}
    <NumberField
      {...DEPTH}
      label={words.heldConrad}
      placeholder={words.noConrad}
      value={held.conradKm}
      onchange={(conradKm) => edited.change({ held: { mohoKm: held.mohoKm, conradKm } })}
    />
  {/if}
  <ProblemList kind="warning" problems={refusals} />
</Section>
