<script lang="ts">
  import { RAD_PER_DEG } from '#core/geodesy';
  import { MM_PER_INCH } from '#core/pixel';
  import type { TimeUs } from '#core/time';
  import { call } from '#page/api/client';
  import { formatCount, formatTime } from '#page/state/index';
  import { Readout, Section, TimeField } from '#page/ui/index';
  import type { Dating } from '#studies/paper/collections';
  import { timing } from '../messages/digitize';
  import { enveloping } from '../messages/paper';
  import { padded } from '../quakes';
  import PixelFields from '../viewer/PixelFields.svelte';
  import type { TimeTool } from './time-tool.svelte';

  const { tool, dating }: { tool: TimeTool; dating: Dating } = $props();

  const { desk, selected, focus } = $derived(tool);
  const { layout, recording } = $derived(dating);
  const marks = $derived(layout.lines.flatMap((line) => line.marks));
  const seenCount = $derived(marks.filter(({ isSeen }) => isSeen).length);
  const pointTitle = $derived.by(() => {
    if (selected?.kind !== 'marks') return timing.baselinePoint((selected?.line ?? 0) + 1);
    return timing.mark(
      formatTime(layout.lines[selected.line].marks[selected.index].timeUs, 0).slice(11),
    );
  });

  function goToTime(timeUs: TimeUs | null): void {
    if (timeUs === null) return;
    const moment = { fromUs: timeUs, toUs: timeUs };
    desk.map?.require(moment);
    desk.showSpan(padded(moment, 0, 40));
  }
</script>

{#if focus}
  <Section title={pointTitle}>
    <PixelFields pixel={focus} onchange={(to) => tool.moveSelected(to)} />
  </Section>
{/if}
<Section title={timing.title}>
  <TimeField
    label={timing.anchorTime}
    hint={timing.markTime}
    value={dating.anchor.timeUs}
    onchange={(timeUs) => call('sheets.redate', { id: dating.sheetId, timeUs })}
  />
  <Readout label={timing.begins} value={formatTime(desk.map?.span.fromUs ?? null, 0)} />
  <Readout label={timing.ends} value={formatTime(desk.map?.span.toUs ?? null, 0)} />
  <Readout label={timing.lines} value={layout.lines.length} decimals={0} />
  <Readout
    label={timing.marksSeen}
    value="{formatCount(seenCount)} / {formatCount(marks.length)}"
  />
  <Readout
    label={timing.tilt}
    unit="°"
    decimals={2}
    value={Math.atan(layout.along.y / layout.along.x) / RAD_PER_DEG}
  />
  <Readout
    label={timing.measuredSpeed}
    unit="mm/min"
    decimals={1}
    value={recording.dpi && (layout.minutePx * MM_PER_INCH) / recording.dpi}
  />
  <TimeField
    label={timing.goToTime}
    placeholder={enveloping.timePattern}
    nullable
    value={null}
    onchange={async (timeUs: TimeUs | null) => goToTime(timeUs)}
  />
</Section>
