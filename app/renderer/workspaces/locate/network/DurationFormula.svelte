<script lang="ts">
  import { extent, roundTo } from '#core/statistics';
  import { terms } from '#core/terms';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { words as inspector } from '#page/messages/locate/inspector';
  import { words } from '#page/messages/locate/network';
  import { formatNumber, t } from '#page/state/index';
  import { Button, Checkbox, Readout, Section, Select } from '#page/ui/index';
  import type { Setup } from '../types';
  import type { NetworkDesk } from './desk.svelte';

  const { desk, setup }: { desk: NetworkDesk; setup: Setup } = $props();

  const DECIMALS = { a: 3, b: 3, c: 5 };
  const KEYS = ['a', 'b', 'c'] as const;
  const REFERENCES = (['ML', 'Mw'] as const).map((value) => ({ value, label: verbatim(value) }));
  const fit = $derived(desk.fit.value);
  const inUse = $derived(setup.settings.durationScale);
  const offered = $derived.by(() => {
    if (!fit) return null;
    const [a, b, c] = KEYS.map((key) => roundTo(fit.scale[key], DECIMALS[key]));
    const terms = fit.terms.map(({ station, term }) => ({ station, term: roundTo(term, 2) }));
    return { scale: { a, b, c }, terms };
  });
  const isInUse = $derived(
    !!offered &&
      KEYS.every((key) => offered.scale[key] === inUse[key]) &&
      setup.stations.every(
        ({ code, magnitudeCorrection = 0 }) =>
          magnitudeCorrection === (offered.terms.find((one) => one.station === code)?.term ?? 0),
      ),
  );
</script>

<Section title={words.formula}>
  <p>Mc = a + b log T + c D + s<br /><small class="muted">{t(inspector.durationTerms)}</small></p>
  <Select label={words.fitTo} options={REFERENCES} bind:value={desk.fitTo.value} />
  <Checkbox label={words.holdC} hint={words.holdCHint} bind:value={desk.holdsDistanceTerm.value} />
  {#if fit && offered}
    {@const range = extent(fit.events.map(({ reference }) => reference))}
    {#each KEYS as key (key)}
      <Readout
        label={verbatim(key)}
        value={fit.scale[key]}
        error={key === 'c' && desk.holdsDistanceTerm.value ? null : fit.errors[key]}
        decimals={DECIMALS[key]}
      />
    {/each}
    <Readout label={terms.events} value={fit.events.length} decimals={0} />
    <Readout
      label={words.range(desk.fitTo.value)}
      value={range.map((end) => formatNumber(end, 1)).join(' – ')}
    />
    <Readout label={words.rmsBefore} value={fit.rmsBefore} />
    <Readout label={words.rmsAfter} hint={words.rmsAfterHint} value={fit.rmsAfter} />
    <Button
      label={isInUse ? words.isInUse : words.useFit}
      disabled={isInUse || desk.fit.isLoading}
      run={() => call('magnitudes.setDurationScale', offered)}
    />
    <p class="muted">{t(words.useHint)}</p>
  {/if}
  {#if setup.stations.some(({ magnitudeCorrection }) => magnitudeCorrection)}
    <Button
      label={words.clearTerms}
      run={() => call('magnitudes.setDurationScale', { scale: inUse })}
    />
  {/if}
</Section>
