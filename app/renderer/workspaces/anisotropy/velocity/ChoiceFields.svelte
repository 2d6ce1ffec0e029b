<script lang="ts">
  import { verbatim } from '#core/text';
  import { NumberField, Select } from '#page/ui/index';
  import { incidenceNames } from '#studies/anisotropy/figures/words';
  import { INCIDENCES } from '#studies/anisotropy/method/record-checks';
  import type { VelocityChoices } from '#studies/anisotropy/method/sectors';
  import ErrorLimit from '../ErrorLimit.svelte';
  import { words } from '../messages';

  type Props = { choices: VelocityChoices; onchange(change: Partial<VelocityChoices>): unknown };
  const { choices, onchange }: Props = $props();

  const WAVES = (['P', 'S'] as const).map((value) => ({ value, label: verbatim(value) }));
  const INCIDENCE_OPTIONS = INCIDENCES.map((value) => ({ value, label: incidenceNames[value] }));
  const { edgesDeg } = $derived(choices);

  function field<Name extends keyof VelocityChoices>(name: Name) {
    return {
      value: choices[name],
      onchange: (value: VelocityChoices[Name]) => onchange({ [name]: value }),
    };
  }
</script>

<Select label={words.wave} options={WAVES} {...field('wave')} />
<ErrorLimit {...field('maxErrorKm')} />
<Select label={words.incidenceBy} options={INCIDENCE_OPTIONS} {...field('incidenceBy')} />
{#each edgesDeg as value, at (at)}
  <NumberField
    label={words.edges[at === edgesDeg.length - 1 ? 2 : Math.min(at, 1)]}
    unit="°"
    step={5}
    min={at > 0 ? edgesDeg[at - 1] + 1 : 0}
    max={(edgesDeg[at + 1] ?? 91) - 1}
    {value}
    onchange={(deg) =>
      onchange({ edgesDeg: edgesDeg.map((edge, index) => (index === at ? deg : edge)) })}
  />
{/each}
<NumberField label={words.parting} unit="km" min={0} max={800} step={5} {...field('partingKm')} />
