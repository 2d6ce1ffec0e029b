<script lang="ts">
  import { holds } from '#core/spans';
  import { Figure } from '#page/plots/index';
  import { readingMarker, WaveformView } from '#page/plots/waveform/index';
  import { tracing } from '../messages/digitize';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const { desk, drawn, listed } = $derived(editor);
  const lanes = $derived.by(() => {
    if (!drawn || !desk.dating) return [];
    const { trace } = drawn;
    const readings = desk.quakes.flatMap(({ event }) =>
      event && (listed.isWhole || event.eventId === listed.eventId) ? event.readings : [],
    );
    return [
      {
        id: trace.id,
        label: desk.dating.station ?? '',
        unit: 'mm',
        traces: [trace],
        markers: readings.map((reading, at) => readingMarker(String(at), reading)),
      },
    ];
  });
</script>

<section>
  <Figure id="waveform" title={tracing.waveform} height={190}>
    <WaveformView
      label={tracing.waveform}
      {lanes}
      bind:view={() => editor.plotted, (view) => (editor.plotted = view)}
      onpress={({ timeUs }) =>
        editor.attend(
          editor.doubts.find((span) => holds(span, timeUs)) ?? { fromUs: timeUs, toUs: timeUs },
        )}
    />
  </Figure>
</section>

<style>
  section {
    flex: none;
    border-top: 1px solid var(--line);
  }
</style>
