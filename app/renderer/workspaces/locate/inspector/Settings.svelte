<script lang="ts">
  import type { LocationSettings } from '#core/location-settings';
  import { READING_SOURCES, type ReadingSource } from '#core/reading';
  import { verbatim } from '#core/text';
  import { sourceSwitches, words } from '#page/messages/locate/inspector';
  import { NumberField, Section, Select, Switch } from '#page/ui/index';

  type Props = {
    settings: LocationSettings;
    set(change: Partial<LocationSettings>): Promise<void>;
  };
  const { settings, set }: Props = $props();

  const SCHEMES = [
    { value: 'hypo71', label: verbatim('HYPO71') },
    { value: 'velest', label: verbatim('VELEST') },
  ] as const;
  const LOSSES = [
    { value: 'none', label: words.none },
    { value: 'huber', label: verbatim('Huber') },
    { value: 'jeffreys', label: verbatim('Jeffreys') },
  ] as const;
  const USUAL_TAPER = { nearKm: 50, farKm: 100 };

  const taper = $derived(settings.distanceWeighting);

  function useSource(source: ReadingSource, isUsed: boolean): Promise<void> {
    const isIgnored = (one: ReadingSource): boolean =>
      one === source ? !isUsed : settings.ignoredSources.includes(one);
    return set({ ignoredSources: READING_SOURCES.filter(isIgnored) });
  }
</script>

<Section title={words.settings} open={false}>
  <Switch
    label={words.elevation}
    value={settings.useElevation}
    onchange={(useElevation) => set({ useElevation })}
  />
  <Switch
    label={words.delays}
    value={settings.useDelays}
    onchange={(useDelays) => set({ useDelays })}
  />
  <NumberField
    label={words.pickError}
    hint={words.pickErrorHint}
    unit="s"
    above={0}
    step={0.01}
    nullable
    placeholder={words.automatic}
    value={settings.pickErrorS}
    onchange={(pickErrorS) => set({ pickErrorS })}
  />
  <NumberField
    label={words.shallowest}
    hint={words.shallowestHint}
    unit="km"
    min={-9}
    max={100}
    step={0.1}
    nullable
    placeholder={words.automatic}
    value={settings.shallowestKm}
    onchange={(shallowestKm) => set({ shallowestKm })}
  />
  <Select
    label={words.scheme}
    hint={words.schemeHint}
    options={SCHEMES}
    value={settings.weightScheme}
    onchange={(weightScheme) => set({ weightScheme })}
  />
  <NumberField
    label={words.sWeight}
    min={0}
    step={0.1}
    value={settings.sWeight}
    onchange={(sWeight) => set({ sWeight })}
  />
  <Switch
    label={words.byDistance}
    value={taper !== null}
    onchange={(isOn) => set({ distanceWeighting: isOn ? USUAL_TAPER : null })}
  />
  {#if taper}
    <NumberField
      label={words.near}
      unit="km"
      min={0}
      max={Math.max(0, taper.farKm - 0.1)}
      step={5}
      value={taper.nearKm}
      onchange={(nearKm) => set({ distanceWeighting: { ...taper, nearKm } })}
    />
    <NumberField
      label={words.far}
      unit="km"
      above={taper.nearKm}
      step={5}
      value={taper.farKm}
      onchange={(farKm) => set({ distanceWeighting: { ...taper, farKm } })}
    />
  {/if}
  <Switch
    label={words.byAzimuth}
    value={settings.azimuthWeighting}
    onchange={(azimuthWeighting) => set({ azimuthWeighting })}
  />
  <Select
    label={words.loss}
    options={LOSSES}
    value={settings.robustLoss}
    onchange={(robustLoss) => set({ robustLoss })}
  />
  {#if settings.robustLoss === 'jeffreys'}
    <NumberField
      label={words.jeffreysFrom}
      unit="s"
      min={0}
      step={0.01}
      value={settings.jeffreysFromRmsS}
      onchange={(jeffreysFromRmsS) => set({ jeffreysFromRmsS })}
    />
  {/if}
  {#each READING_SOURCES as source (source)}
    <Switch
      label={sourceSwitches[source]}
      value={!settings.ignoredSources.includes(source)}
      onchange={(isUsed) => useSource(source, isUsed)}
    />
  {/each}
</Section>
