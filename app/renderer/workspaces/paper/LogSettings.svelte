<!-- What the field notes say of the clock and the recorder. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { SheetCheck } from '#core/clock';
  import { roundTime } from '#core/time';
  import { t } from '#page/state/index';
  import {
    IconButton,
    NumberField,
    ProblemList,
    Section,
    TextField,
    TimeField,
  } from '#page/ui/index';
  import { drumInstrument, type SheetLog } from '#studies/paper/method/sheet/sheet-log';
  import type { Desk } from './desk.svelte';
  import { logging } from './messages/digitize';
  import { enveloping } from './messages/paper';

  const { desk }: { desk: Desk } = $props();

  const CONSTANTS = [
    ['lowCutHz', 'Hz'],
    ['highCutHz', 'Hz'],
    ['penMmPerV', 'mm/V'],
    ['naturalPeriodS', 's'],
    ['damping', undefined],
    ['generatorVPerMS', 'V·s/m'],
  ] as const;
  const DATES = [
    ['fromUs', logging.putOn],
    ['toUs', logging.takenOff],
  ] as const;

  const { log = {}, recording } = $derived(desk.sheet);
  const checks = $derived(recording.clockChecks ?? []);
  const note = (changes: SheetLog): unknown => desk.edit({ log: { ...log, ...changes } });
  const setCheck = (index: number, changes: Partial<SheetCheck>): unknown =>
    desk.calibrate({
      clockChecks: checks.map((one, at) => (at === index ? { ...one, ...changes } : one)),
    });

  /** A clock is checked when its sheet is put on, and when it is taken off. */
  function addCheck(): unknown {
    const end = checks.length === 0 ? 'fromUs' : 'toUs';
    const timeUs = roundTime(log[end] ?? desk.map?.span[end] ?? checks.at(-1)?.timeUs ?? 0, 0);
    return desk.calibrate({
      clockChecks: [...checks, { timeUs, errorS: checks.at(-1)?.errorS ?? 0 }],
    });
  }
</script>

<Section title={logging.clock}>
  {#snippet actions()}<IconButton label={logging.addCheck} icon={Plus} run={addCheck} />{/snippet}
  {#if checks.length > 0 && !desk.dating}
    <ProblemList
      problems={[{ code: 'checks-unused', text: logging.checksUnused }]}
      kind="warning"
    />
  {/if}
  {#each checks as { timeUs, errorS }, index (index)}
    <TimeField
      label={logging.checkedAt}
      value={timeUs}
      onchange={(timeUs) => setCheck(index, { timeUs })}
    />
    <div class="row">
      <div class="fill">
        <NumberField
          label={logging.error}
          hint={logging.clockHint}
          unit="s"
          step={0.1}
          min={-86400}
          max={86400}
          value={errorS}
          onchange={(errorS) => setCheck(index, { errorS })}
        />
      </div>
      <IconButton
        label={logging.removeCheck}
        icon={X}
        run={() => desk.calibrate({ clockChecks: checks.filter((_, at) => at !== index) })}
      />
    </div>
  {:else}
    <small class="muted">{t(logging.noChecks)}</small>
  {/each}
</Section>
<Section title={logging.recorder} open={false}>
  <TextField
    label={logging.component}
    placeholder="Z"
    value={log.component ?? ''}
    onchange={(code) => note({ component: code.trim() || undefined })}
  />
  {#each DATES as [field, label] (field)}
    <TimeField
      {label}
      nullable
      placeholder={enveloping.timePattern}
      value={log[field] ?? null}
      onchange={(timeUs) => note({ [field]: timeUs ?? undefined })}
    />
  {/each}
  <NumberField
    label={logging.gainDb}
    unit="dB"
    nullable
    min={-60}
    max={200}
    step={6}
    value={log.gainDb ?? null}
    onchange={(gainDb) => note({ gainDb: gainDb ?? undefined })}
  />
  {#each CONSTANTS as [field, unit] (field)}
    <NumberField
      label={logging[field]}
      {unit}
      nullable
      above={0}
      value={log[field] ?? null}
      onchange={(value) => note({ [field]: value ?? undefined })}
    />
  {/each}
  <small class="muted">{t(drumInstrument(log) ? logging.hasResponse : logging.noResponse)}</small>
</Section>
