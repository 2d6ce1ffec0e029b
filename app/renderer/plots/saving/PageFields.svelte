<script lang="ts">
  import { verbatim } from '#core/text';
  import { COLUMN_WIDTHS_MM, DPIS, FONT_PT, MOST_COLUMNS, WIDTH_MM } from '#figures/print/setup';
  import { words } from '../../messages/figures';
  import { NumberField, Section, Select, Tabs } from '../../ui/index';
  import type { Composer } from './composer.svelte';

  const { composer }: { composer: Composer } = $props();

  const WIDTHS = [words.oneColumn, words.twoColumns].map((label, index) => ({
    value: COLUMN_WIDTHS_MM[index] as number,
    label,
  }));
  const LANGUAGES = [
    { value: 'en', label: verbatim('English') },
    { value: 'es', label: verbatim('Español') },
  ] as const;
  const GROUNDS = (['white', 'clear', 'dark'] as const).map((value) => ({
    value,
    label: words[value],
  }));
  const RESOLUTIONS = DPIS.map((dpi) => ({ value: dpi as number, label: verbatim(`${dpi} dpi`) }));

  const { page } = $derived(composer);
  const setWidth = (widthMm: number): void => composer.setPage({ widthMm });
</script>

<Section title={words.page}>
  <Tabs label={words.usualWidths} options={WIDTHS} bind:value={() => page.widthMm, setWidth} />
  <NumberField
    label={words.width}
    unit="mm"
    {...WIDTH_MM}
    value={page.widthMm}
    onchange={setWidth}
  />
  <NumberField
    label={words.fontSize}
    unit="pt"
    step={0.5}
    {...FONT_PT}
    value={page.fontPt}
    onchange={(fontPt) => composer.setPage({ fontPt })}
  />
  <Select
    label={words.language}
    options={LANGUAGES}
    value={page.language}
    onchange={(language) => composer.setPage({ language })}
  />
  <Select
    label={words.ground}
    options={GROUNDS}
    value={page.ground}
    onchange={(ground) => composer.setPage({ ground })}
  />
  <Select
    label={words.resolution}
    options={RESOLUTIONS}
    value={page.dpi}
    onchange={(dpi) => composer.setPage({ dpi })}
  />
  {#if composer.panels.length > 1}
    <NumberField
      label={words.columns}
      integer
      min={1}
      max={MOST_COLUMNS}
      value={page.columns}
      onchange={(columns) => composer.setPage({ columns })}
    />
  {/if}
</Section>
