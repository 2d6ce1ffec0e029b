<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import { Figure, Plot } from '#page/plots/index';
  import {
    colours,
    figureState,
    formatNumber,
    formatSignificant,
    selection,
  } from '#page/state/index';
  import { EmptyState, ProblemList, Select, Spacer, Switch, Tabs, Toolbar } from '#page/ui/index';
  import { words } from './messages';
  import type { Result } from './placed';

  const { families }: { families: Result['families'] } = $props();

  const WAVES = (['P', 'S'] as const).map((value) => ({ value, label: verbatim(value) }));
  const MOST_NAMED = 7;

  let wanted = $state(1);
  let station = $state<string>();
  let wave = $state<'P' | 'S'>('P');
  let isApart = $state(false);
  figureState(
    'families.wanted',
    () => wanted,
    (value) => (wanted = value),
  );
  figureState(
    'families.station',
    () => station,
    (value) => (station = value),
  );
  figureState(
    'families.wave',
    () => wave,
    (value) => (wave = value),
  );
  figureState(
    'families.isApart',
    () => isApart,
    (value) => (isApart = value),
  );

  const family = $derived(wanted <= families.length ? wanted : 1);
  const found = live('relocation.family', () =>
    families.length > 0 ? { family, station, wave } : null,
  );
  const overlay = $derived(found.value?.overlay);
  const series = $derived(
    (overlay?.traces ?? []).map(({ event, startS, samples, coefficient }, at, { length }) => {
      const isChosen = event === selection.eventId;
      const usual = length > MOST_NAMED ? colours().muted : colours().series[at];
      return {
        label: verbatim(`${event} (${formatNumber(coefficient, 2)})`),
        kind: 'line' as const,
        colour: isChosen && length > MOST_NAMED ? colours().accent : usual,
        width: isChosen ? 2.5 : 1,
        inLegend: isChosen || length <= MOST_NAMED,
        points: samples.map((value, sample) => ({
          x: startS + sample / overlay!.rateHz,
          y: value + (isApart ? at : 0),
          key: event,
        })),
      };
    }),
  );
</script>

{#if families.length === 0}
  <EmptyState icon={AudioWaveform} title={words.noFamilies} hint={words.noFamiliesHint} />
{:else}
  <Toolbar>
    <Select
      inline
      label={words.family}
      options={families.map(({ number, count, coefficient }) => ({
        value: number,
        label: words.familyOf(number, count, formatNumber(coefficient, 2)),
      }))}
      bind:value={() => family, (number) => (wanted = number)}
    />
    {#if found.value?.station}
      <Select
        inline
        label={words.station}
        options={found.value.stations.map((value) => ({ value, label: verbatim(value) }))}
        value={found.value.station}
        onchange={(code) => (station = code)}
      />
    {/if}
    <Tabs label={words.wave} options={WAVES} bind:value={wave} />
    <Spacer />
    <Switch inline label={words.apart} bind:value={isApart} />
  </Toolbar>
  {#if found.problem}
    <div class="padded"><ProblemList problems={[found.problem]} /></div>
  {:else if overlay}
    {@const band = [overlay.lowHz, overlay.highHz].map((hz) => formatSignificant(hz, 2)).join('–')}
    <Figure
      id="family-waveforms"
      title={verbatim(`${overlay.channel}, ${band} Hz`)}
      notes={[words.ofFamily(family, series.length, wave)]}
    >
      <Plot
        x={{ label: words.afterOnset, unit: 's' }}
        y={{ label: words.amplitude }}
        {series}
        onpick={({ key }) => (selection.eventId = String(key))}
      />
    </Figure>
  {:else if found.value}
    <EmptyState icon={AudioWaveform} title={words.noWaveforms} />
  {/if}
{/if}
