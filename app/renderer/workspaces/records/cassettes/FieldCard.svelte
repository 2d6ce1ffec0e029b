<script lang="ts">
  import { call } from '#page/api/client';
  import { words } from '#page/messages/records/cassettes';
  import { words as responses } from '#page/messages/records/responses';
  import { words as shared } from '#page/messages/records/workspace';
  import { editable } from '#page/state/index';
  import { Checkbox, NumberField, Section, TextField, TimeField } from '#page/ui/index';
  import SensorFields, { USUAL_SENSOR } from '../responses/SensorFields.svelte';
  import type { CassetteRow } from '../types';
  import ClockChecks from './ClockChecks.svelte';

  const { cassette }: { cassette: CassetteRow } = $props();
  const { id, dump } = $derived(cassette);

  const edited = editable(
    () => cassette.card,
    (_card, patch) => call('cassettes.editCard', { id, card: patch }),
  );
  const { change } = edited;
  const card = $derived(edited.value);
  const stamping = $derived.by(() => {
    if (!dump) return 'whole';
    const { kind, stampCoding, stampPattern } = dump.layout;
    if (kind === 'text' ? stampPattern.trim() === '' : stampCoding === 'none') return 'none';
    return stampPattern.includes('Y') || (kind === 'binary' && stampCoding === 'seconds')
      ? 'whole'
      : 'yearless';
  });
</script>

<Section title={words.cassette}>
  <TextField
    label={shared.station}
    value={card.station}
    onchange={(station) => change({ station })}
  />
  <TextField
    label={words.recorder}
    value={card.recorder}
    onchange={(recorder) => change({ recorder })}
  />
  {#if stamping === 'yearless'}
    <NumberField
      label={words.year}
      integer
      min={1900}
      max={2200}
      nullable
      value={card.year}
      onchange={(year) => change({ year })}
    />
  {:else if stamping === 'none'}
    <TimeField
      label={words.firstSample}
      nullable
      value={card.startUs}
      onchange={(startUs) => change({ startUs })}
    />
  {/if}
</Section>
<ClockChecks checks={card.checks} onchange={(checks) => change({ checks })} />
<Section title={responses.sensor}>
  <Checkbox
    label={words.hasConstants}
    hint={words.hasConstantsHint}
    value={card.sensor !== null}
    onchange={(isKnown) => change({ sensor: isKnown ? USUAL_SENSOR : null })}
  />
  {#if card.sensor}
    <SensorFields
      constants={card.sensor}
      hasGain={false}
      onchange={(sensor) => change({ sensor })}
    />
    {#each cassette.channels as channel (channel)}
      <NumberField
        label={words.gainOf(channel)}
        unit="×"
        above={0}
        value={card.gains[channel] ?? 1}
        onchange={(gain) => change({ gains: { ...card.gains, [channel]: gain } })}
      />
    {/each}
  {/if}
</Section>
<Section title={words.notes}>
  <TextField
    bare
    multiline
    label={words.notes}
    value={card.notes}
    onchange={(notes) => change({ notes })}
  />
</Section>
