<script lang="ts">
  import { onMount, type Component } from 'svelte';
  import { campaignVersion } from '../api/version.svelte';
  import { shell } from '../messages/shell';
  import { noteFocus, runShortcut } from '../state/actions.svelte';
  import { appearance, selection, useActions } from '../state/index';
  import { watchStaleResults } from '../state/stale-results.svelte';
  import { Desk } from './desk.svelte';
  import Dialogs from './Dialogs.svelte';
  import DropZone from './DropZone.svelte';
  import JobBar from './JobBar.svelte';
  import { watchCampaign } from './keeping/watch.svelte';
  import { serveNativeMenu } from './native-menu.svelte';
  import Notices from './Notices.svelte';
  import { keepLayout } from './preferences.svelte';
  import Rail from './Rail.svelte';
  import Stage from './Stage.svelte';
  import TopBar from './TopBar.svelte';
  import Welcome from './Welcome.svelte';

  const overlays = import.meta.glob<Component>('../shell-overlays/*.svelte', {
    eager: true,
    import: 'default',
  });

  const desk = new Desk();
  const generation = $derived(campaignVersion().generation);

  serveNativeMenu(desk);
  keepLayout();
  watchCampaign(desk);
  watchStaleResults(() => desk.campaign !== null);
  useActions(shell.general, () => [...Object.values(desk.actions), ...desk.exampleActions]);
  onMount(() => void desk.start('campaign.resume'));

  // What was selected in one campaign means something else in the next.
  $effect.pre(() => {
    void generation;
    selection.eventId = selection.stationCode = null;
  });

  $effect(() => {
    document.documentElement.lang = appearance.language;
    document.title = desk.campaign ? `${desk.campaign.name} – Sootline` : 'Sootline';
  });
</script>

<svelte:window onkeydown={runShortcut} onfocusin={noteFocus} />

<div class="window">
  <TopBar {desk} />
  <div class="middle fill">
    {#if desk.campaign}
      <Rail />
      {#key generation}
        <Stage />
        {#each Object.entries(overlays) as [path, Overlay] (path)}<Overlay />{/each}
      {/key}
    {:else}
      <Welcome {desk} />
    {/if}
  </div>
  <JobBar folder={desk.campaign?.folder} onstale={desk.actions.refresh.run} />
</div>

<Dialogs {desk} />
<DropZone
  hasCampaign={desk.campaign !== null}
  onpack={(pack) => (desk.dialog = { id: 'receive', pack })}
/>
<Notices />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .middle {
    display: flex;
  }
</style>
