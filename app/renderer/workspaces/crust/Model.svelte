<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { call } from '#page/api/client';
  import { editable } from '#page/state/index';
  import { Checkbox, IconButton, NumberField, Section } from '#page/ui/index';
  import {
    crustSettingsSchema,
    DEFAULT_CRUST_SETTINGS,
    type CrustSettings,
  } from '#studies/crust/method/model';
  import { modelWords as words } from './messages';

  const { settings: stored }: { settings: CrustSettings } = $props();

  const edited = editable(
    () => stored,
    (settings) => call('crust.configure', settings),
  );
  const settings = $derived(edited.value);
  const { change } = edited;

  const speed = { unit: 'km/s', decimals: 2, step: 0.1 };
  const density = { unit: 'kg/m³', step: 50 };
  const FIELDS = [
    ['crustVpKmS', speed],
    ['upperVpKmS', speed],
    ['lowerVpKmS', speed],
    ['mantleVpKmS', speed],
    ['vpVs', { decimals: 3, step: 0.01 }],
    ['crustDensityKgM3', density],
    ['mantleDensityKgM3', density],
    ['frequencyHz', { unit: 'Hz', step: 1 }],
    ['scanFromKm', { unit: 'km', step: 5 }],
    ['scanToKm', { unit: 'km', step: 5 }],
  ] as const;

  const isCustomary = $derived(JSON.stringify(settings) === JSON.stringify(DEFAULT_CRUST_SETTINGS));
</script>

<Section title={words.title}>
  {#snippet actions()}
    <IconButton
      label={words.reset}
      icon={RotateCcw}
      disabled={isCustomary}
      run={() => change(DEFAULT_CRUST_SETTINGS)}
    />
  {/snippet}
  {#each FIELDS as [name, look] (name)}
    {@const { minValue, maxValue } = crustSettingsSchema.shape[name].unwrap()}
    <NumberField
      {...look}
      label={words[name]}
      above={0}
      min={minValue ?? undefined}
      max={maxValue ?? undefined}
      value={settings[name]}
      onchange={(value) => change({ [name]: value })}
    />
  {/each}
  <Checkbox
    label={words.freeSurface}
    value={settings.hasFreeSurface}
    onchange={(hasFreeSurface) => change({ hasFreeSurface })}
  />
</Section>
