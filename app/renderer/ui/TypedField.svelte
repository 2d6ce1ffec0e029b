<!-- A field whose text must be understood before it counts. Refused text stays, with the reason. -->
<script lang="ts">
  import type { Text } from '#core/text';
  import { t } from '../state/index';
  import Field from './Field.svelte';
  import type { FieldProps } from './props';

  type Props = FieldProps & {
    shown: string;
    /** Takes the text, or says why not. */
    accept: (typed: string) => Text | null;
    /** The text after one press of an arrow key. */
    nudge?: (typed: string, steps: number) => string;
    width?: string;
    unit?: string;
    placeholder?: Text | string;
  };
  const { shown, accept, nudge, unit, placeholder, ...field }: Props = $props();

  // Text that is still being typed stays, whatever answer arrives meanwhile.
  let typing = $state<string | null>(null);
  // Refused text belongs to the value that it began from, and lapses when that changes.
  const base = $derived(shown);
  let refused = $derived<{ typed: string; error: Text } | null>((void base, null));
  const edit = $derived(typing ?? refused?.typed ?? null);

  function type(typed: string | null): void {
    [typing, refused] = [typed, null];
  }

  function commit(): void {
    const typed = edit;
    if (typed === null) return;
    const error = accept(typed);
    [typing, refused] = [null, error && { typed, error }];
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') {
      commit();
      if (refused) event.preventDefault();
    } else if (event.key === 'Escape' && edit !== null) {
      event.preventDefault();
      type(null);
    } else if (direction && nudge) {
      event.preventDefault();
      type(nudge(edit ?? shown, direction * (event.shiftKey ? 10 : 1)));
      commit();
    }
  }
</script>

<Field {...field} error={refused?.error}>
  {#snippet children(id)}
    <input
      {id}
      class={['kit-input', { numeric: nudge }]}
      style:padding-right={unit && `${unit.length * 0.85 + 2}ch`}
      value={edit ?? shown}
      placeholder={typeof placeholder === 'object' ? t(placeholder) : placeholder}
      disabled={field.disabled}
      aria-invalid={refused !== null}
      aria-describedby={unit && `${id}-unit`}
      data-settled={edit === null || undefined}
      data-refused={refused ? true : undefined}
      autocomplete="off"
      spellcheck="false"
      oninput={(event) => type(event.currentTarget.value)}
      onblur={commit}
      {onkeydown}
    />
    {#if unit}<span id="{id}-unit" class="muted">{unit}</span>{/if}
  {/snippet}
</Field>

<style>
  .numeric {
    text-align: right;
  }
  span {
    position: absolute;
    right: 7px;
    font-size: 11px;
    pointer-events: none;
  }
</style>
