<script lang="ts">
  import { groupBy } from '#core/lists';
  import type { Problem } from '#core/problem';
  import { joinTexts, verbatim } from '#core/text';
  import { startJob } from '#page/api/jobs.svelte';
  import { notify, t } from '#page/state/index';
  import { Button, ProblemList, Section } from '#page/ui/index';
  import { words } from './messages';

  const { hasRatios }: { hasRatios: boolean } = $props();

  let reasons = $state.raw<Problem[]>([]);

  async function measure(): Promise<void> {
    const done = await startJob(words.measureRatios, 'mechanisms.measureRatios', {});
    if (!done) return;
    notify(words.measured(done.ratios, done.leftOut.length));
    reasons = [...groupBy(done.leftOut, ({ problem }) => problem.code).values()].map((same) => {
      const [{ problem }] = same;
      return { ...problem, text: joinTexts([verbatim(`${same.length} ×`), problem.text]) };
    });
  }

  function drop(): Promise<unknown> {
    reasons = [];
    return startJob(words.solving, 'mechanisms.dropRatios', {});
  }
</script>

<Section title={words.ratios}>
  <p class="muted">{t(words.ratiosHint)}</p>
  <div class="buttons">
    <Button label={words.measureRatios} run={measure} />
    {#if hasRatios}<Button label={words.dropRatios} kind="quiet" run={drop} />{/if}
  </div>
  <ProblemList problems={reasons} kind="warning" />
</Section>

<style>
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
</style>
