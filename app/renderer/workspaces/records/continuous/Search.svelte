<script lang="ts">
  import Radar from '@lucide/svelte/icons/radar';
  import type { CommandResult } from '#commands/index';
  import type { Problem } from '#core/problem';
  import { call, upload } from '#page/api/client';
  import { jobs, startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/continuous';
  import { chooseFiles, kept, notify, t, useActions } from '#page/state/index';
  import { Button, Checkbox, ProblemList, Section } from '#page/ui/index';

  /** While a search runs, the views show what it has found this often. */
  const REFRESH_MS = 4000;

  const status = live('detection.status', () => ({}));
  const withTemplates = kept('records.withTemplates', false);
  /** Those of the last job, which the campaign does not keep. */
  const warnings = kept<readonly Problem[]>('records.searchWarnings', []);
  const notes = $derived([...warnings.value, ...(status.value?.problems ?? [])]);
  const hourCount = $derived(status.value?.hourCount ?? 0);
  const searchedCount = $derived(status.value?.searchedCount ?? 0);
  const obstacle = $derived(status.value?.obstacle);
  const isRunning = $derived(jobs.some(({ name }) => name.startsWith('detection.')));

  function tell(
    done: Omit<CommandResult<'detection.associate'>, 'pickCount'> & { matchedCount?: number },
  ): void {
    const { made, matchedCount = 0, knownCount, leftOutCount } = done;
    warnings.value = done.warnings;
    notify(
      words.outcome(made.length, matchedCount, knownCount, leftOutCount),
      made.length > 0 ? { kind: 'good' } : {},
    );
  }

  async function search(): Promise<void> {
    let refreshedMs = Date.now();
    const done = await startJob(
      words.searching,
      'detection.search',
      { withTemplates: withTemplates.value },
      () => {
        if (Date.now() - refreshedMs < REFRESH_MS) return;
        refreshedMs = Date.now();
        // Any answer brings the campaign's version, at which the live queries ask again.
        void call('import.originals', {});
      },
    );
    if (done) tell(done);
  }

  async function associate(): Promise<void> {
    const files = await Promise.all((await chooseFiles({ multiple: true })).map(upload));
    const done =
      files.length > 0 && (await startJob(words.associating, 'detection.associate', { files }));
    if (done) tell(done);
  }

  async function measure(): Promise<void> {
    const done = await startJob(words.measuring, 'detection.magnitudes', {});
    if (!done) return;
    warnings.value = done.refusals;
    notify(words.measured(done.measuredCount, done.unmeasuredCount), {
      kind: done.measuredCount > 0 ? 'good' : 'warning',
    });
  }

  const enabled = () => !isRunning;
  const find = {
    label: words.findEvents,
    icon: Radar,
    run: search,
    enabled: () => enabled() && !obstacle,
  };
  const others = [
    { label: words.associate, run: associate, enabled },
    { label: words.measureAll, run: measure, enabled },
  ];
  useActions(words.search, [find, ...others]);
</script>

<Section title={words.search}>
  {#if obstacle}<ProblemList problems={[obstacle]} kind="warning" />{/if}
  <div class="row">
    <Button
      {...find}
      label={searchedCount > 0 && searchedCount < hourCount && !isRunning
        ? words.resume
        : words.findEvents}
      kind="primary"
    />
    <span class="muted fill">
      {#if hourCount > 0}{t(words.searched(searchedCount, hourCount))}{/if}
    </span>
  </div>
  <Checkbox
    label={words.withTemplates}
    hint={words.templatesHint}
    bind:value={withTemplates.value}
  />
  <div class="row others">
    {#each others as action (action.label.en)}<Button {...action} />{/each}
  </div>
</Section>
{#if notes.length > 0}
  <Section title={words.notes(notes.length)}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="notes scroll" role="region" aria-label={t(words.notes(notes.length))} tabindex="0">
      <ProblemList problems={notes} kind="warning" />
    </div>
  </Section>
{/if}

<style>
  .others {
    flex-wrap: wrap;
  }
  .notes {
    max-height: 120px;
  }
</style>
