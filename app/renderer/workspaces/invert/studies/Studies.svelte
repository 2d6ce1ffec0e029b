<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Play from '@lucide/svelte/icons/play';
  import { studySettingsSchema } from '#core/inversion-settings';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { kept } from '#page/state/index';
  import { Button, EmptyState, NumberField, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import type { StudyKind } from '#studies/inversion/method/studies';
  import type { Desk } from '../desk.svelte';
  import { kinds, words } from '../messages/studies';
  import type { Run } from '../runs';
  import RecoveryView from './RecoveryView.svelte';
  import StartsView from './StartsView.svelte';
  import SweepView from './SweepView.svelte';

  const { desk, run }: { desk: Desk; run: Run } = $props();

  const NOISE = {
    key: 'noiseS',
    label: words.noise,
    unit: 's',
    min: 0,
    max: 5,
    step: 0.05,
  } as const;
  const SEED = { key: 'seed', label: words.seed, integer: true } as const;
  const FIELDS = {
    sweep: [],
    starts: [
      { key: 'startCount', label: words.starts, integer: true, min: 2, max: 200 },
      { key: 'spreadPercent', label: words.spread, unit: '%', above: 0, max: 30 },
      SEED,
    ],
    recovery: [NOISE, SEED],
    checkerboard: [
      { key: 'contrastPercent', label: words.contrast, unit: '%', above: 0, max: 20 },
      { key: 'squareCells', label: words.square, integer: true, min: 1 },
      NOISE,
      SEED,
    ],
  } as const;

  const chosen = kept<StudyKind>('invertTests.chosen', 'sweep');
  const options = $derived(
    (Object.keys(kinds) as StudyKind[])
      .filter((value) => value !== 'starts' || !run.startModel.blocks)
      .map((value) => ({ value, label: kinds[value].label })),
  );
  const kind = $derived(
    options.some(({ value }) => value === chosen.value) ? chosen.value : 'sweep',
  );
  const stored = live('inversions.studies', () => ({ id: run.id }));
  const study = $derived(stored.value?.find(({ id }) => id === `${run.id}/${kind}`));
  // The fields show how the stored test was made, until they are changed for the next.
  const typed = kept<Record<string, object>>('invert.studySettings', {});
  const studyId = $derived(`${run.id}/${kind}`);
  const settings = $derived({
    ...studySettingsSchema.parse(study?.settings ?? {}),
    ...typed.value[studyId],
  });

  async function start(): Promise<void> {
    const isBoard = kind === 'checkerboard';
    const done = await startJob(kinds[kind].label, 'inversions.study', {
      id: run.id,
      kind,
      settings,
    });
    if (done && isBoard) desk.viewpoint.quantity = 'vpChange';
  }
</script>

<Toolbar>
  <Tabs
    label={words.test}
    kind="underline"
    {options}
    value={kind}
    onchange={(next) => (chosen.value = next)}
  />
  <Spacer />
  <Button label={words.run} hint={kinds[kind].hint} icon={Play} submits run={start} />
</Toolbar>
{#if kind !== 'sweep'}
  <Toolbar>
    {#each FIELDS[kind] as { key, ...field } (key)}
      <NumberField
        inline
        {...field}
        value={settings[key]}
        onchange={(value) =>
          (typed.value = { ...typed.value, [studyId]: { ...settings, [key]: value } })}
      />
    {/each}
  </Toolbar>
{/if}
{#if !study}
  <EmptyState icon={FlaskConical} title={kinds[kind].label} hint={kinds[kind].hint} />
{:else if study.kind === 'sweep'}
  <SweepView
    sweep={study}
    onuse={(damping) => {
      desk.follow(run, 'start');
      desk.change({ damping, slownessDamping: undefined });
    }}
  />
{:else if study.kind === 'starts'}
  <StartsView {desk} {run} starts={study} />
{:else}
  <RecoveryView {desk} {run} recovery={study} />
{/if}
