<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { words } from '#page/messages/locate/model';
  import { goTo } from '#page/state/index';
  import { Button, EmptyState } from '#page/ui/index';
  import { words as blockWords } from '../../invert/messages/blocks';
  import type { EventReview, Setup } from '../types';
  import LayeredEditor from './LayeredEditor.svelte';
  import ModelToolbar from './ModelToolbar.svelte';

  const { setup, review }: { setup: Setup; review: EventReview | null } = $props();
</script>

<ModelToolbar model={setup.model} />
{#if setup.model?.blocks}
  {@const modelId = setup.model.id}
  <EmptyState icon={Layers} title={blockWords.inLocate} hint={blockWords.inLocateHint}>
    <Button label={blockWords.openEditor} kind="primary" run={() => goTo('invert', { modelId })} />
  </EmptyState>
{:else if setup.model}
  {#key setup.model.id}<LayeredEditor {setup} model={setup.model} {review} />{/key}
{:else}
  <EmptyState icon={Layers} title={words.none} hint={words.noneHint} />
{/if}
