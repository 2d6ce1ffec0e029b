<script lang="ts">
  import { live } from '#page/api/live.svelte';
  import LeftOut from '#page/measuring/LeftOut.svelte';
  import NothingYet from '#page/measuring/NothingYet.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import RecordList from '#page/measuring/RecordList.svelte';
  import { RecordDesk } from '#page/measuring/record-desk.svelte';
  import { noteFigures } from '#page/plots/index';
  import { formatNumber, kept, t } from '#page/state/index';
  import { Badge, Panes, Tabs, Toolbar } from '#page/ui/index';
  import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
  import Setup from './Setup.svelte';
  import { words } from './messages';
  import EyeView from './record/EyeView.svelte';
  import MethodsView from './record/MethodsView.svelte';
  import MotionView from './record/MotionView.svelte';
  import PhaseView from './record/PhaseView.svelte';
  import RecordInspector from './record/RecordInspector.svelte';
  import { SplitEditor } from './record/split-editor.svelte';
  import { splitDetails } from './split-details';
  import SampleInspector from './summary/SampleInspector.svelte';
  import SummaryView from './summary/SummaryView.svelte';
  import { Sample } from './summary/sample.svelte';
  import Velocity from './velocity/Velocity.svelte';

  const RECORD_VIEWS = { motion: MotionView, eye: EyeView, methods: MethodsView, phase: PhaseView };
  const VIEWS = [
    { value: 'motion', label: words.motion },
    { value: 'eye', label: words.byEye },
    { value: 'methods', label: words.methods },
    { value: 'phase', label: words.phase },
    { value: 'summary', label: words.summary },
    { value: 'velocity', label: words.velocity },
    { value: 'left-out', label: words.leftOut },
  ] as const;

  const view = kept<(typeof VIEWS)[number]['value']>('anisotropy.view', 'methods');
  const RecordView = $derived(
    view.value in RECORD_VIEWS ? RECORD_VIEWS[view.value as keyof typeof RECORD_VIEWS] : null,
  );

  const listing = live('splitting.records', () => ({}));
  const desk = new RecordDesk(words.anisotropy, 'splitting.measure', () => listing.value?.rows, {
    isTelling: ({ answer }) => answer !== null,
  });
  const opened = live('splitting.record', () => (RecordView ? desk.key : null));
  const editor = new SplitEditor(
    () => desk.own(opened.value),
    () => listing.value?.settings ?? DEFAULT_SPLIT_SETTINGS,
    () => desk.row?.state === 'stale',
  );
  const sample = new Sample(() => desk.rows.flatMap(({ summary }) => summary ?? []));
  const problem = $derived(opened.problem ?? editor.problem);

  noteFigures(() => (RecordView ? desk.notes : []));
</script>

{#snippet tabs()}
  <Toolbar><Tabs label={words.view} options={VIEWS} bind:value={view.value} /></Toolbar>
{/snippet}

{#if view.value === 'velocity'}
  <Velocity {tabs} />
{:else}
  <Panes id="anisotropy" listWidth={250} inspectorWidth={270}>
    {#snippet list()}
      <RecordList
        {desk}
        label={words.splitting}
        value={({ splitting }) => splitting.grade}
        details={splitDetails}
        isMuted={({ objections }) => objections.length > 0}
      >
        {#snippet cell({ splitting, answer, review })}
          <span class="row">
            <Badge quality={splitting.grade} />
            <span class="clipped">
              {answer
                ? `${formatNumber(answer.fastDeg, 0)}° ${formatNumber(1000 * answer.delayS, 0)} ms`
                : t(words.isNull)}
              {#if review.verdict}<span title={t(words[review.verdict])}>
                  {review.verdict === 'accepted' ? '✓' : '✕'}
                </span>{/if}
            </span>
          </span>
        {/snippet}
      </RecordList>
    {/snippet}

    {@render tabs()}
    {#if listing.value && !desk.row}
      <NothingYet hasRecords={false} />
    {:else if RecordView}
      <Notice problems={problem ? [problem] : editor.notes} kind={problem ? 'danger' : 'warning'} />
      {#if editor.analysis}<RecordView {editor} analysis={editor.analysis} />{/if}
    {:else if view.value === 'left-out'}
      <LeftOut rows={listing.value?.leftOut ?? []} />
    {:else if sample.measured.length > 0}
      <SummaryView {sample} onopen={(row) => (desk.choose(row), (view.value = 'methods'))} />
    {:else}
      <NothingYet hasRecords />
    {/if}

    {#snippet inspector()}
      {#if RecordView}
        <RecordInspector
          {editor}
          stored={desk.row?.summary ?? null}
          onjudged={() => desk.step(1)}
        />
      {:else if view.value === 'summary'}
        <SampleInspector {sample} />
      {/if}
      {#if listing.value}
        {#key !RecordView}<Setup
            settings={listing.value.settings}
            criteria={listing.value.criteria}
            isOpen={!RecordView}
          />{/key}
      {/if}
    {/snippet}
  </Panes>
{/if}
