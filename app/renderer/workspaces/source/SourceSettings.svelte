<script lang="ts">
  import type { Snippet } from 'svelte';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import BandFields from '#page/measuring/BandFields.svelte';
  import { editable } from '#page/state/index';
  import { NumberField, Section, Select } from '#page/ui/index';
  import {
    COMPONENT_MODES,
    FITTINGS,
    MAX_WINDOW_S,
    PRESETS,
    type Constants,
    type SourceSettings,
  } from '#studies/source/method/settings';
  import { words } from './messages';

  type Props = { settings: SourceSettings; bandHz?: [number, number]; children: Snippet };
  const { settings: stored, bandHz = [0.5, 30], children }: Props = $props();

  const edited = editable(
    () => stored,
    (settings) => call('source.configure', { settings }),
  );
  const settings = $derived(edited.value);
  const set = edited.change;

  const PRESET_NAMES = ['standard', 'older'] as const;
  const RULES = [
    { value: 'iaspei', label: verbatim('N·m, 9.1') },
    { value: 'older', label: verbatim('dyne·cm, 10.7') },
  ] as const;

  const preset: keyof typeof words.presets = $derived(
    PRESET_NAMES.find((name) =>
      Object.entries(PRESETS[name]).every(
        ([field, value]) => settings[field as keyof Constants] === value,
      ),
    ) ?? 'own',
  );
  const presets = $derived(
    [...new Set([...PRESET_NAMES, preset] as const)].map((value) => ({
      value,
      label: words.presets[value],
    })),
  );

  /** The props of a field that edits one setting. */
  function field<Name extends keyof SourceSettings>(name: Name) {
    return {
      value: settings[name],
      onchange: (value: SourceSettings[Name]) => set({ [name]: value }),
    };
  }
</script>

<Section title={words.settings}>
  <Select
    label={words.components}
    options={COMPONENT_MODES.map((value) => ({ value, label: words.modes[value] }))}
    {...field('components')}
  />
  <Select
    label={words.fitting}
    hint={words.fittingHint}
    options={[
      { value: null, label: words.automatic },
      ...FITTINGS.map((value) => ({ value, label: words.fittings[value] })),
    ]}
    value={settings.fitting ?? null}
    onchange={(fitting: SourceSettings['fitting'] | null) => set({ fitting: fitting ?? undefined })}
  />
  <NumberField
    label={words.window}
    unit="s"
    min={0.1}
    max={MAX_WINDOW_S}
    step={0.5}
    {...field('windowS')}
  />
  <NumberField
    label={words.before}
    unit="s"
    min={0}
    max={settings.windowS}
    step={0.1}
    nullable
    placeholder={words.automatic}
    {...field('beforeS')}
  />
  <BandFields
    band={settings.band}
    usual={{ lowHz: bandHz[0], highHz: bandHz[1] }}
    onchange={(band) => set({ band })}
  />
  <NumberField
    label={words.heldTStar}
    unit="s"
    min={0}
    max={2}
    step={0.005}
    nullable
    placeholder={words.fitted}
    {...field('fixedTStarS')}
  />
  <NumberField
    label={words.minTStar}
    unit="s"
    min={0}
    max={2}
    step={0.005}
    nullable
    placeholder={words.free}
    value={settings.minTStarS ?? null}
    onchange={(value: number | null) => set({ minTStarS: value ?? undefined })}
  />
  <NumberField
    label={words.maxTStar}
    unit="s"
    above={0}
    max={2}
    step={0.005}
    nullable
    placeholder={words.free}
    {...field('maxTStarS')}
  />
</Section>
<Section title={words.constants} open={false}>
  <Select
    label={words.preset}
    options={presets}
    value={preset}
    onchange={(name: typeof preset) => name !== 'own' && set(PRESETS[name])}
  />
  <NumberField label={words.vs} unit="km/s" min={0.1} max={8} step={0.1} {...field('vsKmS')} />
  <NumberField
    label={words.density}
    unit="kg/m³"
    min={100}
    max={20_000}
    step={50}
    {...field('densityKgM3')}
  />
  <NumberField
    label={words.stationVs}
    unit="km/s"
    min={0.05}
    max={8}
    step={0.1}
    nullable
    placeholder={words.same}
    {...field('stationVsKmS')}
  />
  <NumberField
    label={words.stationDensity}
    unit="kg/m³"
    min={100}
    max={20_000}
    step={50}
    nullable
    placeholder={words.same}
    {...field('stationDensityKgM3')}
  />
  <NumberField label={words.radiation} above={0} max={2} step={0.01} {...field('radiation')} />
  <NumberField label={words.freeSurface} above={0} max={4} step={0.1} {...field('freeSurface')} />
  <Select
    label={words.distance}
    options={(['hypocentral', 'epicentral'] as const).map((value) => ({
      value,
      label: words.distances[value],
    }))}
    {...field('distance')}
  />
  <Select label={words.magnitudeRule} options={RULES} {...field('magnitudeRule')} />
  {@render children()}
</Section>
