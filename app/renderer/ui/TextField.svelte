<script lang="ts">
  import { describeProblem, InputError } from '#core/problem';
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { t } from '../state/index';
  import Field from './Field.svelte';
  import type { FieldProps } from './props';

  type Props = FieldProps & {
    value: string;
    onchange?: (value: string) => unknown;
    oninput?: (value: string) => unknown;
    placeholder?: Text | string;
    multiline?: boolean;
    /** Blank text is refused, and `onchange` does not hear of it. */
    required?: boolean;
    error?: Text | null;
  };
  let {
    value = $bindable(),
    onchange,
    oninput,
    placeholder,
    multiline,
    required,
    ...field
  }: Props = $props();

  let input = $state<HTMLElement>();
  // An owner that hears only of the finished text may give its old value again meanwhile.
  let typing = $state<string | null>(null);
  // Refused text stays, with the reason, until the value that it began from changes.
  const base = $derived(value);
  let refused = $derived<{ typed: string; error: Text } | null>((void base, null));
  const shown = (): string => typing ?? refused?.typed ?? value;
  const error = $derived(refused?.error ?? field.error);

  function type(typed: string): void {
    if (onchange) [typing, refused] = [typed, null];
    else value = typed;
  }

  async function finish(typed: string): Promise<void> {
    const before = value;
    typing = null;
    if (required && typed.trim() === '') return void (refused = { typed, error: common.needText });
    value = typed;
    try {
      await onchange?.(typed);
    } catch (refusal) {
      if (value === typed) value = before;
      // If the field is hidden, or has gone on to another record, only a notice can say it.
      if (!(refusal instanceof InputError) || base !== before || !input?.checkVisibility())
        throw refusal;
      refused = { typed, error: describeProblem(refusal.problem) };
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !refused) return;
    event.preventDefault();
    refused = null;
  }

  type Edit = { currentTarget: { value: string } };
  const control = $derived({
    class: 'kit-input',
    disabled: field.disabled,
    placeholder: typeof placeholder === 'object' ? t(placeholder) : placeholder,
    spellcheck: false,
    'data-refused': error && onchange ? true : undefined,
    'aria-invalid': refused !== null,
    oninput: (edit: Edit) => oninput?.(edit.currentTarget.value),
    onchange: (edit: Edit) => finish(edit.currentTarget.value),
    onblur: () => (typing = null),
    onkeydown,
  });
</script>

<Field stacked={multiline} {...field} {error} width={field.inline ? '170px' : undefined}>
  {#snippet children(id)}
    {#if multiline}
      <textarea bind:this={input} {id} {...control} rows="3" bind:value={shown, type}></textarea>
    {:else}
      <input bind:this={input} {id} {...control} autocomplete="off" bind:value={shown, type} />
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
