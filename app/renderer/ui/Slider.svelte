<script lang="ts">
  import { formatNumber } from '../state/index';
  import Field from './Field.svelte';
  import type { FieldProps } from './props';

  type Props = FieldProps & {
    value: number;
    min: number;
    max: number;
    step?: number;
    unit?: string;
    decimals?: number;
    oninput?: (value: number) => unknown;
    onchange?: (value: number) => unknown;
  };
  let {
    value = $bindable(),
    min,
    max,
    step = (max - min) / 100,
    unit = '',
    decimals = Math.max(0, Math.ceil(-Math.log10(step))),
    oninput,
    onchange,
    ...field
  }: Props = $props();
</script>

<Field {...field} width={field.inline ? '140px' : '62%'}>
  {#snippet children(id)}
    <input
      {id}
      type="range"
      style:--filled="{(100 * (value - min)) / (max - min)}%"
      disabled={field.disabled}
      {min}
      {max}
      {step}
      bind:value
      oninput={(event) => oninput?.(event.currentTarget.valueAsNumber)}
      onchange={(event) => onchange?.(event.currentTarget.valueAsNumber)}
    />
    <span>{formatNumber(value, decimals)} <small class="muted">{unit}</small></span>
  {/snippet}
</Field>

<style>
  input {
    flex: 1;
    width: 0;
    height: 22px;
    margin: 0;
    background: linear-gradient(90deg, var(--accent) var(--filled), var(--line-strong) 0) center /
      100% 3px no-repeat;
    appearance: none;
  }
  input::-webkit-slider-thumb {
    width: 13px;
    height: 13px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
  span {
    min-width: 40px;
    text-align: right;
    white-space: nowrap;
  }
</style>
