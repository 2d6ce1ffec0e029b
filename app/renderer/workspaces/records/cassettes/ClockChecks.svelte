<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { secondsBetween, type TimeUs } from '#core/time';
  import { clockRuns, type CassetteCheck } from '#core/clock';
  import { words } from '#page/messages/records/cassettes';
  import { t } from '#page/state/index';
  import { IconButton, NumberField, Readout, Section, TimeField } from '#page/ui/index';

  type Props = { checks: readonly CassetteCheck[]; onchange: (checks: CassetteCheck[]) => unknown };
  const { checks, onchange }: Props = $props();

  const DAY_S = 86_400;

  let isAdding = $state(false);
  const runs = $derived(clockRuns(checks));

  function edit(index: number, patch: Partial<CassetteCheck>): unknown {
    return onchange(checks.map((check, at) => (at === index ? { ...check, ...patch } : check)));
  }

  async function add(timeUs: TimeUs | null): Promise<void> {
    if (timeUs === null) return;
    await onchange([...checks, { timeUs, errorS: null, resetToS: null }]);
    isAdding = false;
  }
</script>

<Section title={words.clockChecks}>
  {#snippet actions()}<IconButton
      label={words.addCheck}
      icon={Plus}
      run={() => (isAdding = true)}
    />{/snippet}
  {#each checks as check, index (index)}
    {@const run = runs.find(({ toUs }) => toUs === check.timeUs)}
    <div class="check stack" role="group" aria-label={t(words.check(index + 1))}>
      <div class="row">
        <div class="fill">
          <TimeField
            bare
            label={words.radioTime}
            value={check.timeUs}
            onchange={(timeUs) => edit(index, { timeUs })}
          />
        </div>
        <IconButton
          label={words.removeCheck}
          icon={Trash}
          run={() => onchange(checks.filter((_, at) => at !== index))}
        />
      </div>
      <NumberField
        label={words.clockError}
        hint={words.clockErrorHint}
        unit="s"
        step={0.01}
        nullable
        value={check.errorS}
        onchange={(errorS) => edit(index, { errorS })}
      />
      <NumberField
        label={words.resetTo}
        hint={words.resetToHint}
        unit="s"
        step={0.01}
        nullable
        value={check.resetToS}
        onchange={(resetToS) => edit(index, { resetToS })}
      />
      {#if run}
        <Readout
          label={words.drift}
          value={(DAY_S * (run.toErrorS - run.fromErrorS)) / secondsBetween(run.fromUs, run.toUs)}
          unit={t(words.perDay)}
          decimals={3}
        />
      {/if}
    </div>
  {/each}
  {#if isAdding || checks.length < 2}
    {#key checks.length}<TimeField
        label={words.newCheck}
        nullable
        value={null}
        onchange={add}
      />{/key}
  {/if}
</Section>

<style>
  .check {
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
</style>
