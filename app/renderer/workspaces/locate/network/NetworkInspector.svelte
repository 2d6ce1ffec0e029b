<script lang="ts">
  import { words } from '#page/messages/locate/network';
  import { t } from '#page/state/index';
  import { NumberField, Section } from '#page/ui/index';
  import type { Setup } from '../types';
  import type { NetworkDesk } from './desk.svelte';
  import DurationFormula from './DurationFormula.svelte';
  import Periods from './Periods.svelte';

  const { desk, setup }: { desk: NetworkDesk; setup: Setup } = $props();

  const page = $derived(desk.overview.value?.page);
  const depth = { unit: 'km', nullable: true, placeholder: words.any };
</script>

<div class="fill scroll">
  {#if desk.part.value === 'magnitudes'}
    <DurationFormula {desk} {setup} />
  {:else if desk.part.value === 'times'}
    <Section title={words.times}>
      <NumberField {...depth} label={words.depthFrom} bind:value={desk.fromKm.value} />
      <NumberField {...depth} label={words.depthTo} bind:value={desk.toKm.value} />
      <NumberField
        label={words.reduce}
        unit="km/s"
        above={0}
        step={0.5}
        nullable
        placeholder={words.none}
        bind:value={desk.reducingKmS.value}
      />
      <p class="muted">{t(words.timesHint)}</p>
    </Section>
  {:else if page}
    <Periods {page} isBehind={desk.overview.isLoading} />
  {/if}
</div>
