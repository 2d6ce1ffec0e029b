<script lang="ts">
  import { HOLDING_STATES, type Holding } from '#core/holding';
  import { foldCode } from '#core/station';
  import { verbatim } from '#core/text';
  import { states, words } from '#page/messages/archive';
  import { Select, TimeField } from '#page/ui/index';
  import { keptFilter, type Filter } from './filter';

  const { holdings }: { holdings: readonly Holding[] } = $props();

  const STATES = [
    { value: null, label: words.everyState },
    ...HOLDING_STATES.map((value) => ({ value, label: states[value] })),
  ];
  const filter = keptFilter();
  const { station, state, fromUs, toUs } = $derived(filter.value);
  const change = (patch: Partial<Filter>): unknown =>
    (filter.value = { ...filter.value, ...patch });

  const stations = $derived.by(() => {
    // The chosen one stays on offer after its last sheet is gone.
    const codes = [...holdings.map((one) => foldCode(one.station ?? '')), station ?? []].flat();
    return [
      { value: null, label: words.everyStation },
      ...[...new Set(codes)]
        .sort()
        .map((value) => ({ value, label: value ? verbatim(value) : words.noStation })),
    ];
  });
</script>

<Select
  bare
  label={words.station}
  options={stations}
  value={station}
  onchange={(station) => change({ station })}
/>
<Select
  bare
  label={words.state}
  options={STATES}
  value={state}
  onchange={(state) => change({ state })}
/>
<TimeField
  bare
  nullable
  label={words.from}
  placeholder={words.from}
  value={fromUs}
  onchange={(fromUs) => change({ fromUs })}
/>
<TimeField
  bare
  nullable
  isEnd
  label={words.to}
  placeholder={words.to}
  value={toUs}
  onchange={(toUs) => change({ toUs })}
/>
