<!-- The three coefficients of a magnitude scale, with its published choices. -->
<script lang="ts">
  import { verbatim, type Text } from '#core/text';
  import { words } from '#page/messages/locate/inspector';
  import { t } from '#page/state/index';
  import { NumberField, Select } from '#page/ui/index';

  type Scale = Readonly<{ a: number; b: number; c: number }>;
  type Props = {
    formula: string;
    terms: Text;
    presets: Record<string, Scale>;
    scale: Scale;
    onchange: (scale: Scale) => unknown;
  };
  const { formula, terms, presets, scale, onchange }: Props = $props();

  const COEFFICIENTS = ['a', 'b', 'c'] as const;
  const names = $derived(Object.keys(presets));
  const preset = $derived(
    names.find((name) => COEFFICIENTS.every((key) => presets[name][key] === scale[key])),
  );
  const options = $derived([
    ...names.map((value) => ({ value, label: verbatim(value) })),
    ...(preset ? [] : [{ value: '', label: words.own }]),
  ]);
</script>

<div class="stack" role="group" aria-label={formula}>
  <p>{formula}<br /><small class="muted">{t(terms)}</small></p>
  <Select
    label={words.scale}
    {options}
    value={preset ?? ''}
    onchange={(name) => name && onchange(presets[name])}
  />
  {#each COEFFICIENTS as key (key)}
    <NumberField
      label={verbatim(key)}
      step={0.01}
      value={scale[key]}
      onchange={(value) => onchange({ ...scale, [key]: value })}
    />
  {/each}
</div>
