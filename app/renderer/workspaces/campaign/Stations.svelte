<script lang="ts">
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { stationColumns, words } from '#page/messages/campaign';
  import RenameStation from '#page/renaming/RenameStation.svelte';
  import { t } from '#page/state/index';
  import { Panes, Section, Spacer, Toolbar } from '#page/ui/index';
  import NetworkMap from './NetworkMap.svelte';
  import SavedGrid from './SavedGrid.svelte';

  const grid = live('stations.grid', () => ({}));
</script>

<Panes id="campaign-stations" inspectorWidth={380}>
  <Toolbar title={words.stations}><Spacer /><RenameStation /></Toolbar>
  {#if grid.value}
    <SavedGrid
      label={words.stations}
      columns={stationColumns}
      stored={grid.value}
      save={(rows, base) => call('stations.saveGrid', { rows, base })}
    />
  {/if}
  {#snippet inspector()}
    <NetworkMap />
    <Section title={words.howToType}>
      {#each words.stationHints as hint (hint)}<div class="muted">{t(hint)}</div>{/each}
    </Section>
  {/snippet}
</Panes>
