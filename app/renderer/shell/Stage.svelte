<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { waitFor } from '../api/activity';
  import { shell } from '../messages/shell';
  import { t } from '../state/index';
  import { navigation } from '../state/navigation.svelte';
  import { describeError } from '../state/notices.svelte';
  import { Button, EmptyState } from '../ui/index';

  const workspace = $derived(navigation.current);
</script>

{#snippet failed(error: unknown, retry: () => void)}
  <EmptyState icon={TriangleAlert} title={shell.workspaceFailed} hint={describeError(error)}>
    <Button label={shell.tryAgain} run={retry} />
  </EmptyState>
{/snippet}

<main class="fill">
  {#if workspace}
    <h1 class="unseen">{t(workspace.title)}</h1>
    {#key workspace}
      <svelte:boundary {failed}>
        {#await waitFor(workspace.load()) then { default: View }}
          <View />
        {:catch error}
          {@render failed(error, () => location.reload())}
        {/await}
      </svelte:boundary>
    {/key}
  {/if}
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex-direction: column;
    background: var(--surface);
  }
</style>
