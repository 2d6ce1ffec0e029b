<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { t } from '#page/state/index';
  import { Button, Dialog, IconButton, Spacer, TextField } from '#page/ui/index';
  import type { EventType } from '#studies/catalogue/collections';
  import { TYPE_SCHEMES } from '#studies/catalogue/method/event-types';
  import { words } from '../messages/inspector';

  const { types, onclose }: { types: readonly EventType[]; onclose(): void } = $props();

  let typed = $state('');

  /** One that is already listed keeps its description. */
  function add(given: readonly EventType[]): Promise<void> {
    return call('eventTypes.put', {
      types: given.filter(({ id }) => !types.some((old) => old.id === id)),
    });
  }

  // Cleared at once, so that the next name can be typed before this one is stored.
  function addTyped(): void {
    const id = typed.trim();
    typed = '';
    if (!id) return;
    add([{ id, description: '' }]).catch((error) => {
      typed ||= id;
      throw error;
    });
  }
</script>

<Dialog title={words.types} {onclose} onsubmit={addTyped} width={580}>
  <div class="types">
    {#each types as { id, description } (id)}
      <TextField
        bare
        label={words.name}
        required
        value={id}
        onchange={(to) => call('eventTypes.rename', { from: id, to })}
      />
      <TextField
        bare
        label={words.description}
        placeholder={words.description}
        value={description}
        onchange={(text) => call('eventTypes.put', { types: [{ id, description: text }] })}
      />
      <IconButton
        label={words.removeType(id)}
        icon={Trash}
        run={() => call('eventTypes.remove', { id })}
      />
    {/each}
    <TextField bare label={words.newType} placeholder={words.newType} bind:value={typed} />
    <div><Button label={words.add} disabled={!typed.trim()} run={addTyped} /></div>
  </div>
  {#snippet footer()}
    {#each Object.values(TYPE_SCHEMES) as scheme, index (index)}
      <Button
        label={scheme.title}
        icon={Plus}
        kind="quiet"
        run={() =>
          add(
            scheme.types.map(({ name, description }) => ({
              id: t(name),
              description: t(description),
            })),
          )}
      />
    {/each}
    <Spacer />
    <Button label={common.close} run={onclose} />
  {/snippet}
</Dialog>

<style>
  .types {
    display: grid;
    grid-template-columns: 150px minmax(0, 1fr) auto;
    gap: 6px;
  }
</style>
