<!-- The work on a whole cassette. Each step can be taken back by itself. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { sum } from '#core/statistics';
  import { clockRuns } from '#core/clock';
  import { startJob } from '#page/api/jobs.svelte';
  import { words as archive } from '#page/messages/records/archive';
  import { outcomes, steps as names, words } from '#page/messages/records/cassettes';
  import { t } from '#page/state/index';
  import { Button, IconButton, ProblemList, Section } from '#page/ui/index';
  import type { CassetteRow, RecordRow } from '../types';

  type Props = { cassette: CassetteRow; triggers: RecordRow[]; onneedcard: () => unknown };
  const { cassette, triggers, onneedcard }: Props = $props();

  const { id, card } = $derived(cassette);
  const ids = $derived(triggers.map((trigger) => trigger.id));
  const count = (is: (trigger: RecordRow) => boolean): number => triggers.filter(is).length;

  const steps = $derived([
    {
      label: names.split,
      outcome:
        cassette.triggerCount > 0 &&
        outcomes.split(
          cassette.triggerCount,
          count((one) => one.isNoise),
        ),
      isFixed: !cassette.dump,
      run(isOn: boolean) {
        if (!card.station) onneedcard();
        return startJob(names.split, 'cassettes.split', { id, isOn });
      },
    },
    {
      label: names.despike,
      outcome:
        ids.length > 0 &&
        count((one) => one.mendCount === null) === 0 &&
        archive.mendCount(sum(triggers.map((one) => one.mendCount ?? 0))),
      run: (isOn: boolean) =>
        startJob(names.despike, isOn ? 'records.despike' : 'records.dropMends', { ids }),
    },
    {
      label: names.clips,
      outcome: cassette.isClipChecked && outcomes.clips(count((one) => one.isClipped)),
      run: (isOn: boolean) => startJob(names.clips, 'cassettes.flagClips', { id, isOn }),
    },
    {
      label: names.clock,
      outcome: !!cassette.isClockCorrected && outcomes.clock(count((one) => one.isClockUntrusted)),
      run(isOn: boolean) {
        if (clockRuns(card.checks).length === 0) onneedcard();
        return startJob(names.clock, 'cassettes.correctClock', { id, isOn });
      },
    },
    {
      label: names.tie,
      outcome: cassette.tiedCount > 0 && outcomes.tie(cassette.tiedCount),
      run: (isOn: boolean) => startJob(names.tie, 'cassettes.tie', { id, isOn }),
    },
  ]);
  const next = $derived(steps.findIndex(({ outcome }) => !outcome));
</script>

<div class="steps">
  <Section title={words.wholeCassette}>
    <ol class="stack">
      {#each steps as { label, outcome, isFixed, run }, index (index)}
        <li class="row">
          {#if outcome}
            <CircleCheck size={16} color="var(--good)" />
            <span class="fill">{t(outcome)}</span>
            {#if !isFixed}<IconButton
                label={words.takeBack(label)}
                icon={Undo}
                run={() => run(false)}
              />{/if}
          {:else}
            <Circle size={16} color="var(--muted)" />
            <Button
              {label}
              kind={index === next ? 'primary' : 'plain'}
              disabled={index > 0 && ids.length === 0}
              run={() => run(true)}
            />
          {/if}
        </li>
      {/each}
    </ol>
    <ProblemList problems={cassette.warnings ?? []} kind="warning" />
  </Section>
</div>

<style>
  .steps {
    flex: none;
    max-height: 70%;
    overflow-y: auto;
    border-top: 1px solid var(--line);
  }
  ol {
    margin: 0;
    padding: 0;
    gap: 2px;
  }
  li {
    min-height: 32px;
  }
  li > :global(svg) {
    flex: none;
  }
</style>
