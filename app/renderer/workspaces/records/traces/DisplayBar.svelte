<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import FileOutput from '@lucide/svelte/icons/file-output';
  import type { Snippet } from 'svelte';
  import { OUTPUTS } from '#campaign/records/method/processing';
  import { describeProblem } from '#core/problem';
  import { verbatim } from '#core/text';
  import { call, download } from '#page/api/client';
  import { analyses, outputs, words } from '#page/messages/records/workspace';
  import { notify, useActions } from '#page/state/index';
  import { IconButton, Menu, Select, Spacer, Toolbar } from '#page/ui/index';
  import { ANALYSES, BANDS, desk } from '../desk.svelte';
  import BandDialog from './BandDialog.svelte';
  import type { Stretch } from './samples.svelte';

  type Props = {
    /** What is exported. */
    stretches: Stretch[];
    /** The channels that can be exported alone. */
    channels: string[];
    canRotate?: boolean;
    children?: Snippet;
  };
  const { stretches, channels, canRotate = false, children }: Props = $props();

  let isTyping = $state(false);

  const bands = $derived(BANDS.includes(desk.band) ? BANDS : [...BANDS, desk.band]);
  const bandItems = $derived([
    { label: words.noFilter, checked: !desk.isFiltered, run: (): void => desk.filter(null) },
    ...bands.map((band) => ({
      label: words.band(band),
      checked: desk.isFiltered && band === desk.band,
      run: () => desk.filter(band),
    })),
    'separator' as const,
    { label: words.otherBand, run: (): unknown => (isTyping = true) },
  ]);

  async function save(format: 'mseed' | 'sac' | 'csv', channel?: string): Promise<void> {
    const input = { stretches, processing: desk.processing, format, channel };
    const losses = await call('records.exportLosses', input);
    await download('records.export', input);
    for (const loss of losses) notify(describeProblem(loss), { kind: 'warning' });
  }

  const exports = $derived([
    { label: verbatim('miniSEED'), run: () => save('mseed') },
    { label: verbatim('CSV'), run: () => save('csv') },
    ...channels.map((id) => ({ label: verbatim(`SAC: ${id}`), run: () => save('sac', id) })),
  ]);

  const rotate = {
    label: words.rotate,
    icon: Compass,
    keys: 'R',
    run: () => (desk.isRotated = !desk.isRotated),
    enabled: () => canRotate,
  };
  useActions(words.display, [
    { label: words.toggleFilter, keys: 'F', run: () => (desk.isFiltered = !desk.isFiltered) },
    { label: words.nextBand, keys: 'G', run: () => desk.cycleBand(1) },
    { label: words.previousBand, keys: 'Shift+G', run: () => desk.cycleBand(-1) },
    rotate,
  ]);
</script>

<Toolbar>
  {@render children?.()}
  {#if stretches.length > 0}
    <Menu label={desk.isFiltered ? words.band(desk.band) : words.noFilter} items={bandItems} />
    <Select
      bare
      inline
      label={words.output}
      options={OUTPUTS.map((value) => ({ value, label: outputs[value] }))}
      bind:value={desk.output}
    />
    <Select
      bare
      inline
      label={words.analysis}
      options={ANALYSES.map((value) => ({ value, label: analyses[value] }))}
      bind:value={desk.analysis}
    />
    {#if canRotate}<IconButton {...rotate} pressed={desk.isRotated} />{/if}
    <Spacer />
    <Menu label={words.export} icon={FileOutput} iconOnly items={exports} />
  {/if}
</Toolbar>
{#if isTyping}<BandDialog onclose={() => (isTyping = false)} />{/if}
