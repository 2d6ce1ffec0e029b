<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { describeProblem } from '#core/problem';
  import { totalSeconds } from '#core/spans';
  import { extent } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { call, download } from '#page/api/client';
  import { formatTime, goTo, notify, selection } from '#page/state/index';
  import { Button, IconButton, Menu, Readout, Section } from '#page/ui/index';
  import type { PivotOffset } from '#studies/paper/method/record/pivot-offset';
  import { picking, timing, tracing } from '../messages/digitize';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const FORMATS = [
    ['sac', verbatim('SAC')],
    ['mseed', verbatim('miniSEED')],
    ['csv', verbatim('CSV')],
    ['mask', tracing.maskTable],
  ] as const;
  /** A longer tracing is measured in minutes. */
  const LONGEST_IN_S = 1200;

  const { desk, drawn, listed, doubts } = $derived(editor);
  const { id, fromUs, eventId, unseen = [] } = $derived(listed);
  const { stylus } = $derived(desk.sheet.recording);
  const correctionCount = $derived(listed.waypoints.length + listed.strokes.length);
  const rangeMm = $derived(drawn && extent(drawn.trace.samples));
  const [unit, unitS] = $derived(totalSeconds([listed]) > LONGEST_IN_S ? ['min', 60] : ['s', 1]);
  let estimate = $state.raw<PivotOffset | null>(null);

  const exports = FORMATS.map(([format, label]) => ({
    label,
    async run() {
      const losses = await call('tracings.exportLosses', { id, format });
      await download('tracings.export', { id, format });
      for (const loss of losses) notify(describeProblem(loss), { kind: 'warning' });
    },
  }));

  async function useOffset({ offsetMm }: PivotOffset): Promise<void> {
    estimate = null;
    await desk.calibrate({ stylus: { ...stylus, pivotOffsetMm: offsetMm } });
    await editor.redo(true);
  }

  function openInRecords(): void {
    [selection.eventId, selection.stationCode] = [eventId, desk.sheet.station];
    goTo('records', { view: 'event' });
  }
</script>

<Section title={tracing.title}>
  {#snippet actions()}
    <Menu label={tracing.export} icon={Download} iconOnly items={exports} />
    <IconButton label={tracing.remove} icon={Trash} run={() => call('tracings.remove', { id })} />
  {/snippet}
  <Readout label={timing.begins} value={formatTime(fromUs).slice(11)} unit="UTC" />
  <Readout label={tracing.length} value={totalSeconds([listed]) / unitS} {unit} decimals={1} />
  <Readout
    label={tracing.rate}
    value={drawn?.trace.samplingRateHz ?? null}
    unit="Hz"
    decimals={0}
  />
  <Readout
    label={tracing.highest}
    value={drawn?.trace.details?.paper?.highestHz ?? null}
    unit="Hz"
    decimals={2}
  />
  <Readout
    label={picking.amplitude}
    value={rangeMm && rangeMm[1] - rangeMm[0]}
    unit="mm"
    decimals={2}
  />
  <Readout label={tracing.unsure} value={totalSeconds(doubts) / unitS} {unit} decimals={1} />
  <Readout label={tracing.unsureCount} value={doubts.length} decimals={0} />
  {#if unseen.length > 0}<Readout
      label={tracing.unseen}
      value={totalSeconds(unseen) / unitS}
      {unit}
      decimals={1}
    />{/if}
  <Readout label={tracing.corrections} value={correctionCount} decimals={0} />
  {#if correctionCount > 0}<Button label={tracing.reset} run={() => editor.redo(false)} />{/if}
  {#if eventId !== null}<Button label={tracing.inRecords} run={openInRecords} />{/if}
  {#if estimate}
    <Readout
      label={tracing.offset}
      value={estimate.offsetMm}
      error={estimate.errorMm}
      unit="mm"
      decimals={1}
    />
    <Button label={tracing.useOffset} run={() => useOffset(estimate!)} />
  {:else if stylus.lengthMm !== null && !listed.isStale}
    <Button
      label={tracing.estimate}
      run={async () => (estimate = await call('tracings.pivotOffset', { id }))}
    />
  {/if}
</Section>
