<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { live } from '../../api/live.svelte';
  import { common } from '../../messages/common';
  import { words } from '../../messages/refreshing';
  import { formatCount, t } from '../../state/index';
  import { Button, Checkbox, Dialog, ProblemList, Progress } from '../../ui/index';
  import type { Refresh } from './refresh.svelte';
  import RefreshReport from './RefreshReport.svelte';

  const { refresh, onclose }: { refresh: Refresh; onclose: () => void } = $props();

  const { job, report } = $derived(refresh);
  const stale = live('results.stale', () => ({}));
  const kinds = $derived(stale.value ?? []);
  const skipped = new SvelteSet<string>();
  const tickedCount = $derived(kinds.filter(({ kind }) => !skipped.has(kind)).length);

  const run = (): unknown => tickedCount > 0 && refresh.run([...skipped]);
</script>

<Dialog title={words.title} width={440} {onclose} onsubmit={run}>
  {#if report}
    <RefreshReport {report} left={stale.isLoading ? [] : kinds} />
  {:else}
    {#if refresh.wasStopped}<p role="status">{t(words.stopped)}</p>{/if}
    <ProblemList problems={[refresh.problem ?? stale.problem ?? []].flat()} />
    {#if kinds.length > 0}
      <!-- One over the other, so that nothing moves under the pointer when the job begins. -->
      <div class="lead">
        <p class="muted" style:visibility={job && 'hidden'}>{t(words.hint)}</p>
        {#if job}
          <div class="stack">
            <p role="status">{t(job.progress.label ?? words.running)}…</p>
            <Progress label={words.running} fraction={job.progress.fraction} />
          </div>
        {/if}
      </div>
      <ul class="stack">
        {#each kinds as { kind, title, ids } (kind)}
          {@const note = words.kindNotes[kind]}
          <li>
            <Checkbox
              label={title}
              disabled={Boolean(job)}
              value={!skipped.has(kind)}
              onchange={(isTicked) => (isTicked ? skipped.delete(kind) : skipped.add(kind))}
            />
            <b>{formatCount(ids.length)}</b>
            {#if note}<small class="muted">{t(note)}</small>{/if}
          </li>
        {/each}
      </ul>
    {:else if stale.isLoading}
      <Progress label={words.title} fraction={null} />
    {/if}
  {/if}
  {#if stale.value?.length === 0}<p role="status">{t(words.nothingStale)}</p>{/if}
  {#snippet footer()}
    {#if !job && (report || stale.value?.length === 0)}
      <Button label={common.done} kind="primary" run={onclose} />
    {:else}
      <Button label={job ? words.stop : common.cancel} run={job?.cancel ?? onclose} />
      <Button
        label={tickedCount < kinds.length ? words.ticked : words.title}
        kind="primary"
        disabled={Boolean(job) || tickedCount === 0}
        {run}
      />
    {/if}
  {/snippet}
</Dialog>

<style>
  .lead {
    display: grid;
    flex: none;
    align-items: center;
  }
  .lead > * {
    grid-area: 1 / 1;
  }
  ul {
    flex: none;
    gap: 2px;
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
  }
  b {
    font-weight: 500;
  }
  small {
    grid-column: 1 / -1;
    padding: 0 0 4px 20px;
    font-size: 11.5px;
  }
</style>
