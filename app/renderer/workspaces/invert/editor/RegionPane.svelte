<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import type { NamedModel } from '#campaign/collections';
  import type { Region } from '#core/block-model';
  import { MAX_SPEED_KM_S } from '#core/layers';
  import { verbatim } from '#core/text';
  import { t } from '#page/state/index';
  import {
    Button,
    Checkbox,
    DataTable,
    IconButton,
    NumberField,
    Section,
    Spacer,
    TextField,
    Toolbar,
    type Column,
  } from '#page/ui/index';
  import { withRegion } from '#studies/inversion/method/blocks/edits';
  import { keyOf, type Desk } from '../desk.svelte';
  import { editorWords as words, words as shared } from '../messages/blocks';
  import ByNumbers from './ByNumbers.svelte';
  import GridFields from './GridFields.svelte';
  import type { Easel } from './easel.svelte';

  const { desk, model, easel }: { desk: Desk; model: NamedModel; easel: Easel } = $props();

  type Row = Region & { index: number };
  const columns: Column<Row>[] = [
    { id: 'region', label: shared.region, value: ({ name }) => name, cell: named, width: 160 },
    { id: 'vp_km_s', label: verbatim('Vp'), value: ({ vpKmS }) => vpKmS, decimals: 2, width: 54 },
    { id: 'vs_km_s', label: verbatim('Vs'), value: ({ vsKmS }) => vsKmS, decimals: 2, width: 54 },
  ];
  const region = $derived(easel.blocks.regions[easel.selected]);
  const change = async (part: Partial<Region>): Promise<void> =>
    easel.save(withRegion(easel.blocks, easel.selected, part));

  function invert(): Promise<void> {
    desk.chosenSource.value = keyOf({ modelId: model.id });
    return desk.start();
  }
</script>

{#snippet named({ name, fixed }: Row)}
  <span class="row">
    <span class="clipped">{name}</span>
    {#if fixed}<Lock size={12} aria-label={t(words.fixed)} />{/if}
  </span>
{/snippet}

<Toolbar title={shared.regions}>
  <IconButton
    label={words.newRegion}
    icon={Plus}
    pressed={easel.isPaintingAnew}
    run={() => ([easel.tool, easel.isPaintingAnew] = ['paint', true])}
  />
  <Spacer />
  <Button
    label={words.invert}
    icon={Play}
    kind="primary"
    disabled={!desk.hasReadings}
    run={invert}
  />
</Toolbar>
<div class="regions">
  <DataTable
    label={shared.regions}
    rows={easel.blocks.regions.map((one, index) => ({ ...one, index }))}
    {columns}
    keyOf={({ index }) => String(index)}
    bind:selected={() => String(easel.selected), (index) => easel.select(Number(index))}
    bind:marked={
      () => new Set(easel.moving.map(String)),
      (keys) => easel.accompany([...(keys ?? [])].map(Number))
    }
  />
</div>
<div class="fill scroll">
  <Section title={shared.region}>
    <TextField
      label={words.name}
      required
      value={region.name}
      onchange={(name) => change({ name })}
    />
    <NumberField
      label={verbatim('Vp')}
      unit="km/s"
      above={region.vsKmS}
      max={MAX_SPEED_KM_S}
      step={0.05}
      value={region.vpKmS}
      onchange={(vpKmS) => change({ vpKmS })}
    />
    <NumberField
      label={verbatim('Vs')}
      unit="km/s"
      above={0}
      step={0.05}
      value={region.vsKmS}
      onchange={(vsKmS) => change({ vsKmS })}
    />
    <Checkbox
      label={words.fixed}
      hint={words.fixedHint}
      value={region.fixed}
      onchange={(fixed) => change({ fixed })}
    />
  </Section>
  <Section title={words.byNumbers} open={false}><ByNumbers {easel} /></Section>
  <Section title={words.grid} open={false}>
    <GridFields grid={easel.blocks} onchange={(part) => easel.regrid(part)} />
  </Section>
</div>

<style>
  .regions {
    display: flex;
    flex: none;
    flex-direction: column;
    height: 44%;
    border-bottom: 1px solid var(--line);
  }
</style>
