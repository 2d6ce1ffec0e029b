<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { IconButton, NumberField, Section } from '#page/ui/index';
  import { MAX_WINDOW_S } from '#studies/source/method/settings';
  import { words } from './messages';
  import type { SpectrumEditor } from './spectrum-editor.svelte';

  const { editor }: { editor: SpectrumEditor } = $props();
</script>

{#if editor.window}
  {@const { beforeS, windowS } = editor.window}
  <Section title={words.ownWindow}>
    {#snippet actions()}
      {#if editor.hasOwnWindow}
        <IconButton label={words.usualWindow} icon={RotateCcw} run={() => editor.setWindow(null)} />
      {/if}
    {/snippet}
    <NumberField
      label={words.ownLead}
      unit="s"
      min={0}
      max={MAX_WINDOW_S}
      step={0.1}
      decimals={2}
      value={beforeS}
      onchange={(value) => editor.moveWindow('start', -value)}
    />
    <NumberField
      label={words.ownTail}
      unit="s"
      min={0.1}
      max={MAX_WINDOW_S - beforeS}
      step={0.1}
      decimals={2}
      value={windowS - beforeS}
      onchange={(value) => editor.moveWindow('end', value)}
    />
  </Section>
{/if}
