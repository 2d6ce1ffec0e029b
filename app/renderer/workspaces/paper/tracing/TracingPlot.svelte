<script lang="ts">
  import { paperTrace } from '#methods/digitize/paper-trace';
  import { tracing } from '#page/messages/digitize';
  import { Figure } from '#page/plots/index';
  import { readingMarker, WaveformView } from '#page/plots/waveform/index';
  import { colours } from '#page/state/index';
  import { padded } from '../quakes';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const { desk, drawn, listed } = $derived(editor);
  const lanes = $derived.by(() => {
    if (!drawn || !desk.dating) return [];
    const trace = paperTrace(drawn.samples, desk.dating.station ?? '', desk.dating.component);
    const readings = desk.quakes.flatMap(({ event }) =>
      event?.eventId === listed.eventId ? event.readings : [],
    );
    return [
      {
        id: trace.id,
        label: desk.dating.station ?? '',
        unit: 'mm',
        traces: [trace],
        shades: listed.uncertain.map((span) => ({ ...span, colour: colours().warning })),
        markers: readings.map((reading, at) => readingMarker(String(at), reading)),
      },
    ];
  });
</script>

<section>
  <Figure title={tracing.waveform} height={190}>
    <WaveformView
      label={tracing.waveform}
      {lanes}
      onpress={({ timeUs }) => desk.showSpan(padded({ fromUs: timeUs, toUs: timeUs }, 4, 4), 6)}
    />
  </Figure>
</section>

<style>
  section {
    flex: none;
    border-top: 1px solid var(--line);
  }
</style>
