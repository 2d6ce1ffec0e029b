<script lang="ts">
  import { untrack } from 'svelte';
  import type { GeophoneConstants } from '#core/response';
  import type { Text } from '#core/text';
  import type { TimeUs } from '#core/time';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/records/responses';
  import { describeError } from '#page/state/notices.svelte';
  import { Button, Dialog, TextField } from '#page/ui/index';
  import EpochFields from './EpochFields.svelte';
  import SensorFields, { USUAL_SENSOR } from './SensorFields.svelte';

  type Props = {
    channels: string[];
    like?: GeophoneConstants;
    onclose: (added?: string) => unknown;
  };
  const { channels, like, onclose }: Props = $props();

  let typed = $state(untrack(() => channels.join(', ')));
  let constants = $state.raw(untrack(() => like ?? USUAL_SENSOR));
  let dates = $state.raw<{ startUs: TimeUs | null; endUs: TimeUs | null }>({
    startUs: null,
    endUs: null,
  });
  let error = $state.raw<Text | null>(null);

  async function add(): Promise<void> {
    const ids = typed.match(/[^\s,;]+/g) ?? [''];
    try {
      await call('responses.put', { channels: ids, ...dates, constants });
      onclose(ids[0]);
    } catch (refusal) {
      error = describeError(refusal);
    }
  }
</script>

<Dialog title={words.typeConstants} width={440} onclose={() => onclose()}>
  <TextField
    stacked
    label={words.channels}
    placeholder="XX.ARL..EHZ, XX.ARL..EHN"
    {error}
    bind:value={typed}
  />
  <div class="dates"><EpochFields {...dates} onchange={(next) => (dates = next)} /></div>
  <SensorFields {constants} onchange={(next) => (constants = next)} />
  {#snippet footer()}
    <Button label={common.cancel} run={() => onclose()} />
    <Button label={words.add} kind="primary" run={add} />
  {/snippet}
</Dialog>

<style>
  .dates {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
</style>
