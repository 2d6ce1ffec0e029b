<!-- What lies on every map of the campaign, and in its report. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { verbatim } from '#core/text';
  import { words as mapWords } from '#figures/map/messages';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { common } from '#page/messages/common';
  import { chooseAndImport, formatSignificant, t } from '#page/state/index';
  import { Button, Checkbox, Dialog, IconButton, Spacer } from '#page/ui/index';
  import { layerWords as words } from './messages';
  import OverlayList from './OverlayList.svelte';
  import PlacesDialog from './PlacesDialog.svelte';

  const { onclose }: { onclose(): void } = $props();

  const ground = live('maps.ground', () => ({}));
  const tiles = $derived(ground.value?.tiles ?? []);
  let isEditing = $state(false);

  const metres = (sizeM: number): string => `${formatSignificant(sizeM, 2)} m`;
  const show = (ids: string[], isShown: boolean): Promise<void> =>
    call('relief.show', { ids, isShown });
</script>

{#if isEditing && ground.value}
  <PlacesDialog places={ground.value.places} onclose={() => (isEditing = false)} />
{:else if ground.value}
  {@const { hasTowns, hasLocator, places } = ground.value}
  <Dialog title={words.title} {onclose} width={440}>
    <h3>{t(words.places)}</h3>
    <Checkbox
      label={mapWords.locator}
      value={hasLocator}
      onchange={(isOn) => call('maps.configure', { hasLocator: isOn })}
    />
    <div class="row">
      <Checkbox
        label={words.towns}
        value={hasTowns}
        onchange={(isOn) => call('maps.configure', { hasTowns: isOn })}
      />
      <Spacer />
      <Button label={words.editPlaces(places.length)} run={() => (isEditing = true)} />
    </div>
    <h3>{t(words.relief)}</h3>
    {#if tiles.length > 1}
      <Checkbox
        label={words.allTiles}
        value={tiles.every(({ isShown }) => isShown)}
        onchange={(isOn) =>
          show(
            tiles.map(({ id }) => id),
            isOn,
          )}
      />
    {/if}
    {#each tiles as { id, name, isShown, cellM, coarsening } (id)}
      <div class="row">
        <div class="fill clipped">
          <Checkbox label={verbatim(name)} value={isShown} onchange={(isOn) => show([id], isOn)} />
        </div>
        <span class="muted">
          {metres(cellM)}{coarsening > 0
            ? `, ${t(words.thinned(metres(cellM * 2 ** coarsening)))}`
            : ''}
        </span>
        <IconButton
          label={words.remove(name)}
          icon={Trash}
          run={() => call('relief.remove', { id })}
        />
      </div>
    {:else}
      <p class="muted">{t(words.noRelief)}</p>
    {/each}
    <h3>{t(words.overlays)}</h3>
    <OverlayList />
    {#snippet footer()}
      <Button
        label={words.addFiles}
        run={() => {
          onclose();
          return chooseAndImport();
        }}
      />
      <Spacer />
      <Button label={common.close} kind="primary" run={onclose} />
    {/snippet}
  </Dialog>
{/if}

<style>
  h3:not(:first-child) {
    margin-top: 8px;
  }
</style>
