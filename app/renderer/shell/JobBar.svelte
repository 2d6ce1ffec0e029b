<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import X from '@lucide/svelte/icons/x';
  import { jobs, type Job } from '../api/jobs.svelte';
  import { words as refreshing } from '../messages/refreshing';
  import { shell } from '../messages/shell';
  import { formatCount, formatDuration, staleResults, t } from '../state/index';
  import { IconButton, Progress, tooltip } from '../ui/index';

  const { folder = '', onstale }: { folder?: string; onstale: () => void } = $props();

  /** At the pace so far, once enough is done for that to mean something. */
  function secondsLeft({ progress: { fraction }, startedAt }: Job): number | null {
    const spentS = (Date.now() - startedAt) / 1000;
    if (fraction === null || fraction < 0.03 || spentS < 1.5) return null;
    return Math.ceil((spentS * (1 - fraction)) / fraction);
  }
</script>

<footer class="row" aria-label={t(shell.jobs)}>
  {#if staleResults.count > 0}
    <button type="button" class="row" onclick={onstale} {@attach tooltip(t(refreshing.action))}>
      <History size={13} color="var(--warning)" />
      {t(refreshing.staleCount(formatCount(staleResults.count)))}
    </button>
  {/if}
  {#each jobs as job (job)}
    {@const leftS = secondsLeft(job)}
    <div class="job row">
      <b class="clipped">{t(job.label)}</b>
      <Progress label={job.label} fraction={job.progress.fraction} />
      <IconButton label={shell.cancelJob(job.label)} icon={X} run={job.cancel} />
      {#if job.progress.label}<span class="clipped">{t(job.progress.label)}</span>{/if}
      {#if leftS}<span class="clipped">{t(shell.timeLeft(formatDuration(leftS)))}</span>{/if}
    </div>
  {/each}
  <span class="folder fill clipped">{folder}</span>
</footer>

<style>
  footer {
    --control: 22px;
    flex: none;
    gap: 24px;
    height: 26px;
    padding: 0 12px;
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 11.5px;
  }
  button {
    flex: none;
    gap: 5px;
    height: var(--control);
    margin-left: -6px;
    padding: 0 6px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--sunken);
    color: var(--text);
  }
  .job {
    gap: 8px;
    min-width: 0;
  }
  b {
    color: var(--text);
    font-weight: 500;
  }
  .folder {
    font-variant-numeric: normal;
    text-align: right;
  }
</style>
