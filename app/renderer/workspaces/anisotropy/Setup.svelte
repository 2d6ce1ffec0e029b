<script lang="ts">
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import BandFields from '#page/measuring/BandFields.svelte';
  import { editable } from '#page/state/index';
  import { Checkbox, NumberField, Section, Select } from '#page/ui/index';
  import type { Criteria } from '#studies/anisotropy/method/selection';
  import { MAX_DELAY_S, type SplitSettings } from '#studies/anisotropy/method/settings';
  import { words } from './messages';

  type Props = { settings: SplitSettings; criteria: Criteria; isOpen: boolean };
  const { isOpen, ...given }: Props = $props();

  const stored = $derived({ settings: given.settings, criteria: given.criteria });
  const edited = editable(
    () => stored,
    (whole) => call('splitting.configure', whole),
  );
  const { settings, criteria } = $derived(edited.value);

  const USUAL_BAND = { lowHz: 4, highHz: 20 };
  const letters = <Letter extends string>(...all: Letter[]) =>
    all.map((value) => ({ value, label: verbatim(value) }));

  /** The props of a field that edits one setting, and of one that edits one criterion. */
  function setting<Name extends keyof SplitSettings>(name: Name) {
    const onchange = (value: SplitSettings[Name]) =>
      edited.change({ settings: { ...settings, [name]: value } });
    return { value: settings[name], onchange };
  }

  function criterion<Name extends keyof Criteria>(name: Name) {
    const onchange = (value: Criteria[Name]) =>
      edited.change({ criteria: { ...criteria, [name]: value } });
    return { value: criteria[name], onchange };
  }
</script>

<Section title={words.selection} open={isOpen}>
  <NumberField
    label={words.maxIncidence}
    unit="°"
    min={1}
    max={90}
    step={5}
    {...criterion('maxIncidenceDeg')}
  />
  <NumberField
    label={words.maxError}
    unit="km"
    above={0}
    nullable
    placeholder={words.noLimit}
    {...criterion('maxErrorKm')}
  />
  <Select label={words.worstSnr} options={letters('A', 'B', 'C')} {...criterion('worstSnrClass')} />
  <Select
    label={words.worstGrade}
    options={letters('A', 'B', 'C', 'D')}
    {...criterion('worstGrade')}
  />
  <Checkbox label={words.gainsChecked} hint={words.gainsHint} {...criterion('isGainChecked')} />
</Section>
<Section title={words.allRecords} open={false}>
  <BandFields
    band={settings.band}
    usual={USUAL_BAND}
    isAutomatic
    onchange={setting('band').onchange}
  />
  <NumberField label={words.order} min={1} max={8} integer {...setting('filterOrder')} />
  <Checkbox label={words.zeroPhase} {...setting('isZeroPhase')} />
  <NumberField
    label={words.maxDelay}
    unit="s"
    above={0}
    max={MAX_DELAY_S}
    step={0.05}
    nullable
    placeholder={words.automatic}
    {...setting('maxDelayS')}
  />
</Section>
