<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { UNUSED_WEIGHT_CODE } from '#core/reading';
  import { eventNamed } from '#core/terms';
  import { formatTime, goTo, t } from '#page/state/index';
  import { IconButton, NumberField, Readout, Section, Select, TimeField } from '#page/ui/index';
  import ListButton from '../ListButton.svelte';
  import { picking } from '../messages/digitize';
  import type { PickTool } from './pick-tool.svelte';

  const { tool }: { tool: PickTool } = $props();

  const event = $derived(tool.desk.focus?.event);
  const own = $derived(
    tool.picks
      .filter(({ eventId }) => eventId === event?.eventId)
      .sort((one, other) => one.reading.timeUs - other.reading.timeUs),
  );
  const reading = $derived(tool.selected?.reading);
</script>

{#if event}
  <Section title={eventNamed(event.eventId)}>
    {#snippet actions()}
      <IconButton label={picking.inLocate} icon={Crosshair} run={() => goTo('locate')} />
    {/snippet}
    <div>
      {#each own as { key, reading: { phase, timeUs } } (key)}
        <ListButton isCurrent={key === tool.selectedKey} onclick={() => (tool.selectedKey = key)}>
          <span class="fill">{t(picking.phases[phase])}</span>{formatTime(timeUs).slice(11)}
        </ListButton>
      {:else}
        <small class="muted">{t(picking.none)}</small>
      {/each}
    </div>
  </Section>
{/if}
{#if reading}
  <Section title={picking.phases[reading.phase]}>
    {#snippet actions()}
      <IconButton label={picking.remove} icon={Trash} keys="Delete" run={() => tool.remove()} />
    {/snippet}
    <TimeField
      label={picking.time}
      value={reading.timeUs}
      onchange={(timeUs) => tool.change({ timeUs })}
    />
    {#if reading.amplitude}
      <Readout
        label={picking.amplitude}
        value={reading.amplitude.value}
        unit={reading.amplitude.unit}
        decimals={1}
      />
    {:else}
      <NumberField
        label={picking.weight}
        integer
        min={0}
        max={UNUSED_WEIGHT_CODE}
        value={reading.weightCode}
        onchange={(weightCode) => tool.change({ weightCode })}
      />
    {/if}
    {#if reading.phase === 'P'}
      <Select
        label={picking.polarity}
        options={picking.polarities}
        value={reading.polarity}
        onchange={(polarity) => tool.change({ polarity })}
      />
    {/if}
  </Section>
{/if}
