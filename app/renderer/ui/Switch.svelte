<script lang="ts">
  import Field from './Field.svelte';
  import { change } from './change';
  import type { FieldProps } from './props';

  type Props = FieldProps & { value: boolean; onchange?: (value: boolean) => unknown };
  let { value = $bindable(), onchange, ...field }: Props = $props();
</script>

<Field {...field} width="28px">
  {#snippet children(id)}
    <input
      {id}
      type="checkbox"
      role="switch"
      disabled={field.disabled}
      bind:checked={
        () => value, (wanted) => change(value, wanted, (next) => (value = next), onchange)
      }
    />
  {/snippet}
</Field>

<style>
  input {
    flex: none;
    width: 28px;
    height: 16px;
    margin: 4px 0;
    border-radius: 8px;
    outline-offset: 1px;
    background: radial-gradient(circle, var(--surface) 5.5px, transparent 6.5px) 0 / 16px no-repeat
      var(--line-strong);
    cursor: pointer;
    transition: background 0.12s;
    appearance: none;
  }
  input:checked {
    background-color: var(--accent);
    background-position: 12px;
  }
</style>
