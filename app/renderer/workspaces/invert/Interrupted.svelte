<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { call } from '#page/api/client';
  import { t } from '#page/state/index';
  import { Button } from '#page/ui/index';
  import type { Desk } from './desk.svelte';
  import { words } from './messages/invert';

  const { desk }: { desk: Desk } = $props();

  // They are no part of the campaign's history, so `live` would not hear of them.
  let runs = $state.raw<CommandResult<'inversions.interrupted'>>([]);
  void call('inversions.interrupted', {}).then((found) => (runs = found));

  function settle(id: string, isResumed: boolean): Promise<unknown> {
    runs = runs.filter((run) => run.id !== id);
    return isResumed ? desk.again('inversions.resume', id) : call('inversions.discard', { id });
  }
</script>

{#each runs as { id, startName, iterations } (id)}
  <div class="row">
    <span class="fill">{t(words.interrupted(startName, iterations))}</span>
    <Button label={words.discard} run={() => settle(id, false)} />
    <Button label={words.resume} kind="primary" run={() => settle(id, true)} />
  </div>
{/each}

<style>
  div {
    flex: none;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
  }
</style>
