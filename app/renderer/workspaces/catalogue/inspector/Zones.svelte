<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { formatCount, t, useActions } from '#page/state/index';
  import { Button, IconButton, Section, TextField } from '#page/ui/index';
  import { nthColour } from '#studies/catalogue/figures/group';
  import { selectEvents, type Zone } from '#studies/catalogue/method/filter';
  import type { CatalogueDesk } from '../desk.svelte';
  import { words } from '../messages/inspector';

  const { desk }: { desk: CatalogueDesk } = $props();

  const { choices, zone } = $derived(desk);
  const counts = $derived(desk.zones.map(({ filter }) => selectEvents(desk.all, filter).length));
  const spelt = (filter: object): string => JSON.stringify(Object.entries(filter).sort());
  const isChanged = $derived(spelt(choices.filter) !== spelt(zone?.filter ?? {}));

  const save = {
    label: words.saveZone,
    icon: Plus,
    enabled: () => isChanged && Object.keys(choices.filter).length > 0,
    async run() {
      await call('zones.save', { name: freeName(), filter: choices.filter, isChosen: true });
    },
  };
  useActions(words.zones, [save]);

  function freeName(number = desk.zones.length + 1): string {
    const name = t(words.zoneName(number));
    return desk.zones.some((one) => one.name === name) ? freeName(number + 1) : name;
  }

  function choose({ id, filter }: Zone): void {
    if (id === zone?.id) choices.clear();
    else choices.stored.change({ zoneId: id, filter });
  }
</script>

<Section title={words.zones}>
  {#snippet actions()}<IconButton {...save} />{/snippet}
  <div>
    {#each desk.zones as one, index (one.id)}
      <button
        type="button"
        class="row"
        aria-pressed={one.id === zone?.id}
        onclick={() => choose(one)}
      >
        <i style:background={nthColour(index)}></i>
        <span class="fill clipped">{one.name}</span>
        <span class="muted">{formatCount(counts[index])}</span>
      </button>
    {:else}
      <p class="muted">{t(words.noZones)}</p>
    {/each}
  </div>
  {#if zone}
    <div class="row">
      <div class="fill">
        <TextField
          bare
          label={words.name}
          required
          value={zone.name}
          onchange={(name) => call('zones.save', { ...zone, name })}
        />
      </div>
      <IconButton
        label={words.removeZone}
        icon={Trash}
        run={() => call('zones.remove', { id: zone.id })}
      />
    </div>
    {#if isChanged}
      <Button
        label={words.updateZone}
        run={() => call('zones.save', { ...zone, filter: choices.filter })}
      />
    {/if}
  {/if}
</Section>

<style>
  div > button {
    width: calc(100% + 12px);
    height: 24px;
    margin: 0 -6px;
    padding: 0 6px;
    border-radius: var(--radius);
    text-align: left;
  }
  div > button:hover {
    background: var(--hover);
  }
  div > button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  i {
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
</style>
