<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { pickKey } from '#campaign/records/method/same-pick';
  import { words } from '#page/messages/records/event';
  import { readingMarker } from '#page/plots/waveform/index';
  import { formatTime, selection } from '#page/state/index';
  import { Button, IconButton, Section } from '#page/ui/index';
  import type { EventSensor } from '../types';
  import { nearestFirst } from './markers';
  import type { Picker } from './picker.svelte';

  const { picker, sensors }: { picker: Picker; sensors: EventSensor[] } = $props();
</script>

<Section title={words.proposals(picker.proposals.length)}>
  <ul class="scroll">
    {#each nearestFirst(picker.proposals, sensors) as pick (pickKey(pick))}
      <li class="row">
        <button
          type="button"
          class="row fill"
          onclick={() => (selection.stationCode = pick.station)}
        >
          <b class="clipped">{pick.station}</b>
          <span class="fill">{readingMarker('', pick).label}</span>
          <span class="muted">{formatTime(pick.timeUs).slice(14)}</span>
        </button>
        <IconButton
          label={words.accept(pick.phase, pick.station)}
          icon={Check}
          run={() => picker.accept([pick])}
        />
        <IconButton
          label={words.reject(pick.phase, pick.station)}
          icon={X}
          run={() => picker.reject([pick])}
        />
      </li>
    {/each}
  </ul>
  <div class="row">
    <Button label={words.acceptAll} kind="primary" run={() => picker.accept(picker.proposals)} />
    <Button label={words.rejectAll} run={() => picker.reject(picker.proposals)} />
  </div>
</Section>

<style>
  ul {
    max-height: 224px;
    margin: 0;
    padding: 0;
  }
  li {
    gap: 0;
  }
  button {
    padding-right: 8px;
    text-align: left;
  }
  b {
    width: 48px;
  }
</style>
