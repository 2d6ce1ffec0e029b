<script lang="ts" generics="Value extends TimeUs | null | undefined">
  import type { Text } from '#core/text';
  import { formatIso, LAST_OF_DAY_US, parseDayStamp, parseIso, type TimeUs } from '#core/time';
  import { common } from '../messages/common';
  import { change } from './change';
  import type { FieldProps } from './props';
  import TypedField from './TypedField.svelte';

  type Props = FieldProps & {
    value: Value;
    onchange?: (value: Value) => unknown;
    nullable?: boolean;
    /** It ends a range, so a day typed alone counts whole. */
    isEnd?: boolean;
    placeholder?: Text | string;
  };
  let { value = $bindable(), onchange, nullable, isEnd, ...field }: Props = $props();

  const shown = $derived(
    typeof value === 'number'
      ? formatIso(value)
          .replace('T', ' ')
          .replace(/\.?0*Z$/, '')
      : '',
  );

  function accept(typed: string): Text | null {
    const written = typed.trim().replaceAll('/', '-').replace(',', '.').replace(/\s+/, ' ');
    const dayUs = parseIso(`${written} 00:00`);
    const timeUs = (parseIso(written) ??
      (dayUs !== null && isEnd ? dayUs + LAST_OF_DAY_US : dayUs) ??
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
