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

  // An owner that hears only of the finished text may give its old value again meanwhile.
  let typing = $state<string | null>(null);
  const shown = (): string => typing ?? value;

  function type(typed: string): void {
    value = typed;
    if (onchange) typing = typed;
  }

  function finish(typed: string): unknown {
    [value, typing] = [typed, null];
    return onchange?.(typed);
  }

  type Edit = { currentTarget: { value: string } };
  const control = $derived({
    class: 'kit-input',
    disabled: field.disabled,
    placeholder: typeof placeholder === 'object' ? t(placeholder) : placeholder,
    spellcheck: false,
    'data-refused': field.error && onchange ? true : undefined,
    oninput: (edit: Edit) => oninput?.(edit.currentTarget.value),
    onchange: (edit: Edit) => finish(edit.currentTarget.value),
    onblur: () => (typing = null),
  });
</script>

<Field stacked={multiline} {...field} width={field.inline ? '170px' : undefined}>
  {#snippet children(id)}
    {#if multiline}
      <textarea {id} {...control} rows="3" bind:value={shown, type}></textarea>
    {:else}
      <input {id} {...control} autocomplete="off" bind:value={shown, type} />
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
