<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { words } from '../../messages/refreshing';
  import { formatCount, t } from '../../state/index';
  import { ProblemList, Readout } from '../../ui/index';
  import type { Report } from './refresh.svelte';

  const { report, left }: { report: Report; left: CommandResult<'results.stale'> } = $props();

  const parts = $derived([
    { heading: words.done, kinds: report.kinds.filter(({ count }) => count > 0) },
    { heading: words.stillStale, kinds: left.map((one) => ({ ...one, count: one.ids.length })) },
  ]);
</script>

{#each parts as { heading, kinds } (heading)}
  {#if kinds.length > 0}
    <section class="stack" aria-label={t(heading)}>
      <h3>{t(heading)}</h3>
      {#each kinds as kind (kind.kind)}
        <Readout label={kind.title} value={formatCount(kind.count)} />
      {/each}
    </section>
  {/if}
{/each}
<ProblemList kind="warning" problems={report.problems} />
{#if report.problems.length === 0 && report.kinds.some(({ staleCount }) => staleCount > 0)}
  <p class="muted">{t(words.restsOnSkipped)}</p>
{/if}

<style>
  section {
    flex: none;
    gap: 4px;
  }
  h3 {
    margin: 0;
    font-size: inherit;
    font-weight: 600;
  }
</style>
