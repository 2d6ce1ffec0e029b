<script lang="ts">
  import { words } from '../../messages/refreshing';
  import { formatCount, t } from '../../state/index';
  import { ProblemList, Readout } from '../../ui/index';
  import type { Report } from './refresh.svelte';

  const { report }: { report: Report } = $props();

  const parts = $derived(
    [
      { heading: words.done, key: 'count' as const },
      { heading: words.stillStale, key: 'staleCount' as const },
    ].map((part) => ({ ...part, kinds: report.kinds.filter((kind) => kind[part.key] > 0) })),
  );
</script>

{#each parts as { heading, key, kinds } (key)}
  {#if kinds.length > 0}
    <section class="stack" aria-label={t(heading)}>
      <h3>{t(heading)}</h3>
      {#each kinds as kind (kind.kind)}
        <Readout label={kind.title} value={formatCount(kind[key])} />
      {/each}
    </section>
  {/if}
{/each}
<ProblemList kind="warning" problems={report.problems} />
{#if report.problems.length === 0 && parts[1].kinds.length > 0}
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
