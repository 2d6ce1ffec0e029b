<script lang="ts">
  import { summariseGroup } from '#core/student-t';
  import { verbatim } from '#core/text';
  import { Checkbox, Readout, Section, Select } from '#page/ui/index';
  import { axialMean, leadingSector } from '#studies/anisotropy/method/axial';
  import { words } from '../messages';
  import type { Sample } from './sample.svelte';

  const { sample }: { sample: Sample } = $props();

  const direction = $derived(axialMean(sample.splits.map(({ answer }) => answer.fastDeg)));
  const leading = $derived(leadingSector(sample.splits.map(({ answer }) => answer.fastDeg)));
  const delay = $derived(summariseGroup(sample.splits.map(({ answer }) => 1000 * answer.delayS)));
  const options = $derived([
    { value: null, label: words.allStations },
    ...[...new Set(sample.measured.map(({ station }) => station))]
      .sort()
      .map((value) => ({ value, label: verbatim(value) })),
  ]);
</script>

<Section title={words.summary}>
  <Select
    label={words.station}
    {options}
    bind:value={() => sample.station, (code) => (sample.wantedStation.value = code)}
  />
  <Checkbox label={words.steepOnly} bind:value={sample.isSteepOnly.value} />
  <Readout
    label={words.fastDirection}
    value={direction?.meanDeg}
    error={direction?.spreadDeg}
    decimals={0}
    unit="°"
    large
  />
  <Readout
    label={words.delay}
    value={delay?.mean}
    error={delay?.deviation}
    decimals={1}
    unit="ms"
    large
  />
  {#if leading}
    <Readout label={words.leadingSector} value={`${leading.fromDeg}–${leading.toDeg}`} unit="°" />
    <Readout label={words.leadingShare} value={100 * leading.share} decimals={0} unit="%" />
    <Readout label={words.leadingMean} value={leading.meanDeg} decimals={0} unit="°" />
  {/if}
  <Readout label={words.selected} value={`${sample.splits.length} / ${sample.rows.length}`} />
  <Readout
    label={words.nulls}
    value={sample.selected.filter(({ answer }) => !answer).length}
    decimals={0}
  />
</Section>
