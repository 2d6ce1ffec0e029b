<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { extent, sum } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { secondsBetween } from '#core/time';
  import type { PivotOffset } from '#methods/digitize/pivot-offset';
  import { call, download } from '#page/api/client';
  import { picking, timing, tracing } from '#page/messages/digitize';
  import { formatTime, goTo, selection } from '#page/state/index';
  import { Button, IconButton, Menu, Readout, Section } from '#page/ui/index';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const FORMATS = { sac: 'SAC', mseed: 'miniSEED', csv: 'CSV' } as const;

  const { desk, drawn, listed } = $derived(editor);
  const { id, fromUs, toUs, eventId } = $derived(listed);
  const { stylus } = $derived(desk.sheet.recording);
  const correctionCount = $derived(listed.waypoints.length + listed.strokes.length);
  const rangeMm = $derived(drawn && extent(drawn.samples.deflectionMm));
  let estimate = $state.raw<PivotOffset | null>(null);

  const exports = Object.entries(FORMATS).map(([format, name]) => ({
    label: verbatim(name),
    run: () => download('tracings.export', { id, format: format as keyof typeof FORMATS }),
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
  <Readout label={tracing.length} value={secondsBetween(fromUs, toUs)} unit="s" decimals={1} />
  <Readout
    label={tracing.rate}
    value={drawn?.samples.samplingRateHz ?? null}
    unit="Hz"
    decimals={0}
  />
  <Readout
    label={picking.amplitude}
    value={rangeMm && rangeMm[1] - rangeMm[0]}
    unit="mm"
    decimals={2}
  />
  <Readout
    label={tracing.unsure}
    value={sum(listed.uncertain.map((span) => secondsBetween(span.fromUs, span.toUs)))}
    unit="s"
    decimals={1}
  />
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
