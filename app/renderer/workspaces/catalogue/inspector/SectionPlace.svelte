<script lang="ts">
  import type { Snippet } from 'svelte';
  import { NumberField, Section, TextField } from '#page/ui/index';
  import { MAX_SECTION_KM, type Section as Saved } from '#studies/catalogue/method/section';
  import { words } from '../messages/inspector';

  type Props = { section: Saved; onchange(section: Saved): unknown; children: Snippet };
  const { section, onchange, children }: Props = $props();

  const { start } = $derived(section);
  const change = (part: Partial<Saved>): unknown => onchange({ ...section, ...part });
  const size = { unit: 'km', above: 0, max: MAX_SECTION_KM, step: 1 };
</script>

<Section title={words.place} open={false}>
  <TextField
    label={words.name}
    required
    value={section.name}
    onchange={(name) => change({ name })}
  />
  <NumberField
    label={words.latitude}
    unit="°N"
    min={-90}
    max={90}
    step={0.01}
    value={start.latitude}
    onchange={(latitude) => change({ start: { ...start, latitude } })}
  />
  <NumberField
    label={words.longitude}
    unit="°E"
    min={-180}
    max={180}
    step={0.01}
    value={start.longitude}
    onchange={(longitude) => change({ start: { ...start, longitude } })}
  />
  <NumberField
    label={words.azimuth}
    unit="°"
    min={0}
    max={360}
    step={1}
    value={section.azimuthDeg}
    onchange={(azimuthDeg) => change({ azimuthDeg })}
  />
  <NumberField
    label={words.length}
    {...size}
    value={section.lengthKm}
    onchange={(lengthKm) => change({ lengthKm })}
  />
  <NumberField
    label={words.width}
    {...size}
    value={section.widthKm}
    onchange={(widthKm) => change({ widthKm })}
  />
  {@render children()}
</Section>
