<script lang="ts">
  import { verbatim } from '#core/text';
  import { Checkbox, Select } from '#page/ui/index';
  import { bandLabel } from '#studies/coda/figures/notes';
  import type { Choice } from '#studies/coda/method/study';
  import { words } from './messages';

  /** Without a choice or without bands, only the window is offered. */
  type Props = {
    windowsS: number[];
    bandsHz: number[];
    windowS: number;
    choice: Choice | null;
    onchange(change: Partial<Choice>): unknown;
  };
  let { windowsS, bandsHz, windowS = $bindable(), choice, onchange }: Props = $props();

  const QUANTITIES = [
    { value: 'q', label: words.q },
    { value: 'qOverF', label: words.qOverF },
  ] as const;
</script>

<Select
  label={words.window}
  options={windowsS.map((value) => ({ value, label: verbatim(`${value} s`) }))}
  bind:value={windowS}
/>
{#if choice && bandsHz.length > 0}
  <Select
    label={words.band}
    options={bandsHz.map((value) => ({ value, label: verbatim(bandLabel(value)) }))}
    value={choice.frequencyHz}
    onchange={(frequencyHz) => onchange({ frequencyHz })}
  />
  <Select
    label={words.quantity}
    hint={words.quantityHint}
    options={QUANTITIES}
    value={choice.quantity}
    onchange={(quantity) => onchange({ quantity })}
  />
  <Checkbox
    label={words.wholeOnly}
    value={choice.isWholeOnly}
    onchange={(isWholeOnly) => onchange({ isWholeOnly })}
  />
{/if}
