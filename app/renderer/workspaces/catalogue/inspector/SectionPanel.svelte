<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { median, roundTo } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { formatCount, formatNumber } from '#page/state/index';
  import {
    Button,
    IconButton,
    NumberField,
    ProblemList,
    Readout,
    Section,
    Select,
  } from '#page/ui/index';
  import {
    changedLine,
    drawnDipDeg,
    normalOf,
    type LineChange,
  } from '#studies/catalogue/method/drawn-line';
  import {
    MAX_SECTION_KM,
    swathThrough,
    type DrawnLine,
    type Section as Saved,
  } from '#studies/catalogue/method/section';
  import { dipsByZone } from '#studies/catalogue/method/view';
  import type { CatalogueDesk } from '../desk.svelte';
  import { words } from '../messages/inspector';
  import SectionPlace from './SectionPlace.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  const { section, fit } = $derived(desk);
  const drawn = $derived(section?.drawn);
  const options = $derived(
    desk.sections.map(({ id, name }) => ({ value: id, label: verbatim(name) })),
  );
  const byZone = $derived(
    section && !desk.zone ? dipsByZone(desk.selected, desk.zones, section) : [],
  );

  const ranged = (value: number, [low, high]: number[], unit: string): string =>
    `${formatNumber(value, 1)}${unit} (${formatNumber(low, 1)}, ${formatNumber(high, 1)})`;

  function add(): Promise<void> {
    const { start, lengthKm, widthKm } = swathThrough(desk.framed, 90);
    const [length, width] = [lengthKm, widthKm].map((km) =>
      Math.min(Math.ceil(km), MAX_SECTION_KM),
    );
    const rounded = {
      latitude: roundTo(start.latitude, 4),
      longitude: roundTo(start.longitude, 4),
    };
    return desk.saveSection({
      id: '',
      name: desk.freeSectionName(),
      start: rounded,
      azimuthDeg: 90,
      lengthKm: length,
      widthKm: width,
    });
  }

  /** Typing a dip with no line yet lays one through the middle of the events. */
  function redraw(saved: Saved, change: LineChange): Promise<void> {
    const level = { alongKm: 0, depthKm: median(desk.projection!.depthKm) || 0 };
    const line: DrawnLine = saved.drawn ?? {
      from: level,
      to: { ...level, alongKm: saved.lengthKm },
      thicknessKm: 0,
    };
    return desk.saveSection({ ...saved, drawn: changedLine(line, change) });
  }
</script>

<Section title={words.section}>
  {#snippet actions()}
    <IconButton label={words.addSection} icon={Plus} run={add} />
    {#if section}
      <IconButton
        label={words.removeSection}
        icon={Trash}
        run={() => call('sections.remove', { id: section.id })}
      />
    {/if}
  {/snippet}
  {#if section && fit}
    {#if options.length > 1}
      <Select
        label={words.section}
        {options}
        value={section.id}
        onchange={(id) => (desk.choices.sectionId = id)}
      />
    {/if}
    <Readout label={words.inSection} value={formatCount(desk.projection?.events.length)} />
    {#if fit.value}
      {@const { dipDeg, dipRangeDeg, thicknessKm, thicknessRangeKm, strayCount } = fit.value}
      <Readout
        label={words.fittedDip}
        hint={words.dipHint}
        value={ranged(dipDeg, dipRangeDeg, '°')}
      />
      <Readout
        label={words.thickness}
        hint={words.thicknessHint}
        value={ranged(thicknessKm, thicknessRangeKm, ' km')}
      />
      {#if strayCount > 0}<Readout label={words.strays} value={formatCount(strayCount)} />{/if}
    {/if}
    <ProblemList kind="warning" problems={fit.problem ? [fit.problem] : fit.value.caveats} />
    {#each byZone as { name, fit: { value, problem } }, index (index)}
      <Readout
        label={words.dipIn(verbatim(name))}
        hint={problem?.text}
        value={value && ranged(value.dipDeg, value.dipRangeDeg, '°')}
      />
    {/each}
    <NumberField
      label={words.drawnDip}
      unit="°"
      min={-90}
      max={90}
      decimals={1}
      value={drawn ? drawnDipDeg(drawn) : null}
      onchange={(dipDeg) => redraw(section, { dipDeg: dipDeg! })}
    />
    {#if drawn}
      <NumberField
        label={words.drawnThickness}
        unit="km"
        min={0}
        decimals={1}
        value={drawn.thicknessKm}
        onchange={(thicknessKm) => redraw(section, { thicknessKm })}
      />
    {/if}
  {/if}
</Section>
{#if section}
  <SectionPlace {section} onchange={(changed) => desk.saveSection(changed)}>
    {#if drawn}
      <NumberField
        label={words.drawnDepth}
        unit="km"
        decimals={1}
        value={normalOf(drawn).middle.depthKm}
        onchange={(depthKm) => redraw(section, { depthKm })}
      />
      <Button
        label={words.removeDrawn}
        icon={Eraser}
        run={() => desk.saveSection({ ...section, drawn: undefined })}
      />
    {/if}
  </SectionPlace>
{/if}
