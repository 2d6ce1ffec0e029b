<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { Network } from '#core/station';
  import { roundTo } from '#core/statistics';
  import { terms } from '#core/terms';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { t } from '#page/state/index';
  import { IconButton, NumberField, Section, Select, TextField } from '#page/ui/index';
  import { stylusOnImage, type Stylus } from '#studies/paper/method/sheet/stylus';
  import MinutesPerLine from './MinutesPerLine.svelte';
  import type { Desk } from './desk.svelte';
  import { words } from './messages/paper';

  const { desk }: { desk: Desk } = $props();
  const { sheet, dating, calibrate: onchange } = $derived(desk);

  const PIVOTS = [
    { value: 'left', label: words.left },
    { value: 'right', label: words.right },
  ] as const;
  const stations = live('stations.list', () => ({}));
  const isStationUnknown = $derived(
    sheet.station !== null &&
      stations.value !== undefined &&
      new Network(stations.value).epochs(sheet.station).length === 0,
  );
  const { recording } = $derived(sheet);
  const stylus = $derived(
    dating ? stylusOnImage(recording.stylus, dating.layout.along) : recording.stylus,
  );
  const setStylus = (changes: Partial<Stylus>): unknown =>
    onchange({ stylus: { ...stylus, ...changes } });
</script>

<Section title={words.sheet}>
  {#snippet actions()}
    <IconButton
      label={words.removeSheet}
      icon={Trash}
      run={() => call('sheets.remove', { id: sheet.id })}
    />
  {/snippet}
  <TextField
    stacked
    required
    label={terms.name}
    value={sheet.name}
    onchange={(name) => call('sheets.edit', { id: sheet.id, name })}
  />
  <TextField
    label={words.station}
    value={sheet.station ?? ''}
    onchange={(code) => call('sheets.edit', { id: sheet.id, station: code.trim() || null })}
  />
  {#if isStationUnknown}<small class="muted">{t(words.unknownStation)}</small>{/if}
  <NumberField
    label={words.resolution}
    hint={words.resolutionHint}
    placeholder={words.fromMarks}
    unit="dpi"
    nullable
    min={10}
    max={20000}
    value={recording.dpi}
    onchange={(dpi) => onchange({ dpi })}
  />
  <NumberField
    label={words.paperSpeed}
    unit="mm/min"
    min={0.1}
    max={6000}
    value={recording.paperSpeedMmPerMin}
    onchange={(paperSpeedMmPerMin) => onchange({ paperSpeedMmPerMin })}
  />
  <MinutesPerLine {desk} />
</Section>
<Section title={words.stylusArc}>
  <NumberField
    label={words.stylusLength}
    hint={words.stylusLengthHint}
    placeholder={words.noArc}
    unit="mm"
    nullable
    min={10}
    max={5000}
    value={stylus.lengthMm && roundTo(stylus.lengthMm, 2)}
    onchange={(lengthMm) =>
      setStylus({ lengthMm, ...(stylus.lengthMm === null && { isPivotOnImage: true }) })}
  />
  {#if stylus.lengthMm !== null}
    <Select
      label={words.pivot}
      hint={words.pivotHint}
      options={PIVOTS}
      value={stylus.pivot}
      onchange={(pivot) => setStylus({ pivot, isPivotOnImage: true })}
    />
    {#if !stylus.isPivotOnImage}<small class="muted">{t(words.olderPivot)}</small>{/if}
    <NumberField
      label={words.pivotOffset}
      hint={words.pivotOffsetHint}
      unit="mm"
      min={-500}
      max={500}
      step={0.1}
      value={roundTo(stylus.pivotOffsetMm, 2)}
      onchange={(pivotOffsetMm) => setStylus({ pivotOffsetMm })}
    />
  {/if}
</Section>
