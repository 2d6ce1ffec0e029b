<script lang="ts">
  import type { Text } from '#core/text';
  import { native } from '../api/native';
  import { shell } from '../messages/shell';
  import { t } from '../state/index';
  import { Button, TextField } from '../ui/index';

  let { label, value = $bindable() }: { label: Text; value: string } = $props();

  async function browse(): Promise<void> {
    value = (await native?.chooseFolder(t(label), value.trim())) ?? value;
  }
</script>

<div class="folder row">
  <div class="fill"><TextField {label} stacked bind:value /></div>
  {#if native}<Button label={shell.browse} run={browse} />{/if}
</div>

<style>
  .folder {
    align-items: end;
  }
</style>
