<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { layerWords } from '#page/plots/map/messages';
  import OverlayList from '#page/plots/map/OverlayList.svelte';
  import { chooseAndImport } from '#page/state/index';
  import { IconButton, Section } from '#page/ui/index';
  import { words } from '../messages/inspector';
</script>

<Section title={layerWords.overlays}>
  {#snippet actions()}<IconButton
      label={words.addOverlay}
      icon={Plus}
      run={chooseAndImport}
    />{/snippet}
  <OverlayList />
</Section>
