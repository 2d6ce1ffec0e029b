<script lang="ts">
  import { noiseBeforeP } from '#campaign/event-records/method/channel';
  import { joinTexts, verbatim } from '#core/text';
  import { secondsBetween } from '#core/time';
  import { codesOf, traceEndUs } from '#core/trace';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { arrivalMarkers } from '#page/measuring/arrival-markers';
  import { Figure, Plot } from '#page/plots/index';
  import { WaveformView, type Lane, type Marker } from '#page/plots/waveform/index';
  import { colours } from '#page/state/index';
  import { Tabs } from '#page/ui/index';
  import { spectrumPlot } from '#studies/source/figures/plots';
  import { cornerNotes } from '#studies/source/method/measure';
  import { signalWindow } from '#studies/source/method/spectra';
  import { words } from './messages';
  import type { Grip, SpectrumEditor } from './spectrum-editor.svelte';

  const { editor }: { editor: SpectrumEditor } = $props();

  const { record, measured, fit, estimate, settings } = $derived(editor);
  const channelOf = (id: string): string => codesOf(id).channel;
  const lanes: Lane[] = $derived(
    (record?.channelIds ?? []).map((id) => {
      const { arrivals, traces } = record!;
      const noise = noiseBeforeP(record!, id, settings.windowS);
      const window = signalWindow(arrivals, settings);
      const ends: Marker[] = [
        { id: 'start', label: '', timeUs: window.fromUs, colour: colours().accent },
        { id: 'end', label: '', timeUs: window.toUs, colour: colours().accent },
      ];
      return {
        id,
        label: channelOf(id),
        traces: traces.filter((trace) => trace.id === id),
        scaleGroup: 'sensor',
        markers: [...arrivalMarkers(arrivals).map((one) => ({ ...one, isFixed: true })), ...ends],
        shades: [
          { ...window, colour: colours().accent },
          ...(noise
            ? [{ fromUs: noise.startUs, toUs: traceEndUs(noise), colour: colours().muted }]
            : []),
        ],
      };
    }),
  );
  const remarks = $derived([
    ...(measured?.refusals ?? []).map(({ id, problem }) => ({
      ...problem,
      text: problem.text.en.includes(id)
        ? problem.text
        : joinTexts([verbatim(`${channelOf(id)}:`), problem.text]),
    })),
    ...(measured?.notes ?? []),
    ...(editor.settled ? cornerNotes(editor.settled) : []),
  ]);
  const handles = $derived(
    editor.grips().map((grip) => ({
      ...grip,
      label: words[grip.id],
      axis: grip.id === 'corner' ? ('x' as const) : ('y' as const),
      colour: colours().accent,
    })),
  );

  function onmove(id: string, timeUs: number): Promise<void> {
    return editor.moveWindow(id as 'start' | 'end', secondsBetween(record!.arrivals.sUs, timeUs));
  }
</script>

<Notice problems={remarks} />
<Tiles rows={[1, 2]}>
  <Figure id="windows" title={words.windows}>
    {#key `${record?.event} ${record?.sensor}`}<WaveformView
        label={words.windows}
        {lanes}
        {onmove}
      />{/key}
  </Figure>
  <Figure id="spectrum" title={words.spectrum}>
    {#snippet actions()}
      {#if measured && fit && measured.fits.length > 1}
        <Tabs
          label={words.channel}
          options={measured.fits.map(({ spectrum: { id } }) => ({
            value: id,
            label: verbatim(channelOf(id)),
          }))}
          bind:value={() => fit.spectrum.id, (id) => (editor.wantedId = id)}
        />
      {/if}
    {/snippet}
    {#if fit && estimate}
      <Plot
        {...spectrumPlot(fit, estimate, settings)}
        {handles}
        ondrag={(grip, to) => editor.drag(grip as Grip, to)}
        ondrop={() => editor.keep()}
      />
    {/if}
  </Figure>
</Tiles>
