<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { formatCount } from '#page/state/index';
  import { Button, IconButton, Menu, Section, Select } from '#page/ui/index';
  import type { CatalogueEvent } from '#studies/catalogue/method/catalogue-event';
  import type { CatalogueDesk } from '../desk.svelte';
  import { words } from '../messages/inspector';
  import TypesDialog from './TypesDialog.svelte';

  const { desk }: { desk: CatalogueDesk } = $props();

  let isEditing = $state(false);

  const edit = { label: words.editTypes, icon: Pencil, run: () => (isEditing = true) };
  const options = $derived([
    { value: null, label: words.noType },
    ...desk.types.map(({ id }) => ({ value: id, label: verbatim(id) })),
  ]);

  function assign(events: readonly CatalogueEvent[], type: string | null): Promise<void> {
    return call('eventTypes.assign', { eventIds: events.map(({ id }) => id), type });
  }
</script>

<Section title={words.types}>
  {#snippet actions()}{#if desk.types.length > 0}<IconButton {...edit} />{/if}{/snippet}
  {#if desk.types.length === 0}
    <Button {...edit} />
  {:else}
    {#if desk.event}
      {@const { event } = desk}
      <Select
        label={words.typeOf(event.id)}
        {options}
        value={event.type}
        onchange={(type) => assign([event], type)}
      />
    {/if}
    <Menu
      label={words.typeAll(formatCount(desk.selected.length))}
      disabled={desk.selected.length === 0}
      items={options.map(({ value, label }) => ({
        label,
        run: () => assign(desk.selected, value),
      }))}
    />
  {/if}
</Section>

{#if isEditing}<TypesDialog types={desk.types} onclose={() => (isEditing = false)} />{/if}
