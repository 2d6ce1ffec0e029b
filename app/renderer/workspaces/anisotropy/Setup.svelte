<script lang="ts">
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import BandFields from '#page/measuring/BandFields.svelte';
  import { editable } from '#page/state/index';
  import { Checkbox, NumberField, Section, Select } from '#page/ui/index';
  import { answerNames, incidenceNames } from '#studies/anisotropy/figures/words';
  import { INCIDENCES, USUAL_WINDOW_DEG } from '#studies/anisotropy/method/record-checks';
  import type { Criteria } from '#studies/anisotropy/method/selection';
  import { MAX_DELAY_S, type SplitSettings } from '#studies/anisotropy/method/settings';
  import ErrorLimit from './ErrorLimit.svelte';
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

  const INCIDENCE_OPTIONS = INCIDENCES.map((value) => ({ value, label: incidenceNames[value] }));
  const SIGNALS = (['A', 'B', 'C'] as const).map((value) => ({
    value,
    label: words.snrClasses[value],
  }));
  const ANSWERS = (['eye', 'automatic'] as const).map((value) => ({
    value,
    label: answerNames[value],
  }));
  const PHASE_ENDS = [
    ['fromS', words.shortestPhase],
    ['toS', words.longestPhase],
  ] as const;

  /** The usual window goes with its definition; one that the analyst has typed stays. */
  function defineIncidence(incidenceBy: Criteria['incidenceBy']): Promise<unknown> {
    const isUsual = criteria.maxIncidenceDeg === USUAL_WINDOW_DEG[criteria.incidenceBy];
    const maxIncidenceDeg = isUsual ? USUAL_WINDOW_DEG[incidenceBy] : criteria.maxIncidenceDeg;
    return edited.change({ criteria: { ...criteria, incidenceBy, maxIncidenceDeg } });
  }

  /** The other end gives way, so that the two can be typed in either order. */
  function setPhaseEnd(end: 'fromS' | 'toS', ms: number | null): Promise<unknown> {
    const { onchange, value: old } = setting('phaseLengths');
    if (ms === null) return onchange(undefined);
    const lengthS = ms / 1000;
    const fromS = Math.min(lengthS, old?.fromS ?? lengthS);
    const toS = Math.max(lengthS, old?.toS ?? lengthS);
    return onchange({ fromS, toS, [end]: lengthS });
  }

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
  <Select
    label={words.incidenceBy}
    hint={words.incidenceHint}
    options={INCIDENCE_OPTIONS}
    value={criteria.incidenceBy}
    onchange={defineIncidence}
  />
  <NumberField
    label={words.maxIncidence}
    unit="°"
    min={1}
    max={90}
    step={5}
    {...criterion('maxIncidenceDeg')}
  />
  <ErrorLimit {...criterion('maxErrorKm')} />
  <Select
    label={words.worstSnr}
    hint={words.snrHint}
    options={SIGNALS}
    {...criterion('worstSnrClass')}
  />
  <Select
    label={words.worstGrade}
    options={letters('A', 'B', 'C', 'D')}
    {...criterion('worstGrade')}
  />
  <Select label={words.answerBy} options={ANSWERS} {...criterion('answerBy')} />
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
  {#each PHASE_ENDS as [end, label] (end)}
    <NumberField
      {label}
      hint={words.phaseHint}
      unit="ms"
      min={20}
      max={15_000}
      step={50}
      nullable
      placeholder={words.automatic}
      value={settings.phaseLengths ? 1000 * settings.phaseLengths[end] : null}
      onchange={(ms) => setPhaseEnd(end, ms)}
    />
  {/each}
</Section>
