<script lang="ts">
  import type { Text } from '#core/text';
  import { measuring as words } from '../messages/measuring';
  import { goTo } from '../state/index';
  import { Button, Select, TimeField } from '../ui/index';
  import type { GroupingChoice } from './grouping.svelte';

  /** `own` is a further way to group, which the study sees to itself while `isOwn`. */
  type Props = { grouping: GroupingChoice; own?: Text; isOwn?: boolean };
  let { grouping, own, isOwn = $bindable(false) }: Props = $props();

  const { by, typedUs } = $derived(grouping);
  const options = $derived([
    ...(own ? [{ value: 'own', label: own } as const] : []),
    { value: 'station', label: words.station },
    { value: 'zone', label: words.zone },
    { value: 'year', label: words.year },
    { value: 'month', label: words.month },
    { value: 'date', label: words.beforeAndAfter },
  ] as const);
  const value = $derived(isOwn ? 'own' : by.value);

  function choose(next: typeof value): void {
    isOwn = next === 'own';
    if (next !== 'own') by.value = next;
  }
</script>

<Select label={words.groupBy} {options} {value} onchange={choose} inline />
{#if value === 'date'}
  <TimeField
    label={words.date}
    value={grouping.atUs}
    onchange={(timeUs) => (typedUs.value = timeUs)}
    inline
    bare
  />
{:else if value === 'zone'}
  <Button label={words.drawZones} kind="quiet" run={() => goTo('catalogue')} />
{/if}
