<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { pickKey } from '#campaign/records/method/same-pick';
  import { PICKED_PHASES } from '#core/reading';
  import { verbatim } from '#core/text';
  import { secondsBetween } from '#core/time';
  import { words as picking } from '#page/messages/picking';
  import { words } from '#page/messages/records/event';
  import { words as shared } from '#page/messages/records/workspace';
  import { formatSignificant, t } from '#page/state/index';
  import { chooseKeymap, keymap, KEYMAPS, type Keymap } from '#page/state/picking-keys';
  import {
    IconButton,
    Menu,
    NumberField,
    Readout,
    Section,
    Select,
    Tabs,
    TimeField,
  } from '#page/ui/index';
  import type { Picker } from './picker.svelte';

  const { picker }: { picker: Picker } = $props();
  const pick = $derived(picker.selected);
  const p = $derived(pick && picker.find(pickKey({ station: pick.station, phase: 'P' })));

  const TOOLS = [
    { value: null, label: words.noTool },
    ...PICKED_PHASES.map((value) => ({
      value,
      label: verbatim(value === 'amplitude' ? 'A' : value),
    })),
  ];
  const WEIGHTS = [0, 1, 2, 3, 4].map((value) => ({ value, label: words.weightCode(value) }));
  const POLARITIES = [
    { value: 'none', label: words.unread },
    { value: 'up', label: words.up },
    { value: 'down', label: words.down },
  ] as const;
  const keymaps = () =>
    Object.entries(KEYMAPS).map(([id, name]) => ({
      label: verbatim(name),
      checked: id === keymap(),
      run: () => chooseKeymap(id as Keymap),
    }));
</script>

<Section title={pick ? words.pickAt(pick.phase, pick.station) : words.pick}>
  {#snippet actions()}
    {#if pick}<IconButton label={picking.remove} icon={Trash} run={() => picker.remove()} />{/if}
    <Menu label={words.keymap} icon={Keyboard} iconOnly items={keymaps} />
  {/snippet}
  <Tabs label={words.tool} options={TOOLS} bind:value={picker.tool} />
  {#if !pick}
    <p class="muted">{t(words.howToPick)}</p>
  {:else}
    <TimeField
      bare
      label={shared.time}
      value={pick.timeUs}
      onchange={(timeUs) => picker.change({ timeUs })}
    />
    <Select
      label={words.weight}
      options={WEIGHTS}
      value={pick.weightCode}
      onchange={(weightCode) => picker.change({ weightCode })}
    />
    {#if pick.phase === 'P'}
      <Select
        label={words.firstMotion}
        options={POLARITIES}
        value={pick.polarity ?? 'none'}
        onchange={(chosen) =>
          picker.change({ polarity: chosen === 'up' || chosen === 'down' ? chosen : undefined })}
      />
    {/if}
    {#if pick.phase === 'coda'}
      <Readout
        label={words.duration}
        value={p && secondsBetween(p.timeUs, pick.timeUs)}
        unit="s"
        decimals={1}
      />
    {:else if pick.phase !== 'amplitude'}
      <NumberField
        label={words.uncertainty}
        unit="s"
        above={0}
        step={0.01}
        nullable
        value={pick.uncertaintyS ?? null}
        onchange={(typed) => picker.change({ uncertaintyS: typed ?? undefined })}
      />
    {/if}
    {#if pick.amplitude}
      {@const { value, unit, periodS } = pick.amplitude}
      <Readout
        label={words.peakToPeak}
        value={formatSignificant(value, 4)}
        unit={unit === 'counts' ? t(shared.counts) : unit}
        isStale={pick.isStale}
      />
      <Readout label={words.period} value={periodS} unit="s" />
      {#if pick.isStale}<p class="muted">{t(words.staleAmplitude)}</p>{/if}
    {/if}
  {/if}
</Section>
