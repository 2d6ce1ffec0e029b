<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { NamedModel } from '#campaign/collections';
  import {
    DEFAULT_QUALITY_GATE,
    MAX_ITERATIONS,
    USUAL_SMOOTHING,
    type InversionSettings,
  } from '#core/inversion-settings';
  import type { Station } from '#core/station';
  import { verbatim, type Text } from '#core/text';
  import { t } from '#page/state/index';
  import { Checkbox, NumberField, Section, Select, Spacer, Toolbar } from '#page/ui/index';
  import { tiesOf } from '#studies/inversion/method/block-ties';
  import { settingWords as words } from './messages/invert';

  type Props = {
    settings: InversionSettings;
    model: NamedModel;
    /** The models and results to start from, and the key of the chosen one. */
    sources: { value: string; label: Text }[];
    source: string;
    stations: Station[];
    onchange(change: Partial<InversionSettings>): void;
    /** The button that starts the run. */
    children: Snippet;
  };
  let {
    settings,
    model,
    sources,
    source = $bindable(),
    stations,
    onchange,
    children,
  }: Props = $props();

  const LIMITS = [
    { key: 'maxRmsS', name: 'RMS', unit: 's', step: 0.05 },
    { key: 'maxErhKm', name: 'ERH', unit: 'km', step: 1 },
    { key: 'maxErzKm', name: 'ERZ', unit: 'km', step: 1 },
  ] as const;
  const FIXABLE = [
    { key: 'fixedVp', name: 'Vp' },
    { key: 'fixedVs', name: 'Vs' },
  ] as const;
  const DAMPED = [
    { value: 'velocity', label: words.dampedVelocity },
    { value: 'slowness', label: words.dampedSlowness },
  ];
  /** That of the Guerrero study. */
  const FIRST_SLOWNESS_DAMPING = 18_000;
  const SCHEMES = [
    { value: 'hypo71' as const, label: verbatim('HYPO71') },
    { value: 'velest' as const, label: verbatim('VELEST') },
  ];

  const references = $derived([
    { value: '', label: words.mean },
    ...[...new Set(stations.map(({ code }) => code))].map((code) => ({
      value: code,
      label: verbatim(code),
    })),
  ]);

  function fix(key: 'fixedVp' | 'fixedVs', layer: number, isFixed: boolean): void {
    const others = settings[key].filter((other) => other !== layer);
    onchange({ [key]: isFixed ? [...others, layer] : others });
  }
</script>

<Toolbar title={words.newRun}><Spacer />{@render children()}</Toolbar>
<div class="fill scroll">
  <div class="basics stack">
    <Select label={words.startModel} options={sources} bind:value={source} />
    <NumberField
      label={words.iterations}
      hint={words.iterationsHint}
      placeholder={words.automatic}
      nullable
      integer
      min={1}
      max={MAX_ITERATIONS}
      value={settings.iterations}
      onchange={(iterations) => onchange({ iterations })}
    />
    <Select
      label={words.damped}
      options={DAMPED}
      value={settings.slownessDamping ? 'slowness' : 'velocity'}
      onchange={(kind) =>
        onchange({ slownessDamping: kind === 'slowness' ? FIRST_SLOWNESS_DAMPING : undefined })}
    />
    {#if settings.slownessDamping}
      <NumberField
        label={words.damping}
        hint={words.slownessHint}
        above={0}
        step={1000}
        value={settings.slownessDamping}
        onchange={(slownessDamping: number) => onchange({ slownessDamping })}
      />
    {:else}
      <NumberField
        label={words.damping}
        hint={words.dampingHint}
        placeholder={words.automatic}
        nullable
        min={0}
        value={settings.damping}
        onchange={(damping) => onchange({ damping })}
      />
    {/if}
    {#if tiesOf(model.blocks).levels.length > 0}
      <NumberField
        label={words.smoothing}
        hint={words.smoothingHint}
        min={0}
        max={1000}
        step={0.5}
        value={settings.smoothing ?? USUAL_SMOOTHING}
        onchange={(smoothing: number) => onchange({ smoothing })}
      />
    {/if}
    <Checkbox
      label={words.flatten}
      hint={words.flattenHint}
      value={settings.flattenEarth}
      onchange={(flattenEarth) => onchange({ flattenEarth })}
    />
    {#if !model.blocks}<Checkbox
        label={words.slowLayers}
        hint={words.slowLayersHint}
        value={settings.allowSlowLayers}
        onchange={(allowSlowLayers) => onchange({ allowSlowLayers })}
      />{/if}
    <Checkbox
      label={words.corrections}
      value={settings.solveCorrections}
      onchange={(solveCorrections) => onchange({ solveCorrections })}
    />
    <Select
      label={words.reference}
      options={references}
      disabled={!settings.solveCorrections}
      value={settings.referenceStation ?? ''}
      onchange={(code) => onchange({ referenceStation: code || null })}
    />
  </div>

  <Section title={words.gate}>
    {@const gate = settings.qualityGate}
    <Checkbox
      label={words.useGate}
      hint={words.gateHint}
      value={gate !== null}
      onchange={(isOn) => onchange({ qualityGate: isOn ? DEFAULT_QUALITY_GATE : null })}
    />
    {#if gate}
      {#each LIMITS as { key, name, unit, step } (key)}
        <NumberField
          label={words.atMost(name)}
          {unit}
          {step}
          above={0}
          value={gate[key]}
          onchange={(limit) => onchange({ qualityGate: { ...gate, [key]: limit } })}
        />
      {/each}
      <NumberField
        label={words.maxGap}
        unit="°"
        step={10}
        above={0}
        max={360}
        nullable
        placeholder={words.noLimit}
        value={gate.maxGapDeg ?? null}
        onchange={(limit) => onchange({ qualityGate: { ...gate, maxGapDeg: limit ?? undefined } })}
      />
      <NumberField
        label={words.minReadings}
        min={1}
        integer
        nullable
        placeholder={words.noLimit}
        value={gate.minReadings ?? null}
        onchange={(least) =>
          onchange({ qualityGate: { ...gate, minReadings: least ?? undefined } })}
      />
    {/if}
  </Section>

  <Section title={words.readings}>
    <Select
      label={words.weights}
      hint={words.weightsHint}
      options={SCHEMES}
      value={settings.weightScheme}
      onchange={(weightScheme) => onchange({ weightScheme })}
    />
    <NumberField
      label={words.sWeight}
      min={0}
      step={0.25}
      value={settings.sWeight}
      onchange={(sWeight: number) => onchange({ sWeight })}
    />
    <Checkbox
      label={words.elevation}
      value={settings.useElevation}
      onchange={(useElevation) => onchange({ useElevation })}
    />
  </Section>

  {#if !model.blocks}
    <Section title={words.fixedLayers} open={false}>
      {#each model.layers as { topKm }, layer (layer)}
        <div class="row" role="group" aria-label={t(words.from(topKm))}>
          <span class="fill muted">{t(words.from(topKm))}</span>
          {#each FIXABLE as { key, name } (key)}
            <Checkbox
              label={verbatim(name)}
              value={settings[key].includes(layer)}
              onchange={(isFixed) => fix(key, layer, isFixed)}
            />
          {/each}
        </div>
      {/each}
    </Section>
  {/if}
</div>

<style>
  .basics {
    gap: 6px;
    padding: 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
