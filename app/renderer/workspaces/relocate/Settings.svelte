<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { chooseAndImport, editable, formatCount } from '#page/state/index';
  import { Button, Checkbox, NumberField, Section, Switch } from '#page/ui/index';
  import { SETTING_NAMES } from '#studies/relocation/figures/messages';
  import { words } from './messages';

  const { setup }: { setup: CommandResult<'relocation.setup'> } = $props();

  const PAIRING = [
    { name: 'neighbours', min: 1, max: 100, integer: true },
    { name: 'maxSeparationKm', above: 0, max: 500, unit: 'km' },
    { name: 'leastLinks', min: 4, max: 50, integer: true },
  ] as const;
  const CORRELATING = [
    { name: 'lowHz', min: 0.1, max: 500, unit: 'Hz' },
    { name: 'highHz', min: 0.5, max: 2000, unit: 'Hz' },
    { name: 'leastCoefficient', min: 0.3, max: 0.99, step: 0.05 },
  ] as const;

  const edited = editable(
    () => setup.settings,
    (settings) => call('relocation.configure', { settings }),
  );
</script>

{#snippet fields(list: typeof PAIRING | typeof CORRELATING)}
  {#each list as { name, ...limits } (name)}
    <NumberField
      {...limits}
      label={SETTING_NAMES[name]}
      value={edited.value[name]}
      onchange={(value) => edited.change({ [name]: value })}
    />
  {/each}
{/snippet}

<Section title={words.settings}>
  {@render fields(PAIRING)}
  <Switch
    label={SETTING_NAMES.useWaveforms}
    value={edited.value.useWaveforms}
    onchange={(useWaveforms) => edited.change({ useWaveforms })}
  />
  {#if edited.value.useWaveforms}{@render fields(CORRELATING)}{/if}
</Section>
<Section title={words.givenFiles}>
  {#each setup.files as { id, name, times, pairs, isUsed } (id)}
    <Checkbox
      label={verbatim(name)}
      hint={words.timesInFile(formatCount(times), formatCount(pairs))}
      value={isUsed}
      onchange={(value) => call('relocation.useFile', { id, isUsed: value })}
    />
  {/each}
  <Button label={words.importFiles} run={chooseAndImport} />
</Section>
