<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { verbatim } from '#core/text';
  import { overlayColour } from '#figures/map/overlay-layer';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { t } from '#page/state/index';
  import { Checkbox, IconButton } from '#page/ui/index';
  import { layerWords as words } from './messages';

  const overlays = live('overlays.list', () => ({}));
</script>

{#each overlays.value ?? [] as { id, name, isShown, colour } (id)}
  <div class="row">
    <div class="fill clipped">
      <Checkbox
        label={verbatim(name)}
        value={isShown}
        onchange={(shown) => call('overlays.edit', { id, isShown: shown })}
      />
    </div>
    <button
      type="button"
      aria-label={t(words.recolour(name))}
      onclick={() => call('overlays.edit', { id, colour: colour + 1 })}
    >
      <i style:background={overlayColour(colour)}></i>
    </button>
    <IconButton
      label={words.remove(name)}
      icon={Trash}
      run={() => call('overlays.remove', { id })}
    />
  </div>
{:else}
  <p class="muted">{t(words.noOverlays)}</p>
{/each}

<style>
  button {
    padding: 10px 4px;
  }
  i {
    display: block;
    width: 16px;
    height: 4px;
    border-radius: 2px;
  }
</style>
