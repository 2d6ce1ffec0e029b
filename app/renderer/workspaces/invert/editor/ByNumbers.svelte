<!-- Each of the editor's drags, from the keyboard. -->
<script lang="ts">
  import type { Axis } from '#core/block-cells';
  import { verbatim, type Text } from '#core/text';
  import { parseNumber } from '#page/state/index';
  import { Button, NumberField, Select, TextField } from '#page/ui/index';
  import { editorWords as words } from '../messages/blocks';
  import type { Easel } from './easel.svelte';

  const { easel }: { easel: Easel } = $props();

  const AXES = ([0, 1, 2] as const).map((value) => ({ value, label: verbatim('xyz'[value]) }));
  let axis = $state<Axis>(2);
  let error = $state<Text | null>(null);
  const others = $derived(
    easel.blocks.regions.flatMap(({ name }, value) =>
      value === easel.selected ? [] : [{ value, label: verbatim(name) }],
    ),
  );

  const shift = (by: number): Promise<void> =>
    easel.shift([axis === 0 ? by : 0, axis === 1 ? by : 0, axis === 2 ? by : 0]);

  async function paint(written: string): Promise<void> {
    const [x, y, z, ...more] = written.trim().split(/\s+/).map(parseNumber);
    const isPoint =
      typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && more.length === 0;
    error = isPoint || !written.trim() ? null : words.needPoint;
    if (isPoint) await easel.paintAt([x, y, z]);
  }
</script>

{#key easel.blocks}
  <Select
    label={words.joinWith}
    options={[{ value: -1, label: words.choose }, ...others]}
    value={-1}
    onchange={(other) => easel.join(other)}
  />
{/key}
<Select label={words.along} options={AXES} bind:value={axis} />
<div class="row">
  {#each [-1, 1] as by (by)}<Button label={words.shiftBy(by)} run={() => shift(by)} />{/each}
</div>
<NumberField
  label={words.splitAt}
  unit="km"
  nullable
  value={null}
  onchange={(km: number | null) => km !== null && easel.split((centre) => centre[axis] > km)}
/>
<TextField label={words.paintAt} placeholder="0 25 12" value="" {error} onchange={paint} />
