<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { NamedModel } from '#campaign/collections';
  import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/locate/model';
  import { t, type Action } from '#page/state/index';
  import {
    Button,
    Dialog,
    IconButton,
    Menu,
    Select,
    Spacer,
    TextField,
    Toolbar,
  } from '#page/ui/index';
  import Corrections from './Corrections.svelte';

  const { model }: { model: NamedModel | null } = $props();

  const HALF_SPACE = [{ topKm: 0, vpKmS: 6, vsKmS: 3.464 }];
  const stored = live('models.list', () => ({}));
  const options = $derived(
    (stored.value?.models ?? []).map(({ id, name }) => ({ value: id, label: verbatim(name) })),
  );
  let newName = $state<string | null>(null);
  let areCorrectionsShown = $state(false);

  const additions: (Action | 'separator')[] = [
    {
      label: words.duplicate,
      icon: Copy,
      enabled: () => model !== null,
      run: () => model && call('models.save', { ...model, id: undefined }),
    },
    'separator',
    {
      label: words.halfSpace,
      run: () => call('models.save', { name: t(words.halfSpace), layers: HALF_SPACE }),
    },
    ...Object.values(PRESET_MODELS).map(({ name, credit, layers }) => ({
      label: words.preset(name, credit),
      run: () => call('models.save', { name, layers }),
    })),
  ];

  async function rename(): Promise<void> {
    const name = newName?.trim();
    newName = null;
    if (model && name) await call('models.save', { ...model, name });
  }

  async function removeCorrections(): Promise<void> {
    areCorrectionsShown = false;
    if (model) await call('models.save', { ...model, corrections: undefined });
  }
</script>

<Toolbar>
  {#if model}
    <Select
      bare
      inline
      label={words.inUse}
      {options}
      value={model.id}
      onchange={(id) => call('models.use', { id })}
    />
    <IconButton label={words.rename} icon={Pencil} run={() => (newName = model.name)} />
    <IconButton
      label={words.remove}
      icon={Trash}
      run={() => call('models.remove', { id: model.id })}
    />
  {/if}
  <Spacer />
  {#if model?.corrections?.length}
    <Button kind="quiet" label={words.corrections} run={() => (areCorrectionsShown = true)} />
  {/if}
  <Menu label={words.add} icon={Plus} items={additions} />
</Toolbar>

{#if newName !== null}
  <Dialog title={words.rename} onclose={() => (newName = null)} onsubmit={rename}>
    <TextField stacked label={words.name} bind:value={newName} />
    {#snippet footer()}<Button kind="primary" label={words.save} run={rename} />{/snippet}
  </Dialog>
{/if}
{#if areCorrectionsShown && model?.corrections}
  <Corrections
    corrections={model.corrections}
    onremove={removeCorrections}
    onclose={() => (areCorrectionsShown = false)}
  />
{/if}
