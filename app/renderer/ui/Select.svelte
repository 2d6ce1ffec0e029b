<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { t } from '../state/index';
  import Field from './Field.svelte';
  import { change } from './change';
  import type { FieldProps, Option } from './props';

  type Props = FieldProps & {
    options: readonly Option<Value>[];
    value: Value;
    onchange?: (value: Value) => unknown;
  };
  let { options, value = $bindable(), onchange, ...field }: Props = $props();

  const chosen = $derived(options.find((option) => option.value === value));

  function choose(wanted: Value): Promise<void> {
    return change(value, wanted, (next) => (value = next), onchange);
  }
</script>

<Field {...field} width={field.inline ? 'auto' : undefined}>
  {#snippet children(id)}
    <select
      {id}
      class="kit-input clipped"
      disabled={field.disabled}
      title={chosen && t(chosen.label)}
      {value}
      onchange={(event) => choose(options[event.currentTarget.selectedIndex].value)}
    >
      {#each options as option, index (index)}
        <option value={option.value}>{t(option.label)}</option>
      {/each}
    </select>
    <span class="row muted"><ChevronDown size={13} /></span>
  {/snippet}
</Field>

<style>
  select {
    padding-right: 22px;
    appearance: none;
  }
  span {
    position: absolute;
    right: 6px;
    pointer-events: none;
  }
</style>
