<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/compare';
  import { formatTime, notify, t } from '#page/state/index';
  import { Button, Dialog, IconButton, TextField } from '#page/ui/index';
  import type { ListedSet } from '../types';

  const { sets, onclose }: { sets: readonly ListedSet[]; onclose: () => unknown } = $props();

  async function prefer(setId: string): Promise<void> {
    await call('origins.preferSet', { setId });
    onclose();
    notify(words.nowPreferred);
  }
</script>

<Dialog title={words.sets} width={560} {onclose}>
  {#each sets as { id: setId, label, method, count, createdUs } (setId)}
    <div role="group" aria-label={t(label)}>
      <div class="row">
        <div class="fill">
          <TextField
            bare
            label={words.name}
            value={t(label)}
            required
            onchange={(name) => call('origins.renameSet', { setId, name })}
          />
        </div>
        <Button label={words.prefer} run={() => prefer(setId)} />
        <IconButton
          label={words.remove}
          icon={Trash}
          run={() => call('origins.removeSet', { setId })}
        />
      </div>
      <small class="muted">
        {method ? `${method.model.name} · Sootline ${method.programVersion}` : t(words.fromFile)} ·
        {t(words.origins(count))} · {formatTime(createdUs, 0)} UTC
      </small>
    </div>
  {/each}
</Dialog>
