<script lang="ts">
  import { attemptAsync, type Problem } from '#core/problem';
  import { upload } from '#page/api/client';
  import { onImport } from '#page/state/index';
  import Preview from './import/Preview.svelte';

  type Batch = Readonly<{ tokens: string[]; unreadable: Problem[]; uploading: number }>;
  const EMPTY: Batch = { tokens: [], unreadable: [], uploading: 0 };

  let batch = $state.raw<Batch | null>(null);
  let opening = 0;

  // Files dropped on the open dialog join those in it.
  onImport(async (files) => {
    if (!batch) opening++;
    const mine = opening;
    batch = { ...(batch ?? EMPTY), uploading: (batch?.uploading ?? 0) + files.length };
    for (const file of files) {
      const { value, problem } = await attemptAsync(() => upload(file));
      if (!batch || mine !== opening) return;
      batch = {
        tokens: batch.tokens.concat(value ?? []),
        unreadable: batch.unreadable.concat(problem ?? []),
        uploading: batch.uploading - 1,
      };
    }
  });
</script>

{#if batch}
  <Preview
    files={batch.tokens}
    unreadable={batch.unreadable}
    isUploading={batch.uploading > 0}
    onclose={() => (batch = null)}
  />
{/if}
