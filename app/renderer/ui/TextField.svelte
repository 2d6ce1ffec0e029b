<script lang="ts">
  import type { Text } from '#core/text';
  import { t } from '../state/index';
  import Field from './Field.svelte';
  import type { FieldProps } from './props';

  type Props = FieldProps & {
    value: string;
    onchange?: (value: string) => unknown;
    oninput?: (value: string) => unknown;
    placeholder?: Text | string;
    multiline?: boolean;
    error?: Text | null;
  };
  let {
    value = $bindable(),
    onchange,
    oninput,
    placeholder,
    multiline,
    ...field
  }: Props = $props();

  type Edit = { currentTarget: { value: string } };
  const control = $derived({
    class: 'kit-input',
    disabled: field.disabled,
    placeholder: typeof placeholder === 'object' ? t(placeholder) : placeholder,
    spellcheck: false,
    oninput: (edit: Edit) => oninput?.(edit.currentTarget.value),
    onchange: (edit: Edit) => onchange?.(edit.currentTarget.value),
  });
</script>

<Field stacked={multiline} {...field} width={field.inline ? '170px' : undefined}>
  {#snippet children(id)}
    {#if multiline}
      <textarea {id} {...control} rows="3" bind:value></textarea>
    {:else}
      <input {id} {...control} autocomplete="off" bind:value />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    height: auto;
    padding: 4px 7px;
    resize: vertical;
  }
</style>
