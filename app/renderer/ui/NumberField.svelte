<script lang="ts" generics="Value extends number | null | undefined">
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { parseNumber } from '../state/index';
  import { change } from './change';
  import type { FieldProps } from './props';
  import TypedField from './TypedField.svelte';

  type Props = FieldProps & {
    value: Value;
    onchange?: (value: Value) => unknown;
    unit?: string;
    min?: number;
    max?: number;
    /** A lower limit that is itself refused. */
    above?: number;
    step?: number;
    decimals?: number;
    integer?: boolean;
    nullable?: boolean;
    placeholder?: Text | string;
  };
  let {
    value = $bindable(),
    onchange,
    min = -Infinity,
    max = Infinity,
    above = -Infinity,
    step,
    decimals,
    integer,
    nullable,
    ...field
  }: Props = $props();

  const withoutNoise = (number: number): string => String(Number(number.toPrecision(12)));
  const shown = $derived.by(() => {
    if (typeof value !== 'number') return '';
    return decimals === undefined ? withoutNoise(value) : value.toFixed(decimals);
  });

  function objection(number: number | null): Text | null {
    if (number === null) return common.needNumber;
    if (integer && !Number.isInteger(number)) return common.needInteger;
    if (number <= above) return common.above(above);
    if (number < min) return common.atLeast(min);
    return number > max ? common.atMost(max) : null;
  }

  function accept(typed: string): Text | null {
    const number = parseNumber(typed) as Value & (number | null);
    const error = nullable && typed.trim() === '' ? null : objection(number);
    if (!error && number !== value) {
      void change<Value>(value, number, (next) => (value = next), onchange);
    }
    return error;
  }

  function nudge(typed: string, steps: number): string {
    const next = (parseNumber(typed) ?? 0) + steps * (step ?? 10 ** -(decimals ?? 0));
    return next <= above ? typed : withoutNoise(Math.min(max, Math.max(min, next)));
  }
</script>

<TypedField {...field} {shown} {accept} {nudge} width={field.inline ? '84px' : '104px'} />
