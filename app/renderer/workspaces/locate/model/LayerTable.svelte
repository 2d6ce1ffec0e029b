<script lang="ts">
  import { untrack } from 'svelte';
  import type { Layer } from '#core/layers';
  import { mean, roundTo } from '#core/statistics';
  import { joinTexts, verbatim } from '#core/text';
  import { words } from '#page/messages/locate/model';
  import { kept } from '#page/state/index';
  import { Checkbox, EditableGrid, NumberField, Spacer } from '#page/ui/index';
  import { cellsOf, readCells, withRatio } from './layer-edits';

  type Props = {
    modelId: string;
    layers: readonly Layer[];
    /** Null where each layer has a Vs of its own. */
    vpVs: number | null;
    onsave: (layers: Layer[]) => unknown;
    ontie: (isTied: boolean) => unknown;
  };
  const { modelId, layers, vpVs, onsave, ontie }: Props = $props();

  const COLUMNS = [
    { label: words.top, unit: 'km', numeric: true },
    { label: verbatim('Vp'), unit: 'km/s', numeric: true },
    { label: verbatim('Vs'), unit: 'km/s', numeric: true },
  ];

  // What is typed stays, with its errors, until it is sound or the model changes.
  const unsaved = kept<{ cells: string[][]; over: string } | null>(
    `locate.layers ${untrack(() => modelId)}`,
    null,
  );
  const spelt = (shown: readonly Layer[]): string => JSON.stringify(cellsOf(shown, vpVs));
  const cells = $derived(
    unsaved.value?.over === spelt(layers) ? unsaved.value.cells : cellsOf(layers, vpVs),
  );
  const errors = $derived(
    readCells(cells, layers, vpVs).errors.map((error) => ({
      ...error,
      text: joinTexts([error.text, words.notSaved]),
    })),
  );

  function onchange(typed: string[][]): void {
    const read = readCells(typed, layers, vpVs);
    const isSame = JSON.stringify(read.layers) === JSON.stringify(layers);
    const isSound = read.errors.length === 0;
    const isWhole = isSound && read.layers.length === typed.length;
    unsaved.value = isWhole ? null : { cells: typed, over: spelt(isSound ? read.layers : layers) };
    if (isSound && !isSame) onsave(read.layers);
  }

  function tie(isTied: boolean): void {
    ontie(isTied);
    const usual = roundTo(mean(layers.map(({ vpKmS, vsKmS }) => vpKmS / vsKmS)), 3);
    if (isTied) onsave(withRatio(layers, usual));
  }
</script>

<div class="ratio row">
  <Checkbox label={words.oneRatio} value={vpVs !== null} onchange={tie} />
  <Spacer />
  {#if vpVs !== null}
    <NumberField
      bare
      inline
      label={verbatim('Vp/Vs')}
      value={vpVs}
      min={1.1}
      max={10}
      step={0.01}
      decimals={3}
      onchange={(ratio) => onsave(withRatio(layers, ratio))}
    />
  {/if}
</div>
<EditableGrid
  label={words.layers}
  columns={COLUMNS.slice(0, vpVs ? 2 : 3)}
  rows={cells}
  {errors}
  {onchange}
/>

<style>
  .ratio {
    flex: none;
    height: var(--bar);
    padding: 0 12px;
  }
</style>
