<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { CommandInput } from '#commands/index';
  import { verbatim } from '#core/text';
  import { codesOf } from '#core/trace';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/records/archive';
  import { words as shared } from '#page/messages/records/workspace';
  import { formatSignificant } from '#page/state/index';
  import {
    Checkbox,
    IconButton,
    NumberField,
    Readout,
    Section,
    Select,
    TextField,
  } from '#page/ui/index';
  import type { RecordDetail } from '../types';

  type Props = {
    detail: RecordDetail;
    /** The records that a change of station applies to. */
    siblingIds?: string[];
  };
  const { detail, siblingIds }: Props = $props();
  const { record, records } = $derived(detail);
  const ids = $derived(records.map(({ id }) => id));

  const VERDICTS = [
    { value: null, label: words.bySamples },
    { value: true, label: words.isClipped },
    { value: false, label: words.notClipped },
  ];

  function edit(patch: Partial<CommandInput<'records.edit'>>): Promise<unknown> {
    return call('records.edit', { ids, ...patch });
  }
</script>

<Section title={words.record}>
  {#snippet actions()}{#if record.kind !== 'cassette' && !record.inputs}<IconButton
        label={ids.length > 1 ? words.removeAll : words.remove}
        icon={Trash}
        run={() => call('records.removeFile', { id: record.id, withIds: ids })}
      />{/if}{/snippet}
  {#if siblingIds}
    {#each detail.fileNames as name, at (at)}<p class="clipped muted" title={name}>{name}</p>{/each}
    <Readout
      label={words.rate}
      value={formatSignificant(record.channels[0].samplingRateHz, 6)}
      unit="Hz"
    />
    <TextField
      label={shared.station}
      hint={words.stationHint}
      value={record.station}
      onchange={(station) => edit({ ids: siblingIds, station })}
    />
  {/if}
  <TextField
    label={shared.event}
    hint={words.tieHint}
    placeholder={words.byTime}
    value={record.eventId ?? ''}
    onchange={(typed) => edit({ eventId: typed.trim() || null })}
  />
  <NumberField
    label={words.clockCorrection}
    hint={words.clockHint}
    unit="s"
    decimals={3}
    nullable
    value={record.clockCorrectionS ?? null}
    onchange={(clockCorrectionS) => edit({ clockCorrectionS })}
  />
  <Checkbox
    label={words.untrusted}
    value={!!record.isClockUntrusted}
    onchange={(isClockUntrusted) => edit({ isClockUntrusted })}
  />
  <Checkbox
    label={words.isNoise}
    value={!!record.isNoise}
    onchange={(isNoise) => edit({ isNoise })}
  />
</Section>
<Section title={words.clipping}>
  {#each records as own (own.id)}{#each own.channels as { id, isClipped } (id)}
      <Select
        label={verbatim(codesOf(id).channel || id)}
        options={VERDICTS}
        value={isClipped ?? null}
        onchange={(verdict) =>
          call('records.flagClipping', { id: own.id, channel: id, isClipped: verdict })}
      />
    {/each}{/each}
</Section>
