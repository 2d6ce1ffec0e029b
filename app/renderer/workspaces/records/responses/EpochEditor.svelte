<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { InputError } from '#core/problem';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/records/responses';
  import { words as shared } from '#page/messages/records/workspace';
  import { editable, t } from '#page/state/index';
  import { IconButton, Section, TextField } from '#page/ui/index';
  import type { EpochRow } from '../types';
  import EpochFields from './EpochFields.svelte';
  import SensorFields from './SensorFields.svelte';

  type Props = { stored: EpochRow; others: readonly EpochRow[]; onrename: (id: string) => unknown };
  const { stored, others, onrename }: Props = $props();

  const edited = editable(
    () => stored,
    async ({ station, index, id, startUs, endUs, constants }, patch) => {
      const isMoved = 'id' in patch || startUs !== stored.startUs;
      if (isMoved && others.some((one) => one.id === id && one.startUs === startUs))
        throw new InputError({ code: 'epoch-taken', text: words.epochTaken });
      const replacing = { station, index };
      await call('responses.put', { channels: [id ?? ''], startUs, endUs, constants, replacing });
      if (patch.id) onrename(patch.id);
    },
  );
  const { station, index, id, startUs, endUs, constants, sensor } = $derived(edited.value);
</script>

{#if stored.cassetteId !== undefined}
  <Section title={words.epoch}><p class="muted">{t(words.fromCard)}</p></Section>
{:else}
  <Section title={words.epoch}>
    {#snippet actions()}
      <IconButton
        label={words.remove}
        icon={Trash}
        run={() => call('responses.remove', { station, index })}
      />
    {/snippet}
    <TextField
      label={shared.channel}
      placeholder="XX.ARL..EHZ"
      value={id ?? ''}
      onchange={(typed) => edited.change({ id: typed.trim() })}
    />
    <EpochFields {startUs} {endUs} onchange={edited.change} />
  </Section>
  <Section title={words.sensor}>
    {#if constants}
      <SensorFields {constants} onchange={(next) => edited.change({ constants: next })} />
    {:else}
      <p class="muted">{sensor ?? ''} {t(words.fromFile)}</p>
    {/if}
  </Section>
{/if}
