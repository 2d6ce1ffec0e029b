<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { IconButton, NumberField, Section, Slider } from '#page/ui/index';
  import { PLAIN_DISPLAY, type Display } from '#studies/paper/method/sheet/sheet';
  import { viewing } from '../messages/paper';

  type Props = { display: Display; onchange: (changes: Partial<Display>) => unknown };
  const { display, onchange }: Props = $props();
</script>

<Section title={viewing.picture}>
  {#snippet actions()}
    <IconButton label={viewing.reset} icon={Undo} run={() => onchange(PLAIN_DISPLAY)} />
  {/snippet}
  {#each ['contrast', 'brightness'] as const as setting (setting)}
    <Slider
      label={viewing[setting]}
      value={display[setting]}
      min={0.5}
      max={4}
      step={0.1}
      unit="×"
      oninput={(value) => onchange({ [setting]: value })}
    />
  {/each}
  <NumberField
    label={viewing.angle}
    unit="°"
    min={-360}
    max={360}
    step={0.1}
    value={display.turnDeg}
    onchange={(turnDeg) => onchange({ turnDeg })}
  />
</Section>
