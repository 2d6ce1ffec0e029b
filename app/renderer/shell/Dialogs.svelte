<!-- The window's own dialogs, one at a time. -->
<script lang="ts">
  import { waitFor } from '../api/activity';
  import CampaignDialog from './CampaignDialog.svelte';
  import type { Desk } from './desk.svelte';
  import BackupsDialog from './keeping/BackupsDialog.svelte';
  import PackDialog from './keeping/PackDialog.svelte';
  import ReceiveDialog from './keeping/ReceiveDialog.svelte';
  import ReportDialog from './keeping/ReportDialog.svelte';
  import Palette from './Palette.svelte';
  import RefreshDialog from './refreshing/RefreshDialog.svelte';
  import ShortcutHelp from './ShortcutHelp.svelte';

  const { desk }: { desk: Desk } = $props();

  const { dialog } = $derived(desk);
  const onclose = (): null => (desk.dialog = null);
</script>

{#key dialog}
  {#if dialog?.id === 'palette'}
    <Palette {onclose} />
  {:else if dialog?.id === 'shortcuts'}
    <ShortcutHelp {onclose} />
  {:else if dialog?.id === 'manual'}
    {#await waitFor(import('./manual/Manual.svelte')) then { default: Manual }}<Manual
        start={dialog.page}
        {onclose}
      />{/await}
  {:else if dialog?.id === 'backups'}
    <BackupsDialog folder={dialog.folder} damage={dialog.damage} {onclose} />
  {:else if dialog?.id === 'pack'}
    <PackDialog folder={dialog.folder} {onclose} />
  {:else if dialog?.id === 'receive'}
    <ReceiveDialog pack={dialog.pack} hasCampaign={desk.campaign !== null} {onclose} />
  {:else if dialog?.id === 'report'}
    <ReportDialog {onclose} />
  {:else if dialog?.id === 'refresh'}
    <RefreshDialog refresh={desk.refresh} {onclose} />
  {:else if dialog}
    <CampaignDialog {desk} isNew={dialog.id === 'new'} {onclose} />
  {/if}
{/key}
