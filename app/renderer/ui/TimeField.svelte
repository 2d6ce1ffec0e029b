<script lang="ts" generics="Value extends TimeUs | null | undefined">
  import type { Text } from '#core/text';
  import { formatIso, parseDayStamp, parseIso, type TimeUs } from '#core/time';
  import { common } from '../messages/common';
  import { change } from './change';
  import type { FieldProps } from './props';
  import TypedField from './TypedField.svelte';

  type Props = FieldProps & {
    value: Value;
    onchange?: (value: Value) => unknown;
    nullable?: boolean;
    placeholder?: Text | string;
  };
  let { value = $bindable(), onchange, nullable, ...field }: Props = $props();

  const shown = $derived(
    typeof value === 'number'
      ? formatIso(value)
          .replace('T', ' ')
          .replace(/\.?0*Z$/, '')
      : '',
  );

  function accept(typed: string): Text | null {
    const written = typed.trim().replaceAll('/', '-').replace(',', '.').replace(/\s+/, ' ');
    const timeUs = (parseIso(written) ??
      parseIso(`${written} 00:00`) ??
      parseDayStamp(written)) as Value;
    if (timeUs === null && !(nullable && written === '')) return common.needTime;
    if (timeUs !== value) void change(value, timeUs, (next) => (value = next), onchange);
    return null;
  }
</script>

<TypedField
  placeholder="1982-03-28 23:15:00"
  stacked={!field.inline}
  {...field}
  {shown}
  {accept}
  unit="UTC"
  width="216px"
/>
