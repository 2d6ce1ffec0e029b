<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { formatNumber, useActions } from '#page/state/index';
  import { Badge, Checkbox, IconButton, NumberField, Readout, Section } from '#page/ui/index';
  import type { Units } from '#studies/source/figures/plots';
  import { pathQ } from '#studies/source/method/measure';
  import SizeReadouts from './SizeReadouts.svelte';
  import { words } from './messages';
  import type { SpectrumEditor } from './spectrum-editor.svelte';

  const { editor, units }: { editor: SpectrumEditor; units: Units } = $props();

  const NM_PER_M = 1e9;
  const estimate = $derived(editor.estimate);
  const refit = {
    label: words.fitAgain,
    icon: RotateCcw,
    keys: 'F',
    run: () => editor.store({ model: null }),
  };
  useActions(words.source, [
    { ...refit, enabled: () => !!estimate?.isByHand },
    {
      label: words.toggleExcluded,
      keys: 'X',
      run: () => editor.store({ isExcluded: !editor.isExcluded }),
      enabled: () => !!estimate,
    },
  ]);

  const plusMinus = (error: number, decimals: number, unit: string): string =>
    `± ${formatNumber(error, decimals)} ${unit}`;
</script>

<Section title={words.thisSpectrum}>
  {#snippet actions()}
    {#if estimate?.isByHand}<Badge kind="neutral" label={words.byHand} /><IconButton
        {...refit}
      />{/if}
  {/snippet}
  {#if estimate}
    <SizeReadouts size={estimate} mwError={estimate.mwError} {units} />
    <Readout label={words.fitIndex} hint={words.fitIndexHint} value={estimate.fitIndex} />
    <Readout
      label={words.unsmoothed}
      hint={words.unsmoothedHint}
      value={estimate.unsmoothedFitIndex ?? null}
    />
    <NumberField
      label={words.plateau}
      unit="nm·s"
      min={1e-9}
      max={1e12}
      value={Number((estimate.plateauMS * NM_PER_M).toPrecision(4))}
      onchange={(value) => editor.keep({ plateauMS: value / NM_PER_M })}
    />
    <NumberField
      label={words.corner}
      unit="Hz"
      min={0.001}
      max={1e4}
      decimals={2}
      step={0.1}
      value={estimate.cornerHz}
      onchange={(cornerHz) => editor.keep({ cornerHz })}
    />
    <NumberField
      label={editor.fit?.correction.attenuation ? words.kappa : words.tStar}
      unit="s"
      min={0}
      max={2}
      decimals={4}
      step={0.001}
      value={estimate.tStarS}
      onchange={(tStarS) => editor.keep({ tStarS })}
    />
    {#if estimate.cornerErrorHz !== null}
      <Readout
        label={words.error}
        value={[
          plusMinus(estimate.cornerErrorHz, 2, 'Hz'),
          ...(estimate.tStarErrorS === null ? [] : [plusMinus(estimate.tStarErrorS, 4, 's')]),
        ].join(', ')}
      />
    {/if}
    {#if estimate.cornerRangeHz}
      <Readout
        label={words.cornerRange}
        hint={words.cornerRangeHint}
        value={estimate.cornerRangeHz.map((hz) => formatNumber(hz, 1)).join(' – ')}
        unit="Hz"
      />
    {/if}
    {#if editor.alone}
      <Readout
        label={words.alone}
        hint={words.aloneHint}
        value={`${formatNumber(editor.alone.cornerHz, 2)} Hz, ${formatNumber(editor.alone.tStarS, 4)} s`}
      />
    {/if}
    {#if editor.fit && !editor.fit.correction.attenuation}
      <Readout
        label={words.pathQ}
        hint={words.pathQHint}
        value={pathQ(editor.fit.correction, estimate.tStarS, editor.settings)}
        decimals={0}
      />
    {/if}
    <Checkbox
      label={words.inMeans}
      value={!editor.isExcluded}
      onchange={(isUsed) => editor.store({ isExcluded: !isUsed })}
    />
  {/if}
</Section>
