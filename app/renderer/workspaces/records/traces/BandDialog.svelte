<script lang="ts">
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/records/workspace';
  import { Button, Checkbox, Dialog, NumberField } from '#page/ui/index';
  import { desk } from '../desk.svelte';

  const { onclose }: { onclose: () => unknown } = $props();
  const band = $state({ isZeroPhase: false, ...desk.band });

  function apply(): void {
    desk.filter(band.lowHz === null && band.highHz === null ? null : { ...band });
    onclose();
  }
</script>

<Dialog title={words.filter} width={380} {onclose} onsubmit={apply}>
  <NumberField label={words.lowCorner} unit="Hz" above={0} nullable bind:value={band.lowHz} />
  <NumberField label={words.highCorner} unit="Hz" above={0} nullable bind:value={band.highHz} />
  <Checkbox label={words.zeroPhase} hint={words.zeroPhaseHint} bind:value={band.isZeroPhase} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button label={words.apply} kind="primary" run={apply} />
  {/snippet}
</Dialog>
