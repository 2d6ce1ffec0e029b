<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { verbatim, type Text } from '#core/text';
  import { CODINGS, STAMP_CODINGS, WORD_BITS, type Layout } from '#formats/cassette/layout';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { codings, stampCodings, words } from '#page/messages/records/layout';
  import { parseNumber } from '#page/state/index';
  import {
    Button,
    Checkbox,
    Dialog,
    Menu,
    NumberField,
    Section,
    Select,
    TextField,
  } from '#page/ui/index';
  import type { SavedLayout } from '#studies/cassettes/collections';

  const { id, layout, saved }: { id: string; layout: Layout; saved: SavedLayout[] } = $props();

  type Count = { [Key in keyof Layout]: number extends Layout[Key] ? Key : never }[keyof Layout];

  /** The name being typed for this layout; null while the dialog is closed. */
  let name = $state<string | null>(null);

  const change = (patch: Partial<Layout>) => call('cassettes.editLayout', { id, layout: patch });
  const listOf = (typed: string): string[] => typed.match(/[^\s,;]+/g) ?? [];
  const hasStamps = $derived(
    layout.kind === 'text' ? layout.stampPattern.trim() !== '' : layout.stampCoding !== 'none',
  );
  const menu = $derived([
    ...saved.map((one) => ({ label: verbatim(one.id), run: () => change(one.layout) })),
    ...(saved.length > 0 ? (['separator'] as const) : []),
    { label: words.saveAs, run: () => (name = '') },
  ]);

  async function save(): Promise<void> {
    if (!name?.trim()) return;
    await call('cassettes.saveLayout', { name, layout });
    name = null;
  }
</script>

{#snippet count(key: Count, label: Text, unit?: string, max?: number)}
  <NumberField
    {label}
    {unit}
    integer
    min={0}
    {max}
    value={layout[key]}
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

{#snippet pattern()}
  <TextField
    stacked
    label={words.pattern}
    hint={words.patternHint}
    placeholder="YY DDD hh:mm:ss.ff"
    value={layout.stampPattern}
    onchange={(stampPattern) => change({ stampPattern })}
  />
{/snippet}

<Section title={words.dump}>
  {#snippet actions()}<Menu
      label={words.saved}
      icon={Bookmark}
      kind="quiet"
      items={menu}
    />{/snippet}
  <Select
    label={words.kind}
    options={[
      { value: 'binary', label: words.binary },
      { value: 'text', label: words.text },
    ] as const}
    value={layout.kind}
    onchange={(kind) => change({ kind })}
  />
  <NumberField
    label={words.rate}
    unit="Hz"
    min={0.01}
    max={100000}
    value={layout.samplingRateHz}
    onchange={(samplingRateHz) => change({ samplingRateHz })}
  />
  <TextField
    label={words.channels}
    hint={words.channelsHint}
    value={layout.channels.join(' ')}
    onchange={(typed) => change({ channels: listOf(typed) })}
  />
  {#if layout.kind === 'text'}
    {@render count('headerLines', words.headerLines)}
  {:else}
    {@render count('fileHeaderBytes', words.fileHeader, 'B')}
    <NumberField
      label={words.block}
      hint={words.blockHint}
      unit="B"
      integer
      min={1}
      nullable
      value={layout.blockBytes}
      onchange={(blockBytes) => change({ blockBytes })}
    />
    {@render count('blockHeaderBytes', words.blockHeader, 'B')}
    {@render count('blockTrailerBytes', words.blockTrailer, 'B')}
    <Checkbox
      label={words.interleaved}
      hint={words.interleavedHint}
      value={layout.isInterleaved}
      onchange={(isInterleaved) => change({ isInterleaved })}
    />
  {/if}
</Section>
{#if layout.kind === 'binary'}
  <Section title={words.words}>
    <Select
      label={words.width}
      options={WORD_BITS.map((value) => ({ value, label: words.bits(value) }))}
      value={layout.wordBits}
      onchange={(wordBits) => change({ wordBits, valueBits: wordBits, valueShift: 0, gainBits: 0 })}
    />
    <Select
      label={words.byteOrder}
      options={[
        { value: true, label: words.highFirst },
        { value: false, label: words.lowFirst },
      ]}
      value={layout.isBigEndian}
      onchange={(isBigEndian) => change({ isBigEndian })}
    />
    <Select
      label={words.coding}
      options={CODINGS.map((value) => ({ value, label: codings[value] }))}
      value={layout.coding}
      onchange={(coding) => change({ coding })}
    />
    {@render count('valueBits', words.valueBits, undefined, 32)}
    {@render count('valueShift', words.valueShift, undefined, 31)}
    {@render count('gainBits', words.gainBits, undefined, 4)}
    {#if layout.gainBits > 0}
      {@render count('gainShift', words.gainShift, undefined, 31)}
      <TextField
        label={words.gainFactors}
        hint={words.gainFactorsHint}
        value={layout.gainFactors.join(' ')}
        onchange={(typed) =>
          change({ gainFactors: listOf(typed).map((one) => parseNumber(one) ?? NaN) })}
      />
    {/if}
  </Section>
{/if}
<Section title={words.stamp}>
  {#if layout.kind === 'text'}
    {@render pattern()}
  {:else}
    <Select
      label={words.stampCoding}
      options={STAMP_CODINGS.map((value) => ({ value, label: stampCodings[value] }))}
      value={layout.stampCoding}
      onchange={(stampCoding) => change({ stampCoding })}
    />
    {#if hasStamps}{@render count('stampOffsetBytes', words.stampOffset, 'B')}{/if}
    {#if hasStamps && layout.stampCoding !== 'seconds'}{@render pattern()}{/if}
  {/if}
  {#if !hasStamps}
    <NumberField
      label={words.triggerLength}
      hint={words.triggerLengthHint}
      unit="s"
      above={0}
      nullable
      value={layout.triggerLengthS}
      onchange={(triggerLengthS) => change({ triggerLengthS })}
    />
  {/if}
</Section>

{#if name !== null}
  <Dialog title={words.saveAs} width={380} onclose={() => (name = null)} onsubmit={save}>
    <TextField stacked label={words.name} value={name} oninput={(typed) => (name = typed)} />
    {#snippet footer()}
      <Button label={common.cancel} run={() => (name = null)} />
      <Button label={words.save} kind="primary" disabled={!name?.trim()} run={save} />
    {/snippet}
  </Dialog>
{/if}
