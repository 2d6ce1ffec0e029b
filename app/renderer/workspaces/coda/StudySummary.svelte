<!-- The headline of the study, or of one record: the law of its bands, and the Q/f that has none. -->
<script lang="ts">
  import { problems } from '#campaign/coda-decay/method/messages';
  import { sum } from '#core/statistics';
  import { call } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { Button, ProblemList, Readout, Select } from '#page/ui/index';
  import { averagingNames } from '#studies/coda/figures/words';
  import type { BandDecay } from '#studies/coda/method/band-means';
  import { studyBands } from '#studies/coda/method/frequency-law';
  import { headlineOf, meanOfPaths } from '#studies/coda/method/groups';
  import { AVERAGINGS, type Averaging } from '#studies/coda/method/settings';
  import type { Choice, StudyPath } from '#studies/coda/method/study';
  import { words } from './messages';

  type Props = {
    /** Null where there is no record to filter. */
    decays: readonly BandDecay[] | null;
    paths: readonly StudyPath[];
    windowS: number;
    averaging: Averaging;
    isStudy: boolean;
  };
  const { decays, paths, windowS, averaging, isStudy }: Props = $props();

  const { bands, law, notes } = $derived(studyBands(decays ?? [], averaging));
  const unfiltered = $derived(paths.filter(({ source }) => source.kind !== 'record'));
  const choice: Choice = $derived({
    quantity: 'qOverF',
    frequencyHz: 1,
    isWholeOnly: false,
    averaging,
  });
  const headline = $derived(headlineOf(meanOfPaths(unfiltered, windowS, choice), choice));
  const older = live('coda.lackingSlopes', () => (isStudy && averaging === 'all' ? {} : null));
  const lacksSlopes = $derived(
    !!older.value && older.value.eventIds.length + older.value.envelopeIds.length > 0,
  );
</script>

<Select
  label={words.means}
  hint={words.meansHint}
  options={AVERAGINGS.map((value) => ({ value, label: averagingNames[value] }))}
  value={averaging}
  onchange={(next) => call('coda.setAveraging', { averaging: next })}
/>
{#if decays}
  <div class="law">
    <Readout label={words.q0} value={law?.q0} error={law?.q0Error} decimals={0} large />
    <Readout label={words.exponent} value={law?.exponent} error={law?.exponentError} large />
  </div>
  <Readout label={words.usedFits} value={sum(bands.map(({ count }) => count))} decimals={0} />
  <ProblemList problems={notes} kind="warning" />
{/if}
{#if isStudy && averaging === 'all' && lacksSlopes}
  <ProblemList problems={[problems.lacksSlopes]} kind="warning" />
  <Button
    label={words.measureAgain}
    run={() => startJob(words.measuring, 'coda.restoreSlopes', {})}
  />
{/if}
{#if unfiltered.length > 0}
  <Readout
    label={words.unfiltered[averaging]}
    hint={words.unfilteredHint}
    value={headline?.value}
    error={headline?.spread}
    unit="s"
    decimals={1}
    large
  />
  <Readout label={words.usedPaths} value={headline?.count ?? 0} decimals={0} />
{/if}

<style>
  .law {
    display: grid;
    grid-template-columns: 1fr 1fr;
    padding-top: 4px;
  }
</style>
