<script lang="ts">
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { Button, Dialog, Spacer, TextField } from '#page/ui/index';
  import ReadingFields, { type Measured } from './ReadingFields.svelte';
  import { readingWords, words } from './messages';

  type Props = { station: string; onadded(station: string, id: string): void; onclose(): void };
  let { station, onadded, onclose }: Props = $props();

  let event = $state('');
  let measured = $state.raw<Measured>({
    interface: 'moho',
    distanceKm: null,
    depthKm: null,
    sMinusSpS: null,
    amplitudeRatio: null,
  });

  const whole = $derived.by(() => {
    const { distanceKm, depthKm, sMinusSpS } = measured;
    if (distanceKm === null || depthKm === null || sMinusSpS === null) return null;
    return event.trim() && station.trim()
      ? { ...measured, event, station, distanceKm, depthKm, sMinusSpS }
      : null;
  });

  async function add(): Promise<void> {
    if (!whole) return;
    onadded(station.trim(), await call('crust.addReading', whole));
    onclose();
  }
</script>

<Dialog title={readingWords.addTitle} {onclose} onsubmit={add} width={340}>
  <TextField label={readingWords.event} bind:value={event} />
  <TextField label={words.station} bind:value={station} />
  <ReadingFields
    reading={measured}
    onchange={(change) => (measured = { ...measured, ...change })}
  />
  {#snippet footer()}
    <Spacer />
    <Button label={common.cancel} run={onclose} />
    <Button label={readingWords.confirm} kind="primary" run={add} disabled={!whole} />
  {/snippet}
</Dialog>
