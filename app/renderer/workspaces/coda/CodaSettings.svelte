<script lang="ts">
  import { CODA_METHODS, SPREADING } from '#campaign/coda-decay/method/models';
  import {
    MAX_START_DELAY_S,
    MAX_START_FACTOR,
    startFactorOf,
  } from '#campaign/coda-decay/method/window';
  import { centreHz, octaveAround } from '#campaign/event-records/method/band';
  import { InputError } from '#core/problem';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { editable, parseNumber } from '#page/state/index';
  import { NumberField, Section, Select, TextField } from '#page/ui/index';
  import { methodNames } from '#studies/coda/figures/words';
  import { MAX_BANDS, MAX_WINDOWS, type CodaSettings } from '#studies/coda/method/settings';
  import { problems, words } from './messages';

  const { settings: stored, hasRecords }: { settings: CodaSettings; hasRecords: boolean } =
    $props();

  const edited = editable(
    () => stored,
    (settings) => call('coda.configure', { settings }),
  );
  const settings = $derived(edited.value);
  const set = edited.change;
  const centresHz = $derived(settings.bands.map(centreHz));
  const octaves = $derived(Math.log2(settings.bands[0].highHz / settings.bands[0].lowHz));

  const spreading = $derived(settings.spreading ?? SPREADING.body);
  const waves = $derived.by(() => {
    const usual = [
      { value: SPREADING.body, label: words.bodyWaves },
      { value: SPREADING.surface, label: words.surfaceWaves },
    ];
    // A script may have set any exponent.
    return usual.some(({ value }) => value === spreading)
      ? usual
      : [...usual, { value: spreading, label: verbatim(`a = ${spreading}`) }];
  });

  function setBands(centres: number[], width: number): Promise<void> {
    return set({ bands: centres.map((hz) => octaveAround(hz, width)) });
  }

  /** A comma parts numbers only before a space, since it may be a decimal mark. */
  function numbersIn(typed: string, most: number): number[] {
    const values = typed
      .split(/,?\s+|;/)
      .filter(Boolean)
      .map((word) => parseNumber(word) ?? 0);
    if (values.length === 0 || values.length > most || values.some((value) => value <= 0))
      throw new InputError(problems.badList(most));
    return [...new Set(values)].sort((one, other) => one - other);
  }
</script>

<Section title={words.settings}>
  <Select
    label={words.method}
    options={CODA_METHODS.map((value) => ({ value, label: methodNames[value] }))}
    value={settings.method}
    onchange={(method) => set({ method })}
  />
  {#if settings.method === 'aki-chouet'}
    <Select
      label={words.waves}
      hint={words.wavesHint}
      options={waves}
      value={spreading}
      onchange={(next) => set({ spreading: next })}
    />
  {/if}
  <NumberField
    label={words.startFactor}
    hint={words.startHint}
    min={1}
    max={MAX_START_FACTOR}
    step={0.5}
    value={startFactorOf(settings.method, settings)}
    onchange={(factor) =>
      set(settings.method === 'sato' ? { satoStartFactor: factor } : { startFactor: factor })}
  />
  <NumberField
    label={words.startDelay}
    unit="s"
    min={0}
    max={MAX_START_DELAY_S}
    value={settings.startDelayS ?? 0}
    onchange={(startDelayS) => set({ startDelayS })}
  />
  <TextField
    label={words.windowList}
    stacked
    value={settings.windowsS.join('  ')}
    onchange={async (typed) => set({ windowsS: numbersIn(typed, MAX_WINDOWS) })}
  />
  {#if hasRecords}
    <TextField
      label={words.centres}
      stacked
      value={centresHz.join('  ')}
      onchange={async (typed) => setBands(numbersIn(typed, MAX_BANDS), octaves)}
    />
    <NumberField
      label={words.width}
      unit="oct"
      min={0.25}
      max={4}
      step={0.25}
      decimals={2}
      value={octaves}
      onchange={(width) => setBands(centresHz, width)}
    />
    <NumberField
      label={words.minSnr}
      hint={words.minSnrHint}
      unit="×"
      min={0}
      step={0.5}
      value={settings.minSnr}
      onchange={(minSnr) => set({ minSnr })}
    />
  {/if}
</Section>
