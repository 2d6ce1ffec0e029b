<script lang="ts">
  import { untrack } from 'svelte';
  import { LARGEST_SHIFT_S, type Period } from '#campaign/network/method/periods';
  import { attemptAsync, type Problem } from '#core/problem';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/locate/network';
  import { t } from '#page/state/index';
  import { Button, Checkbox, Dialog, NumberField, ProblemList, TimeField } from '#page/ui/index';

  /** A period that has an id is replaced. */
  const { period, onclose }: { period: Period; onclose: () => unknown } = $props();

  const draft = $state({ ...untrack(() => period) });
  let refusal = $state.raw<Problem>();

  async function save(): Promise<void> {
    refusal = (await attemptAsync(() => call('network.putPeriod', draft))).problem;
    if (!refusal) onclose();
  }
</script>

<Dialog title={words.periodOf(period.station)} width={400} {onclose} onsubmit={save}>
  <TimeField label={words.from} nullable placeholder={words.start} bind:value={draft.fromUs} />
  <TimeField label={words.to} nullable isEnd placeholder={words.end} bind:value={draft.toUs} />
  <NumberField
    label={words.shift}
    unit="s"
    step={0.1}
    min={-LARGEST_SHIFT_S}
    max={LARGEST_SHIFT_S}
    bind:value={draft.shiftS}
  />
  <p class="muted">{t(words.shiftHint)}</p>
  <Checkbox label={words.reversed} bind:value={draft.isReversed} />
  <Checkbox label={words.untrusted} bind:value={draft.isClockUntrusted} />
  <ProblemList problems={refusal ? [refusal] : []} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button kind="primary" label={words.save} submits run={save} />
  {/snippet}
</Dialog>
